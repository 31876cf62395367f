import './index.js';
import { SchemaLint } from './elements/schema-lint/element.js';
import { define } from './elements/shared/define.js';

define('schema-lint', SchemaLint);

export { SchemaLint };
export { SchemaLintResultEvent } from './elements/schema-lint/events.js';
export { fixSchema, lintSchema } from './lint/index.js';
