import type { RecordField } from '../../record/field.js';
import { looksUntouched } from '../../record/groups.js';
import { clear, set } from '../../record/operations.js';
import { isSupplied } from '../../record/origins.js';
import { spliceRows } from '../../record/row-operations.js';
import { rootIn, type RecordState } from '../../record/state.js';
import { equal, isContainer, type Json } from '../../source/json.js';
import { type Path, startsWith, stepsIn } from '../../source/path.js';
import { locate } from './locate.js';

/** A new value for the field that a key of `fill` names. Nothing empties it. */
export interface FillWrite {
  key: string;
  value: Json | undefined;
}

export interface Written {
  state: RecordState;
  entered: Path[];
}

/** Whether a field holds more than empty values and what the form supplied. */
export function hasEntries(state: RecordState, field: RecordField): boolean {
  const { value } = field;
  if (looksUntouched(field) || isSupplied(state, field)) return false;
  if (!isContainer(value)) return true;
  return stepsIn(value).some((step) => hasEntries(state, field.child(step)));
}

/** Empties a field. The last row of a list goes with it if nothing else is in it, as a fill may have added that row. */
function empty(start: RecordState, target: RecordField, own: RecordField): Written {
  const { state } = clear(target, start);
  const lineage = rootIn(state, target).at(target.path).lineage();
  const row = lineage.findLast(({ isRow, path }) => isRow && !startsWith(own.path, path));
  const list = row?.parent;
  const isLast = Array.isArray(list?.value) && row?.step === list.value.length - 1 && !list.schema.tupleLength;
  if (!row || !list || !isLast || hasEntries(state, row)) return { state, entered: [target.path] };
  return { state: spliceRows(row.step as number, 1, [])(list, state).state, entered: [list.path] };
}

/** Writes to the fields that the lookup's field `own` fills. */
export function writeValues(start: RecordState, own: RecordField, writes: readonly FillWrite[]): Written {
  let state = start;
  const entered: Path[] = [];
  for (const { key, value } of writes) {
    const target = locate(rootIn(state, own).at(own.path).parent, key);
    if (!target || equal(target.value, value)) continue;
    const written =
      value === undefined ? empty(state, target, own) : { ...set({ value })(target, state), entered: [target.path] };
    state = written.state;
    entered.push(...written.entered);
  }
  return { state, entered };
}
