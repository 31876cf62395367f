import { SchemaForm } from './elements/schema-form/element.js';
import { prefetchDeferredCode } from './source/deferred.js';
import { define } from './elements/shared/define.js';

define('schema-form', SchemaForm);

// A form that is in the page already is painted first, and then asks for the rest of the script itself.
if (typeof document !== 'undefined' && !document.querySelector('schema-form')) prefetchDeferredCode();

export { SchemaForm };
export { JSONEditor } from './engine/json-editor.js';
export {
  SchemaFormErrorEvent,
  SchemaFormReadyEvent,
  SchemaFormValidateEvent,
  SchemaFormWarningEvent,
} from './elements/schema-form/events.js';
export type { SchemaFormEditEvent } from './elements/schema-form/events.js';
export type { LiformReply, OnValidate, PageError } from './session/page-errors.js';
export type { TemplateEngine } from './engine/engine-types.js';
export type { FormOptions } from './engine/options.js';
export type { UiHints } from './hints/ui-hints.js';
export type { Messages } from './locales/messages.js';
export type { Hit, Lookup } from './lookups/types.js';
export type { Path } from './source/path.js';
export type { ValidationError } from './validate/error.js';
export type { AjvInstance } from './validate/own-ajv.js';
