/** Helpers for the unit tests of src/sheets/records. */
import { columnsOf } from '../../src/sheets/records/columns.ts';
import { matchHeader } from '../../src/sheets/records/header.ts';
import { readRecords } from '../../src/sheets/records/read-records.ts';
import { prepareSchema } from '../../src/validate/prepare.ts';

export async function columnsFor(schema) {
  const { tree } = await prepareSchema(schema);
  return columnsOf(tree.root);
}

/** A sheet whose cells are given as texts, or as they are. */
export function sheetOf(rows, rest = {}) {
  const cellOf = (cell) => (typeof cell === 'string' ? { kind: 'text', text: cell } : cell);
  return { name: '', rows: rows.map((row) => row.map(cellOf)), epoch: 1900, isHidden: false, ...rest };
}

export function readSheet(sheet, columns, options) {
  const matching = matchHeader(sheet, columns);
  const read = readRecords(sheet, matching, options);
  return { ...read, matching, values: read.records.map(({ exact }) => exact.value) };
}
