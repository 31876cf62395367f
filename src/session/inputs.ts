/** What a session is given from outside. */

import type { Translate } from '../locales/translate.js';
import type { RecordField } from '../record/field.js';
import type { CompileTemplate } from '../record/template.js';
import type { ButtonActions } from '../schema/button-actions.js';
import type { ExactValue } from '../source/exact-value.js';
import type { ValidationError } from '../validate/error.js';
import type { PreparedSchema } from '../validate/prepare.js';
import type { OnValidate } from './page-errors.js';

export interface SessionSchema extends PreparedSchema {
  compile: CompileTemplate;
  buttonActions?: ButtonActions;
  /** For a form whose sections draw the fields in another order than the schema's. */
  sortErrors?: ((errors: ValidationError[], root: RecordField) => ValidationError[]) | undefined;
}

export interface GivenRecord {
  /** Missing for a new record. */
  exact: ExactValue | undefined;
}

/** What is being edited. Each is compared by identity, so a new `record` object opens it anew. */
export interface SessionInputs {
  schema: SessionSchema;
  record: GivenRecord;
  translate: Translate;
  language: string;
}

/** The page's settings. They are read whenever they are needed, so they may change at any time. */
export interface SessionSettings {
  /** Milliseconds from a keystroke to the shown errors. */
  debounce(): number;
  /** Whether to list also the errors of fields that the person has not visited. */
  listsAllErrors(): boolean;
  /** Whether a mouse button or a finger is down. An error that appeared now could move the target of the click. */
  isPointerDown(): boolean;
  onValidate(): OnValidate | undefined;
  /** The errors that json-editor's `custom_validators` find. */
  customErrors(root: RecordField): ValidationError[];
}
