import type { Translate } from '../locales/translate.js';
import type { Operation } from '../record/operations.js';
import type { RecordStore } from '../record/store.js';
import type { Path } from '../source/path.js';
import type { ValidationError } from '../validate/error.js';
import type { CustomValidator } from './engine-types.js';

/** The options of json-editor that apply. Others are passed on to custom editors. */
export interface FormOptions {
  required_by_default?: boolean;
  no_additional_properties?: boolean;
  display_required_only?: boolean;
  disable_array_add?: boolean;
  disable_array_delete?: boolean;
  disable_array_reorder?: boolean;
  disable_collapse?: boolean;
  disable_properties?: boolean;
  enable_array_copy?: boolean;
  collapsed?: boolean;
  custom_validators?: CustomValidator[];
  [option: string]: unknown;
}

/** All that the engine knows of the element that it draws for. */
export interface Session {
  readonly store: RecordStore;
  readonly translate: Translate;
  readonly language: string;
  readonly options: FormOptions;
  readonly readOnly: boolean;
  /** Makes a person's edit. Typing goes on until `finishTyping`. */
  edit(path: Path, operation: Operation, isTyping?: boolean): void;
  finishTyping(): void;
  /** The focus has left the field at this path. */
  leave(path: Path): void;
  /** The errors to show at a JSON Pointer, and perhaps below it. */
  errorsAt(pointer: string, withMembers?: boolean): readonly ValidationError[];
  /** Reports, or with no message withdraws, input that cannot be stored, such as half a date. */
  reportUnreadable(path: Path, message?: string): void;
  /** Tells a screen reader. */
  announce(text: string): void;
}
