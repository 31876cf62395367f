import { isContainerType } from '../schema/types.js';
import type { ExactValue } from '../source/exact-value.js';
import { isContainer, isObject, typeOf, type Json } from '../source/json.js';
import { samePath, startsWith, type Path } from '../source/path.js';
import { asTyped, templateOf } from './computed.js';
import { applies } from './dependencies.js';
import type { RecordField } from './field.js';
import { forgetting, type Operation } from './operations.js';
import { writeAll, type Write } from './write.js';

const MAX_TARGETS = 2000;
const MAX_ABSENT_DEPTH = 3;

/** A value as a field of another type would hold it, where nothing is lost by that. */
function convertedFor(target: RecordField, exact: ExactValue): ExactValue {
  const isConvertible = !isContainer(exact.value) && exact.value !== null;
  if (!isConvertible || target.schemaSet.fits(exact.value)) return exact;
  const text = exact.digits ?? String(exact.value);
  const titled = target.schema.choices?.find(({ title }) => title === text);
  return titled ?? asTyped(text, target.schema);
}

function isEditable(field: RecordField): boolean {
  const { schema } = field;
  return applies(field) && !schema.readOnly && schema.options.hidden !== true && !templateOf(schema);
}

function isEmpty(value: Json | undefined): boolean {
  return value === undefined || (isContainer(value) && !Object.keys(value).length);
}

/** A list can only move to a list, an object to an object, and any other value to a field that is neither. */
function takesKindOf(value: Json, { schema }: RecordField): boolean {
  return isContainer(value) ? schema.types.includes(typeOf(value)) : !isContainerType(schema.type);
}

/** The empty fields that a value could move to, in the form's order. Those that it fits come first. */
export function targetsFor(source: RecordField): RecordField[] {
  const exact = source.exact as ExactValue;
  const found: RecordField[] = [];
  const visit = (field: RecordField): void => {
    const { schema, value, path } = field;
    if (found.length >= MAX_TARGETS || samePath(path, source.path) || !isEditable(field)) return;
    if (isEmpty(value) && takesKindOf(exact.value, field)) found.push(field);

    // In a list, only the row that holds the value is searched.
    const isListAboveSource = Array.isArray(value) && startsWith(source.path, path);
    if (isListAboveSource) visit(field.child(source.path[path.length] as number));
    if (schema.type !== 'object' || field.isEndless(MAX_ABSENT_DEPTH)) return;
    for (const key of schema.keys) visit(field.child(key));
  };
  visit(source.root);
  const fitting = new Set(found.filter((target) => target.schemaSet.fits(convertedFor(target, exact).value)));
  return [...fitting, ...found.filter((target) => !fitting.has(target))];
}

/** The same move in each row that has the value and lacks the target, if both are fields of one row. */
export function movesInAllRows(source: RecordField, to: Path): [from: Path, to: Path][] {
  const list = source.parent?.parent;
  const staysInRow = samePath(to.slice(0, -1), source.path.slice(0, -1));
  if (!list || !Array.isArray(list.value) || !staysInRow) return [];
  const fromKey = source.step as string;
  const toKey = to.at(-1) as string;
  return list.value.flatMap((row: Json, index): [Path, Path][] => {
    const canMove = isObject(row) && Object.hasOwn(row, fromKey) && !Object.hasOwn(row, toKey);
    if (!canMove) return [];
    const fromPath = [...list.path, index, fromKey];
    const toPath = [...list.path, index, toKey];
    return [[fromPath, toPath]];
  });
}

/** Moves values to other fields. The operation is applied to the root. */
export const moveValues =
  (moves: [from: Path, to: Path][]): Operation =>
  (root, state) => {
    const written = moves.map(
      ([from, to]) => [to, convertedFor(root.at(to), root.at(from).exact as ExactValue)] as const,
    );
    const sources = moves.map(([from]) => from);
    const targets = moves.map(([, to]) => to);
    const removed = sources.map((from): Write => [from, undefined]);
    const next = writeAll(state, [...written, ...removed]);
    return { state: next, shift: forgetting(sources), entered: [...targets, ...sources], supplied: [] };
  };
