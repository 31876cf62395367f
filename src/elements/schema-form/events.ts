import type { SessionChange } from '../../session/notifier.js';
import type { EditingSession } from '../../session/session.js';
import type { Path } from '../../source/path.js';
import type { ValidationError } from '../../validate/error.js';

const BUBBLING = { bubbles: true, composed: true };

/** `input` or `change`. `path` is where the edit was made, as keys and indexes. It is empty for the whole record. */
export class SchemaFormEditEvent extends Event {
  readonly detail: { path: Path };

  constructor(
    type: 'input' | 'change',
    readonly path: Path,
  ) {
    super(type, BUBBLING);
    this.detail = { path };
  }
}

/** The form is drawn for the current schema and record. */
export class SchemaFormReadyEvent extends Event {
  constructor() {
    super('schema-form-ready', BUBBLING);
  }
}

/** The record has been checked. `errors` holds all its errors, shown or not. */
export class SchemaFormValidateEvent extends Event {
  readonly detail: { errors: ValidationError[] };

  constructor(readonly errors: ValidationError[]) {
    super('schema-form-validate', BUBBLING);
    this.detail = { errors };
  }
}

/** A schema, a record or a check of the page's own could not be used. */
export class SchemaFormErrorEvent extends Event {
  readonly detail: { error: Error; message: string };
  readonly message: string;

  constructor(readonly error: Error) {
    super('schema-form-error', BUBBLING);
    this.message = error.message;
    this.detail = { error, message: error.message };
  }
}

/** Something in the schema or the options was ignored, or read leniently. The form works without it. */
export class SchemaFormWarningEvent extends Event {
  readonly detail: { message: string };

  constructor(readonly message: string) {
    super('schema-form-warning', BUBBLING);
    this.detail = { message };
  }
}

/** Tells the page what a session's notification means for it. */
export function fireEvents(target: EventTarget, change: SessionChange, session: EditingSession): void {
  const { path = [] } = change;
  for (const error of change.thrown ?? []) target.dispatchEvent(new SchemaFormErrorEvent(error));
  if (change.validated) target.dispatchEvent(new SchemaFormValidateEvent(session.errors.all));
  if (change.recordChanged) target.dispatchEvent(new SchemaFormEditEvent('input', [...path]));
  if (change.editFinished) target.dispatchEvent(new SchemaFormEditEvent('change', [...path]));
}
