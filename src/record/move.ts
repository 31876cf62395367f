import { isContainerType } from '../schema/types.js';
import { isContainer, isObject, typeOf, type Json } from '../source/json.js';
import { samePath, startsWith, toPointer, type Path } from '../source/path.js';
import type { Cell } from '../source/spelling.js';
import { asTyped, templateOf } from './computed.js';
import { applies } from './dependencies.js';
import { withCells } from './edit.js';
import { removeKey, type Operation } from './operations.js';
import { Place } from './place.js';

const MOST_TARGETS = 2000;
const MAX_ABSENT_DEPTH = 3;

/** A value as a field of another type would hold it, where nothing is lost by that. */
function convertedFor(target: Place, cell: Cell): Cell {
  if (isContainer(cell.value) || cell.value === null || target.slot.fits(cell.value)) return cell;
  const text = cell.digits ?? String(cell.value);
  const titled = target.shape.choices?.find(({ title }) => title === text);
  return titled ?? asTyped(text, target.shape);
}

/** The empty fields that a value could move to: first those that it fits, each in the form's order. */
export function targetsFor(source: Place): Place[] {
  const cell = source.cell as Cell;
  const kind = isContainer(cell.value) ? typeOf(cell.value) : undefined;
  const found: Place[] = [];
  const visit = (place: Place): void => {
    const { shape, value, path } = place;
    if (
      found.length >= MOST_TARGETS ||
      samePath(path, source.path) ||
      !applies(place) ||
      shape.readOnly ||
      shape.options.hidden === true ||
      templateOf(shape)
    )
      return;
    const isEmpty =
      value === undefined || (isContainer(value) && !Object.keys(value).length && !startsWith(source.path, path));
    if (isEmpty && (kind ? shape.types.includes(kind) : !isContainerType(shape.type))) found.push(place);
    // Of a list, only the value's own row is a likely home.
    if (Array.isArray(value) && startsWith(source.path, path)) visit(place.child(source.path[path.length] as number));
    if (shape.type === 'object' && !place.isEndless(MAX_ABSENT_DEPTH))
      for (const key of shape.keys) visit(place.child(key));
  };
  visit(source.root);
  const fitting = new Set(found.filter((target) => target.slot.fits(convertedFor(target, cell).value)));
  return [...fitting, ...found.filter((target) => !fitting.has(target))];
}

/** The same move in each row that has the value and lacks the target, if both are fields of one row. */
export function movesInAllRows(source: Place, to: Path): [from: Path, to: Path][] {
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
    const written = moves.map(([from, to]) => [to, convertedFor(root.at(to), root.at(from).cell as Cell)] as const);
    const [first, ...others] = moves.map(([from]) => from);
    const cell = withCells(state.cell, [...written, ...others.map((from) => [from, undefined] as const)]);
    const gone = new Set(moves.map(([from]) => toPointer(from)));
    const { state: next } = removeKey(Place.root(root.slot, cell, state.pins).at(first as Path), { ...state, cell });
    return { state: next, shift: (path) => (gone.has(toPointer(path)) ? undefined : path) };
  };
