import type { RecordField } from '../record/field.js';
import { isContainer, type Json } from '../source/json.js';
import { toPointer, valueAt, type Path } from '../source/path.js';
import { blocksWhileEmpty } from './required.js';

const MAX_ABSENT_DEPTH = 3;

interface LocatedError {
  type: string;
  path: Path;
}

/** Whether a value looks like a field that nobody has filled in. */
export function isBlank(value: Json | undefined): boolean {
  if (isContainer(value)) return Object.values(value).every(isBlank);
  return value === undefined || value === null || value === '' || value === false;
}

/** A missing group stands for all the fields that it needs. */
function fieldsWithin(field: RecordField): number {
  const isMissingGroup = field.value === undefined && field.schema.type === 'object';
  if (!isMissingGroup || field.isEndless(MAX_ABSENT_DEPTH)) return 1;
  const needed = [...field.schema.required].map((key) => field.child(key)).filter(blocksWhileEmpty);
  return needed.reduce((sum, member) => sum + fieldsWithin(member), 0) || 1;
}

/** How many empty fields these errors ask a person to fill in. A list that needs a row counts as one. */
export function countLeftToFill(root: RecordField, errors: readonly LocatedError[]): number {
  const paths = new Map<string, Path>();
  for (const { type, path } of errors) {
    const isUnfilled = type === 'validation' && isBlank(valueAt(root.value as Json, path));
    if (isUnfilled) paths.set(toPointer(path), path);
  }
  const fields = [...paths.values()].map((path) => root.at(path));
  // An empty value that nothing asks for is there to be removed.
  const wanted = fields.filter(
    (field) => field.value === undefined || field.isRequired || field.isRow || !field.parent,
  );
  return wanted.reduce((sum, field) => sum + fieldsWithin(field), 0);
}
