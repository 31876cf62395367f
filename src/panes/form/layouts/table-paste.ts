import { pasteRows, readGrid } from '../../../record/paste.js';
import type { Path } from '../../../source/path.js';
import type { TableLayout } from './table.js';

/** Takes a spreadsheet's cells into a table: from the cell at `path` on, or after the last row. */
export function pasteInto(table: TableLayout, text: string, path: Path): void {
  const { host, session } = table;
  const { translate, language } = session;
  const columns = table.columns.map(({ key }) => key);
  const [row = table.rows.length, key] = path.slice(host.path.length) as [number?, string?];
  host.edit(
    pasteRows(readGrid(text), {
      columns,
      row,
      column: Math.max(0, columns.indexOf(key as string)),
      language,
      yes: translate('yes'),
      no: translate('no'),
    }),
  );
  table.form.announce(translate('rowCount', { count: table.rows.length }));
}
