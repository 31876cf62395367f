import { readGrid } from '../../../record/paste/grid.js';
import { pasteRows, planPaste } from '../../../record/paste/rows.js';
import type { Step } from '../../../source/path.js';
import { localZone } from '../widgets/moment.js';
import type { ListLayout } from './list.js';

/** What was pasted or dropped, and where. */
export interface Pasted {
  text: string;
  /** From the list to the cell or row. Empty at the add button. */
  steps: Step[];
  /** A table's keys. Missing for a list that is not drawn as a table. */
  columns: string[] | undefined;
}

/** The most rows that a paste may leave. Rows past `maxItems` are only reported, as long as they can be deleted. */
function mostRowsAfterPaste(list: ListLayout): number {
  const { schema } = list.host.current();
  if (!list.mayAdd) return list.drawnCount;
  if (list.rowActions.includes('delete')) return Infinity;
  return Math.max(list.drawnCount, schema.number('maxItems') ?? Infinity);
}

/** Takes lines into a list, as one edit. If they cannot be taken whole, nothing changes and the reason is returned. */
export function pasteInto(list: ListLayout, { text, steps, columns }: Pasted): string | undefined {
  const { host, session } = list;
  const { translate, language } = session;
  const field = host.current();
  const [row = list.drawnCount, cell] = steps as [number?, Step?];
  // Only a table shows its rows as a sheet does, so only there does a person expect the rows below to be written over.
  const inserts = !columns && cell === undefined && list.mayAdd && !field.schema.tupleLength;
  const plan = planPaste(readGrid(text), field, { columns: columns ?? [], row, cell, inserts });

  const count = Math.max(list.rows.length, plan.start) + plan.lines.length - plan.replaced;
  const limit = mostRowsAfterPaste(list);
  if (count > limit) return translate('pasteTooLong', { count: limit });
  host.edit(pasteRows(plan, { language, yes: translate('yes'), no: translate('no'), zoneAt: localZone }));
  list.form.announce(translate('rowCount', { count }));
  return undefined;
}
