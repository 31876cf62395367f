import type { FieldHost } from '../field/field-host.js';

/**
 * An object that stays the same through edits, undo and redo, and is another once a record is opened: from the page, a
 * file or a draft. The session starts its shown errors afresh at just those times.
 */
export function openedRecord({ form }: FieldHost): object {
  return form.session.errors.shown;
}
