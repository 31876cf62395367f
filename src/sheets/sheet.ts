/** What the readers of CSV and xlsx give, and what their writers take. Neither knows of schemas. */

export type SheetCell =
  | { kind: 'text'; text: string }
  /** `digits` is a JSON number. `padded` is how a format such as `00000000` shows it. */
  | { kind: 'number'; digits: string; padded?: string }
  | { kind: 'boolean'; value: boolean }
  /** `text` is `2021-03-04`, `10:30:00` or `2021-03-04T10:30:00`. A cell that was read has its `serial` too. */
  | { kind: 'date'; text: string; serial?: string }
  /** Such as `#DIV/0!`, or a formula with no stored result. */
  | { kind: 'error'; text: string };

/** An empty cell is `undefined`. */
export type SheetRow = readonly (SheetCell | undefined)[];

export interface Sheet {
  /** Empty for a CSV file, all of whose cells are texts. */
  name: string;
  /** Empty rows are among them, so that an index tells the row's number in a spreadsheet. */
  rows: readonly SheetRow[];
  /** The year from which its date serials count. */
  epoch: 1900 | 1904;
  isHidden: boolean;
  /** For a CSV file: what stands between its cells. */
  separator?: string;
  /** For a CSV file that is not Unicode and was given no `encoding`: the one that was assumed. Tell the person. */
  guessedEncoding?: string;
}

export interface SheetColumn {
  header: string;
  /** How a spreadsheet should take what is typed in it. */
  type: 'text' | 'number' | 'integer' | 'boolean' | 'date' | 'time' | 'dateTime' | 'any';
  isRequired: boolean;
  note?: string;
  /** The texts of its dropdown. */
  choices?: readonly string[];
}

/** A header, and the rows below it. */
export interface SheetToWrite {
  name: string;
  columns: readonly SheetColumn[];
  rows: readonly SheetRow[];
}

export interface SheetProgress {
  signal?: AbortSignal | undefined;
  /** Called now and then with the share that is done, from 0 to 1. */
  onProgress?: ((share: number) => void) | undefined;
}
