import './index.js';
import { SchemaBuilder } from './elements/schema-builder/element.js';
import { define } from './elements/shared/define.js';

define('schema-builder', SchemaBuilder);

export { SchemaBuilder };
export { SchemaLintResultEvent } from './elements/schema-lint/events.js';
