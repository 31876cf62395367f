/** What the mapping between records and the rows of a sheet takes and gives. */
import type { DecimalSign } from '../../record/number-text.js';
import type { SchemaSet } from '../../schema/schema-tree.js';
import type { ExactValue } from '../../source/exact-value.js';
import type { Path } from '../../source/path.js';
import type { SheetColumn, SheetToWrite } from '../sheet.js';
import type { CellKind } from './cell-kind.js';

/** A field of a row, as a column. Its `header` is unique, and has no required mark. */
export interface RecordColumn extends SheetColumn {
  /** Empty where the row is itself a plain value. */
  path: readonly string[];
  /** The path, with dots. */
  key: string;
  /** Other headings that name it, such as its title without its group's. */
  aliases: readonly string[];
  kind: CellKind;
  /** The schema of the whole row, if its branches decide whether this field is text. */
  decidedBy?: SchemaSet | undefined;
}

/** A part of a schema that has no column. */
export interface UnheldField {
  path: readonly string[];
  key: string;
  title: string;
  reason: 'nestedList' | 'freeKeys' | 'recursion' | 'tooManyColumns';
  isRequired: boolean;
}

export interface RecordColumns {
  columns: readonly RecordColumn[];
  unheld: readonly UnheldField[];
}

/** A column of the sheet that has a heading or any content. */
export interface MatchedColumn {
  /** Its position in the sheet, from 0. */
  index: number;
  /** Empty for cells under no header. */
  heading: string;
  /** Where its cells go. A caller corrects the matching by setting this. */
  column: RecordColumn | undefined;
  /** Why no column was found. `shared` is a heading that names several. */
  problem?: 'unknown' | 'duplicate' | 'shared' | 'noHeader' | undefined;
  /** Where its cells are kept while it has no `column`. A caller leaves them out by removing this. */
  extraKey?: string | undefined;
  /** How many cells below the header are filled. */
  filled: number;
  /** A person's answers for this column alone. They go before those in `ReadOptions`. */
  dateOrder?: DateOrder | undefined;
  decimalSign?: DecimalSign | undefined;
}

export interface Matching {
  /** The index of the header among the sheet's rows, or -1 if the records begin in the first. */
  headerRow: number;
  columns: MatchedColumn[];
  /** The schema's columns that the sheet lacks. */
  missing: RecordColumn[];
}

/** 3/4/2021 is in April with `dmy`, and in March with `mdy`. `ymd` is for 21/3/4. */
export type DateOrder = 'dmy' | 'mdy' | 'ymd';

export interface ReadOptions {
  /** For the columns whose own values do not settle it. */
  dateOrder?: DateOrder | undefined;
  decimalSign?: DecimalSign | undefined;
  /** The offset from UTC for a local time that needs a zone and has none. By default it is `Z`. */
  zoneAt?: ((local: string) => string) | undefined;
}

/** `row` is the number that a spreadsheet shows, from 1. `index` is the column's position, from 0. */
export interface CellPlace {
  row: number;
  index: number;
  text: string;
}

/** A column that can be read two ways, with a cell that shows it. Such cells are kept as text until `needs` is given. */
export interface Ambiguity extends CellPlace {
  needs: 'dateOrder' | 'decimalSign';
  heading: string;
  /** A cell that can only be read the other way, if the column contradicts itself. */
  contradictedBy?: CellPlace | undefined;
}

export interface SheetRecord {
  exact: ExactValue;
  /** The number that a spreadsheet shows, from 1. */
  row: number;
}

export interface SheetRecords {
  /** One for each row that is not empty. */
  records: SheetRecord[];
  /** The cells that are not of their field's type or among its choices. Each is kept as its text. */
  misfits: CellPlace[];
  ambiguities: Ambiguity[];
}

/** A value that no cell can hold. `record` counts from 0. */
export interface UnheldValue {
  record: number;
  path: Path;
  reason: 'noColumn';
}

export interface WrittenRecords {
  sheet: SheetToWrite;
  /** The sheet lacks these, so the caller must refuse it or say so. */
  unheld: UnheldValue[];
}
