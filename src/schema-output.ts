import './index.js';
import { SchemaOutput } from './elements/schema-output/element.js';
import { define } from './elements/shared/define.js';

define('schema-output', SchemaOutput);

export { SchemaOutput };
export { render } from './render/index.js';
