import { isHidden } from '../../present/field-kinds.js';
import { RecordField } from '../../record/field.js';
import { withoutPasswords } from '../../record/passwords.js';
import { toPointer, type Path } from '../../source/path.js';
import { columnsOf } from '../records/columns.js';
import type { RecordColumn } from '../records/types.js';
import { writeRecords } from '../records/write-records.js';
import type { SheetToWrite } from '../sheet.js';
import { emptyField, exactIn, isSecret, rowsOf } from './fields.js';

export interface ExportedRows {
  sheet: SheetToWrite;
  /** The fields of a row whose values the sheet lacks: passwords, and what no cell can hold. */
  leftOut: Path[];
}

/** A list as a sheet. A hidden field has a column where it has values, so that they survive a round trip. */
export function exportRows(list: RecordField, name: string): ExportedRows {
  const rows = rowsOf(list);
  const records = rows.map(({ schemaSet, exact }) => withoutPasswords(RecordField.root(schemaSet, exact)));
  const hasValues = ({ path }: RecordColumn): boolean => rows.some(({ exact }) => exactIn(exact, path));
  const isExported = ({ path }: RecordColumn): boolean => records.some((record) => exactIn(record, path));
  const isShown = ({ path }: RecordColumn): boolean =>
    !emptyField(list, path)
      .lineage()
      .some(({ schema }) => isHidden(schema));

  const { columns } = columnsOf(list.schema.child(0));
  const written = columns.filter((column) => !isSecret(list, column.path) && (isShown(column) || isExported(column)));
  const secret = columns.filter((column) => hasValues(column) && (isSecret(list, column.path) || !isExported(column)));
  const { sheet, unheld } = writeRecords(records, written, name);
  const leftOut = new Map([...secret, ...unheld].map(({ path }) => [toPointer(path), path]));
  return { sheet, leftOut: [...leftOut.values()] };
}
