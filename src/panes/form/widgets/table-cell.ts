import type { FieldHost } from '../field/field-host.js';

/** The rows of a plain list have no label either, but they have a whole line. */
export function isTableCell({ options, field }: FieldHost): boolean {
  return Boolean(options.bareName) && !field.isRow;
}
