/** A person's edits of a list as a whole. */

import type { ExactValue } from '../source/exact-value.js';
import { isContainer, own } from '../source/json.js';
import { type Path, startsWith, stepsIn } from '../source/path.js';
import { templateOf } from './computed.js';
import { newRow } from './defaults.js';
import { spliced, withValues } from './edit.js';
import type { RecordField } from './field.js';
import { clear, type Operation, type RowEvent } from './operations.js';
import { shiftWithin, type Shift } from './path-map.js';
import { copyOf } from './presets.js';
import { rootIn } from './state.js';
import { randomUuid } from './uuid.js';
import { write, type Write } from './write.js';

/** Keys that plainly name their own row. Any other editable `uuid` beside one is taken for a reference. */
const OWN_ID = /^[@_]?(uu|gu)?id(entifier)?$/i;

/** A row that is written over is neither added nor deleted. */
function spliceEvents(list: RecordField, start: number, count: number, inserted: number): RowEvent[] {
  return Array.from({ length: Math.abs(inserted - count) }, (_, offset) => {
    const index = start + Math.min(count, inserted) + offset;
    return inserted > count ? { name: 'addRow', index } : { name: 'deleteRow', value: own(list.value, index) ?? null };
  });
}

/** @deferred */
export const spliceRows =
  (start: number, count: number, rows: readonly ExactValue[]): Operation =>
  (list, state) => {
    const value = spliced(list.value, start, count, rows);
    const goes = !value.length && list.isDeclared && !list.isRequired;
    const indexAfter = (index: number): number | undefined => {
      if (index < start) return index;
      return index < start + count ? undefined : index - count + rows.length;
    };
    return {
      state: goes ? clear(list, state).state : write(state, list.path, { value }),
      shift: shiftWithin(list.path, (step) => indexAfter(step as number)),
      rowEvents: spliceEvents(list, start, count, rows.length),
    };
  };

/** Adds new rows at the end, up to and with the one at `index`. */
export const addRowsUpTo =
  (index: number): Operation =>
  (list, state) => {
    const length = Array.isArray(list.value) ? list.value.length : 0;
    const indexes = Array.from({ length: index + 1 - length }, (_, offset) => length + offset);
    const rows = indexes.map((position) => newRow(list.schema.child(position)));
    return {
      ...spliceRows(length, 0, rows)(list, state),
      supplied: indexes.map((position) => [...list.path, position]),
    };
  };

/**
 * For a field that takes one value or a list of them: its value becomes the first row, and a new row follows.
 * @deferred
 */
export const growToList: Operation = (field, start) => {
  const { path, exact } = field;
  const state = write(start, path, { value: spliced([], 0, 0, [exact as ExactValue]) });
  const intoFirstRow: Shift = (from) => (startsWith(from, path) ? [...path, 0, ...from.slice(path.length)] : from);
  const list = rootIn(state, field).at(path);
  return { ...addRowsUpTo(1)(list, state), shift: intoFirstRow };
};

function isUuid({ schema, value }: RecordField): boolean {
  const isChosen = schema.choices !== undefined || schema.get('enumSource') !== undefined;
  return schema.format === 'uuid' && typeof value === 'string' && value !== '' && !isChosen && !templateOf(schema);
}

/** The paths of the `uuid`s that identify a row or something in it. */
function ownUuids(field: RecordField): Path[] {
  const { value } = field;
  if (!isContainer(value)) return isUuid(field) ? [field.path] : [];
  const members = stepsIn(value).map((step) => field.child(step));
  const uuids = members.filter(isUuid);
  const plainlyOwn = uuids.filter(({ schema, step }) => schema.readOnly || OWN_ID.test(String(step)));
  const inner = members.filter((member) => isContainer(member.value)).flatMap(ownUuids);
  return [...(plainlyOwn.length ? plainlyOwn : uuids).map(({ path }) => path), ...inner];
}

export const copyRow =
  (index: number): Operation =>
  (list, state) => {
    const row = list.child(index);
    const depth = row.path.length;
    const copyPath = [...list.path, index + 1];
    const uuids = ownUuids(row).map((path): Write => [path.slice(depth), { value: randomUuid() }]);
    const copy = withValues(copyOf(row.exact as ExactValue), uuids);
    const suppliedInRow = state.origins
      .entries()
      .filter(([path, origin]) => origin === 'supplied' && startsWith(path, row.path));
    const supplied = suppliedInRow.map(([path]) => [...copyPath, ...path.slice(depth)]);
    const rowEvents = (['addRow', 'copyRow'] as const).map((name) => ({ name, index: index + 1 }));
    return { ...spliceRows(index + 1, 0, [copy])(list, state), supplied, rowEvents };
  };

export const moveRow =
  (from: number, to: number): Operation =>
  (list, state) => {
    const others = spliced(list.value, from, 1, []);
    const value = spliced(others, to, 0, [list.child(from).exact as ExactValue]);
    const indexAfter = (index: number): number => {
      if (index === from) return to;
      if (index > from && index <= to) return index - 1;
      return index < from && index >= to ? index + 1 : index;
    };
    return {
      state: write(state, list.path, { value }),
      shift: shiftWithin(list.path, (step) => indexAfter(step as number)),
      rowEvents: [{ name: 'moveRow', index: to }],
    };
  };
