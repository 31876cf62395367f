import { english } from '../../locales/translate.js';
import { textOf } from '../../sheets/records/cell-text.js';
import { columnAt } from '../../sheets/records/header.js';
import type { MatchedColumn, RecordColumn } from '../../sheets/records/types.js';
import { listFrom } from '../../source/exact-value.js';
import { startsWith, toPointer, type Path } from '../../source/path.js';
import { firstRepeat } from '../../validate/fingerprint.js';
import type { Table } from './read-table.js';
import { positionAt, quoted, type SheetProblem } from './report.js';
import { unheldMessage, type RecordError, type RowSchema } from './row-schema.js';
import { headerPosition, unmatchedMessage } from './table-warnings.js';

/** The keywords that refuse a key, whatever its value. */
const ABOUT_KEY = /^(additionalProperties|unevaluatedProperties|propertyNames)$/;

/** Places the errors of a table's records in its cells. What is wrong with a whole column is said once. */
export class TableErrors {
  /** The columns of the sheet that the schema forbids. */
  readonly refused = new Set<MatchedColumn>();
  readonly #ofHeader = new Map<string, SheetProblem>();
  readonly #ofRows: SheetProblem[] = [];

  constructor(
    private readonly table: Table,
    private readonly schema: RowSchema,
    errors: readonly RecordError[],
  ) {
    for (const column of table.matching.missing) {
      if (column.isRequired) this.#addMissing(column);
    }
    for (const error of errors) this.#add(error);
    this.#addMisfits();
  }

  /** Those of the header, and then the others by row and column. */
  get all(): SheetProblem[] {
    const inOrder = this.#ofRows.toSorted((a, b) => (a.row ?? 0) - (b.row ?? 0) || (a.column ?? 0) - (b.column ?? 0));
    return [...this.#ofHeader.values(), ...inOrder];
  }

  #add(found: RecordError): void {
    const { index, path, field, error } = found;
    const { type, keyword, schemaPath, message } = error;
    const problem = { type, path: error.path, pointer: toPointer(error.path), field, message, keyword, schemaPath };
    if (index === undefined) {
      this.#ofRows.push({ ...problem, ...(keyword === 'uniqueItems' && this.#repeatedRow()) });
      return;
    }
    const { matching, records, sheet } = this.table;
    const column = columnAt(matching, path);
    if (keyword === 'required' && this.#lacksRequiredColumn(path)) return;
    if (keyword === 'required' && !column && this.#addAbsent(path)) return;
    if (column && !column.column && ABOUT_KEY.test(keyword ?? '')) {
      this.refused.add(column);
      const place = headerPosition(matching, column);
      this.#addOnce(path, { keyword, schemaPath, message: unmatchedMessage(column, matching), ...place });
      return;
    }
    const row = records[index]?.row as number;
    const isAboutCell = column && path.length >= (column.column?.path.length ?? 1);
    const text = isAboutCell ? textOf(sheet.rows[row - 1]?.[column.index]) : '';
    this.#ofRows.push({ ...problem, ...positionAt(row, column), cell: text || undefined });
  }

  /** The path is within a record, since the error is in all of them. */
  #addOnce(path: Path, details: Omit<SheetProblem, 'type' | 'path' | 'pointer'>): void {
    const pointer = toPointer(path);
    if (this.#ofHeader.has(pointer)) return;
    this.#ofHeader.set(pointer, { type: 'validation', path: [...path], pointer, ...details });
  }

  #addMissing({ path, header, isRequired }: RecordColumn): void {
    const message = isRequired
      ? `The required column ${quoted(header)} is missing.`
      : `The column ${quoted(header)} is missing, and some rows require it.`;
    this.#addOnce(path, { message, keyword: 'required', ...headerPosition(this.table.matching) });
  }

  /** Whether the field, or one in its group, is already reported as a missing column. */
  #lacksRequiredColumn(path: Path): boolean {
    return this.table.matching.missing.some((column) => column.isRequired && startsWith(column.path, path));
  }

  /** Reports a required field that the sheet has no column for. False if the schema has none for it either. */
  #addAbsent(path: Path): boolean {
    const { matching } = this.table;
    const unheld = this.schema.unheld.find((field) => toPointer(field.path) === toPointer(path));
    if (unheld) {
      const message = `${unheldMessage(unheld)} It is required.`;
      this.#addOnce(path, { message, keyword: 'required', ...headerPosition(matching) });
      return true;
    }
    const missing = matching.missing.find((column) => startsWith(column.path, path));
    if (!missing) return false;
    this.#addMissing(missing);
    return true;
  }

  /** The validator counts records, and a person counts the rows of the sheet. */
  #repeatedRow(): Partial<SheetProblem> {
    const { records } = this.table;
    const repeat = firstRepeat(listFrom(records.map(({ exact }) => exact))) ?? [];
    const [first, second] = repeat.map((index) => records[index]?.row);
    if (!first || !second) return {};
    return { message: english('uniqueItems', { first, second }), ...positionAt(second) };
  }

  /** A cell such as `#DIV/0!` is kept as text, which its field may accept. */
  #addMisfits(): void {
    const { misfits, matching, records } = this.table;
    if (!misfits.length) return;
    const reported = new Set(this.#ofRows.map(({ row, column }) => `${row} ${column}`));
    const indexByRow = new Map(records.map(({ row }, index) => [row, index]));
    for (const { row, index, text } of misfits) {
      if (reported.has(`${row} ${index + 1}`)) continue;
      const column = matching.columns.find((matched) => matched.index === index);
      const inRecord = column?.column?.path ?? [];
      const path = this.schema.isList ? [indexByRow.get(row) as number, ...inRecord] : [...inRecord];
      const message = 'This cannot be read as a value of its field.';
      this.#ofRows.push({
        type: 'error',
        path,
        pointer: toPointer(path),
        message,
        ...positionAt(row, column),
        cell: text,
      });
    }
  }
}
