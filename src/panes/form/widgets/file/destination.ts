import type { RecordField } from '../../../../record/field.js';
import { listPlaceOf, putFiles } from '../../../../session/files/place-files.js';
import type { FieldHost } from '../../field/field-host.js';
import type { Destination } from './chooser.js';
import { intakeFor } from './intake.js';

/** How many more rows a list may have. */
export function roomIn({ schema, value }: RecordField): number {
  const length = Array.isArray(value) ? value.length : 0;
  return Math.max(0, (schema.number('maxItems') ?? Infinity) - length);
}

/** For files chosen in one field. In a list, those after the first get rows of their own. */
export function destinationAt(host: FieldHost): Destination | undefined {
  const field = host.current();
  const intake = intakeFor(field, host);
  const list = listPlaceOf(field)?.list;
  const mayAddRows = list && (list.schema.options.disable_array_add ?? host.form.options.disable_array_add) !== true;
  return intake && { ...intake, editFor: putFiles, room: mayAddRows ? roomIn(list) + 1 : undefined };
}
