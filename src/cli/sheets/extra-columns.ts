import { MAX_COLUMNS } from '../../sheets/limits.js';
import { TEXT_KIND } from '../../sheets/records/cell-kind.js';
import { matchHeader } from '../../sheets/records/header.js';
import type { RecordColumn } from '../../sheets/records/types.js';
import type { SheetCell } from '../../sheets/sheet.js';
import { keysOf, type ExactValue } from '../../source/exact-value.js';
import { isObject } from '../../source/json.js';
import type { RowSchema } from './row-schema.js';

function extraTextKeys(records: readonly ExactValue[], { columns, unheld }: RowSchema): string[] {
  const named = new Set([...columns, ...unheld].map(({ path }) => path[0]));
  const keys = new Set<string>();
  for (const { value } of records) {
    if (!isObject(value)) continue;
    for (const key of keysOf(value)) {
      if (!named.has(key) && typeof value[key] === 'string') keys.add(key);
    }
  }
  return [...keys].slice(0, MAX_COLUMNS - columns.length);
}

function textColumn(key: string): RecordColumn {
  const names = { header: key, key, path: [key], aliases: [] };
  return { ...names, type: 'text', isRequired: false, kind: TEXT_KIND, decidedBy: undefined };
}

/**
 * Columns for the texts under keys that the schema does not name, such as a sheet's own "Remarks".
 * A key that would be read back as another gets none.
 */
export function extraColumns(records: readonly ExactValue[], schema: RowSchema): RecordColumn[] {
  const { columns } = schema;
  const extras = extraTextKeys(records, schema).map(textColumn);
  const headerRow = [...columns, ...extras].map(({ header }): SheetCell => ({ kind: 'text', text: header }));
  const matching = matchHeader({ name: '', rows: [headerRow], epoch: 1900, isHidden: false }, columns, 0);
  const keysReadBack = new Set(
    matching.columns.filter(({ problem }) => problem === 'unknown').map(({ extraKey }) => extraKey),
  );
  return extras.filter(({ key }) => keysReadBack.has(key));
}
