import type { RecordField } from '../record/field.js';
import type { Json } from '../source/json.js';
import { toPointer, valueAt, type Path } from '../source/path.js';
import { isBlank } from './content.js';
import { blocksWhileEmpty } from './required.js';

const MAX_ABSENT_DEPTH = 3;

interface ErrorAtPath {
  type: string;
  path: Path;
}

/** An unticked box looks as empty as an empty text. */
function looksEmpty(value: Json | undefined): boolean {
  return value === false || isBlank(value);
}

/** A missing group stands for all the fields that it needs. */
function fieldsWithin(field: RecordField): number {
  const isMissingGroup = field.value === undefined && field.schema.type === 'object';
  if (!isMissingGroup || field.isEndless(MAX_ABSENT_DEPTH)) return 1;
  const needed = [...field.schema.required].map((key) => field.child(key)).filter(blocksWhileEmpty);
  return needed.reduce((sum, member) => sum + fieldsWithin(member), 0) || 1;
}

/** How many empty fields these errors ask a person to fill in. A list that needs a row counts as one. */
export function countLeftToFill(root: RecordField, errors: readonly ErrorAtPath[]): number {
  const paths = new Map<string, Path>();
  for (const { type, path } of errors) {
    const isUnfilled = type === 'validation' && looksEmpty(valueAt(root.value, path));
    if (isUnfilled) paths.set(toPointer(path), path);
  }
  const fields = [...paths.values()].map((path) => root.at(path));
  // An empty value that nothing asks for is there to be removed.
  const wanted = fields.filter(
    (field) => field.value === undefined || field.isRequired || field.isRow || !field.parent,
  );
  return wanted.reduce((sum, field) => sum + fieldsWithin(field), 0);
}
