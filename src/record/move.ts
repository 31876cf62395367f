import { isContainerType } from '../schema/types.js';
import type { ExactValue } from '../source/exact-value.js';
import { isContainer, isObject, typeOf, type Json } from '../source/json.js';
import { samePath, startsWith, toPointer, type Path } from '../source/path.js';
import { asTyped, templateOf } from './computed.js';
import { applies } from './dependencies.js';
import { withValues } from './edit.js';
import { RecordField } from './field.js';
import { removeKey, type Operation } from './operations.js';

const MOST_TARGETS = 2000;
const MAX_ABSENT_DEPTH = 3;

/** A value as a field of another type would hold it, where nothing is lost by that. */
function convertedFor(target: RecordField, exact: ExactValue): ExactValue {
  if (isContainer(exact.value) || exact.value === null || target.schemaSet.fits(exact.value)) return exact;
  const text = exact.digits ?? String(exact.value);
  const titled = target.schema.choices?.find(({ title }) => title === text);
  return titled ?? asTyped(text, target.schema);
}

/** The empty fields that a value could move to: first those that it fits, each in the form's order. */
export function targetsFor(source: RecordField): RecordField[] {
  const exact = source.exact as ExactValue;
  const kind = isContainer(exact.value) ? typeOf(exact.value) : undefined;
  const found: RecordField[] = [];
  const visit = (field: RecordField): void => {
    const { schema, value, path } = field;
    if (
      found.length >= MOST_TARGETS ||
      samePath(path, source.path) ||
      !applies(field) ||
      schema.readOnly ||
      schema.options.hidden === true ||
      templateOf(schema)
    )
      return;
    const isEmpty =
      value === undefined || (isContainer(value) && !Object.keys(value).length && !startsWith(source.path, path));
    if (isEmpty && (kind ? schema.types.includes(kind) : !isContainerType(schema.type))) found.push(field);
    // Of a list, only the value's own row is a likely home.
    if (Array.isArray(value) && startsWith(source.path, path)) visit(field.child(source.path[path.length] as number));
    if (schema.type === 'object' && !field.isEndless(MAX_ABSENT_DEPTH))
      for (const key of schema.keys) visit(field.child(key));
  };
  visit(source.root);
  const fitting = new Set(found.filter((target) => target.schemaSet.fits(convertedFor(target, exact).value)));
  return [...fitting, ...found.filter((target) => !fitting.has(target))];
}

/** The same move in each row that has the value and lacks the target, if both are fields of one row. */
export function movesInAllRows(source: RecordField, to: Path): [from: Path, to: Path][] {
  const list = source.parent?.parent;
  if (!list || !Array.isArray(list.value) || !samePath(to.slice(0, -1), source.path.slice(0, -1))) return [];
  const [from, key] = [source.step as string, to.at(-1) as string];
  return list.value.flatMap((row: Json, index): [Path, Path][] =>
    isObject(row) && Object.hasOwn(row, from) && !Object.hasOwn(row, key)
      ? [
          [
            [...list.path, index, from],
            [...list.path, index, key],
          ],
        ]
      : [],
  );
}

/** Moves values to other fields. It is made at the root. */
export const moveValues =
  (moves: [from: Path, to: Path][]): Operation =>
  (root, state) => {
    const written = moves.map(
      ([from, to]) => [to, convertedFor(root.at(to), root.at(from).exact as ExactValue)] as const,
    );
    const [first, ...others] = moves.map(([from]) => from);
    const exact = withValues(state.exact, [...written, ...others.map((from) => [from, undefined] as const)]);
    const gone = new Set(moves.map(([from]) => toPointer(from)));
    const { state: next } = removeKey(RecordField.root(root.schemaSet, exact, state.picks).at(first as Path), {
      ...state,
      exact,
    });
    return { state: next, shift: (path) => (gone.has(toPointer(path)) ? undefined : path) };
  };
