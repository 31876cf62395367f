import type { RecordField } from '../../../record/field.js';
import type { EditingSession } from '../../../session/session.js';
import { toPointer } from '../../../source/path.js';
import type { ValidationError } from '../../../validate/error.js';

/**
 * A field in a section has no group around it to say that the group is missing, so the required field says it.
 * @deferred
 */
export function errorsOfMissingGroup(field: RecordField, session: EditingSession): ValidationError[] {
  const { parent, isRequired } = field;
  if (!parent || !isRequired || parent.value !== undefined) return [];
  const [error] = session.errors.shown.at(toPointer(parent.path));
  return error ? [{ ...error, message: session.translate('required') }] : errorsOfMissingGroup(parent, session);
}
