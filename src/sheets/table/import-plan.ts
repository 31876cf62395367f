import { isLocked } from '../../record/computed.js';
import { RecordField } from '../../record/field.js';
import { textOf } from '../records/cell-text.js';
import { columnsOf } from '../records/columns.js';
import { matchHeader } from '../records/header.js';
import { readRecords } from '../records/read-records.js';
import type { Ambiguity, MatchedColumn, Matching, ReadOptions, RecordColumn, SheetRecords } from '../records/types.js';
import type { Sheet } from '../sheet.js';
import { emptyField, isSecret, type ImportedRows } from './fields.js';

const SAMPLE_COUNT = 3;

/** What an import would do as its columns are matched now. */
export interface ImportPreview extends ImportedRows {
  /** For each column of the file, the numbers of the rows whose cells do not fit. */
  misfits: Map<MatchedColumn, number[]>;
}

/** One sheet on its way into a list: which field each column fills, and how its dates and numbers are read. */
export class ImportPlan {
  /** The fields that a file may fill. */
  readonly fields: readonly RecordColumn[];
  readonly matching: Matching;
  /** The columns whose headings name a read-only field. They start left out. */
  readonly locked = new Map<MatchedColumn, RecordColumn>();
  /** A question stays after its answer, so that the answer can be changed. */
  readonly questions = new Map<MatchedColumn, Ambiguity>();
  /** The positions of the columns that could still be read two ways at the last preview. */
  #unanswered = new Set<number>();

  constructor(
    private readonly list: RecordField,
    readonly sheet: Sheet,
    headerRow?: number,
  ) {
    const { columns } = columnsOf(list.schema.child(0));
    this.fields = columns.filter(({ path }) => !emptyField(list, path).lineage().some(isLocked));
    this.matching = matchHeader(sheet, columns, headerRow);
    for (const source of this.matching.columns) {
      source.extraKey = undefined;
      if (!source.column || this.fields.includes(source.column)) continue;
      this.locked.set(source, source.column);
      source.column = undefined;
    }
  }

  /** With no field, the column is left out. */
  assign(source: MatchedColumn, field: RecordColumn | undefined): void {
    Object.assign(source, { column: field, dateOrder: undefined, decimalSign: undefined });
    this.questions.delete(source);
  }

  isUnanswered(source: MatchedColumn): boolean {
    return this.#unanswered.has(source.index);
  }

  isSecret({ column }: MatchedColumn): boolean {
    return column !== undefined && isSecret(this.list, column.path);
  }

  /** Whether another column fills the same field. */
  hasRival(source: MatchedColumn): boolean {
    const { column } = source;
    return column !== undefined && this.matching.columns.some((other) => other !== source && other.column === column);
  }

  /** `row` is the number that a spreadsheet shows. */
  textAt(row: number, { index }: MatchedColumn): string {
    return textOf(this.sheet.rows[row - 1]?.[index]);
  }

  /** The first few different values of a column. */
  samplesOf({ index }: MatchedColumn): string[] {
    const { rows } = this.sheet;
    const samples = new Set<string>();
    for (let row = this.matching.headerRow + 1; row < rows.length && samples.size < SAMPLE_COUNT; row++) {
      const text = textOf(rows[row]?.[index]).trim();
      if (text) samples.add(text);
    }
    return [...samples];
  }

  preview(options?: ReadOptions): ImportPreview {
    const sources = this.matching.columns.filter(({ column }) => column);
    const read = readRecords(this.sheet, this.matching, options);
    const records = read.records.map(({ exact }) => exact);
    this.#unanswered = new Set(read.ambiguities.map(({ index }) => index));
    const rows = records.map((exact) => RecordField.root(this.list.schema.child(0), exact));
    for (const source of sources) {
      const ambiguity = read.ambiguities.find(({ index }) => index === source.index);
      if (ambiguity) this.questions.set(source, ambiguity);
    }
    const paths = sources.map(({ column }) => (column as RecordColumn).path);
    const settled = sources.filter((source) => !this.isUnanswered(source) && !this.hasRival(source));
    return { records, paths, misfits: new Map(settled.map((source) => [source, misfitRows(source, read, rows)])) };
  }
}

/** A cell of the right type may still break a rule of its field, such as a minimum or a pattern. */
function misfitRows({ index, column }: MatchedColumn, read: SheetRecords, rows: readonly RecordField[]): number[] {
  const { path } = column as RecordColumn;
  const unread = new Set(read.misfits.filter((cell) => cell.index === index).map(({ row }) => row));
  const breaksRule = (position: number): boolean => {
    const { value, schemaSet } = (rows[position] as RecordField).at(path);
    return value !== undefined && !schemaSet.fits(value);
  };
  return read.records.map(({ row }) => row).filter((row, position) => unread.has(row) || breaksRule(position));
}
