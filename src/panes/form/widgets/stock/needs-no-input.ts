import type { FieldFacts } from '../../../../present/field-kinds.js';

/** A note or a button has no input. A stored value needs one, and so does a field that a hint alone made a note. */
export function needsNoInput({ field }: FieldFacts): boolean {
  const { value, isRequired, schemaSet } = field;
  if (value === undefined) return !isRequired;
  return (value === null || value === '') && schemaSet.fits(value);
}
