import type { ResolvedSchema } from '../schema/resolved-schema.js';
import type { ExactValue } from '../source/exact-value.js';
import { isObject } from '../source/json.js';
import type { Path } from '../source/path.js';
import { templateOf } from './computed.js';
import { blankOf, newRow } from './defaults.js';
import { withValues } from './edit.js';
import { readNumber } from './numbers.js';
import { spliceRows, type Operation } from './operations.js';

/** A cell that holds a tab, a quote or a line break comes in quotes. Any other quote, as in 6" pipe, is just a character. */
const CELL = /(?:"([^"]*(?:""[^"]*)*)"(?=\t|\r|\n|$)|([^\t\r\n]*))(\t|\r\n?|\n|$)/y;

const YES = ['true', 'yes', 'y', '1', 'x', '✓'];
const NO = ['false', 'no', 'n', '0'];

export interface PasteSetting {
  /** The keys of the table's columns; none for a list of plain values. */
  columns: string[];
  /** Where the first cell goes. */
  row: number;
  column: number;
  language: string;
  /** The reader's own words for true and false. */
  yes: string;
  no: string;
}

const plain = (text: string): string =>
  text
    .normalize('NFC')
    .trim()
    .replace(/\s*\*$/, '')
    .toLowerCase();

/** What a spreadsheet puts on the clipboard: tabs between cells, and a line for each row. */
export function readGrid(text: string): string[][] {
  const rows: string[][] = [[]];
  for (let offset = 0; offset < text.length;) {
    CELL.lastIndex = offset;
    const [whole = '', quoted, bare = '', ending] = CELL.exec(text) ?? [];
    const needsQuotes = quoted !== undefined && /["\t\r\n]/.test(quoted);
    const asWritten = quoted === undefined ? bare : `"${quoted}"`;
    rows.at(-1)?.push(needsQuotes ? quoted.replaceAll('""', '"') : asWritten);
    if (ending !== '\t') rows.push([]);
    offset += whole.length;
  }
  return rows.filter((cells) => cells.some((exact) => exact.trim()));
}

function valueOfCell(
  text: string,
  schema: ResolvedSchema,
  { language, yes, no }: PasteSetting,
): ExactValue | undefined {
  if (!text.trim()) return undefined;
  const word = plain(text);
  const named =
    schema.choices?.find(({ value }) => value === text) ??
    schema.choices?.find(({ value, title }) =>
      [title, value].some((name) => typeof name === 'string' && plain(name) === word),
    );
  if (named) return named;
  if (schema.type === 'number' || schema.type === 'integer') return readNumber(text, language) ?? { value: text };
  const isTrue = [...YES, plain(yes)].includes(word);
  return { value: schema.type === 'boolean' && (isTrue || [...NO, plain(no)].includes(word)) ? isTrue : text };
}

/** The key of each column, if the first row is made of titles or keys. An unknown heading is kept as its own key. */
function headerKeys(first: string[], row: ResolvedSchema, columns: string[]): string[] | undefined {
  const keys = first.map(
    (text) =>
      columns.find((key) => key === text.trim()) ??
      columns.find((key) =>
        [key, row.child(key).resolve(undefined).title ?? key].some((name) => plain(name) === plain(text)),
      ),
  );
  const [known, filled] = [keys.filter((key) => key !== undefined).length, first.filter((text) => text.trim()).length];
  if (known < filled && (known < 2 || known * 2 < filled)) return undefined;
  return keys.map((key, index) => key ?? first[index]?.trim() ?? '');
}

function pastedValues(
  grid: string[][],
  list: ResolvedSchema,
  setting: PasteSetting,
): [Path, ExactValue | undefined][][] {
  const schema = list.child(0).resolve(undefined);
  const isHeader =
    grid.length > 1 &&
    grid[0]?.length === 1 &&
    [schema.title, list.title].some((title) => title && plain(title) === plain(grid[0]?.[0] ?? ''));
  return grid
    .slice(isHeader ? 1 : 0)
    .flat()
    .map((text) => [[[], valueOfCell(text, schema, setting) ?? blankOf(schema)]]);
}

function pastedFields(
  grid: string[][],
  list: ResolvedSchema,
  setting: PasteSetting,
): [Path, ExactValue | undefined][][] {
  const row = list.child(0).resolve({});
  const header = headerKeys(grid[0] ?? [], row, setting.columns);
  const given = header ?? setting.columns.slice(setting.column);
  // A cell past the last column, or under a repeated heading, is kept under a key of its own and so gets reported.
  const keyAt = (index: number): string =>
    given[index] && given.indexOf(given[index]) === index
      ? given[index]
      : `column${index + 1 + (header ? 0 : setting.column)}`;
  return grid.slice(header ? 1 : 0).map((cells) =>
    cells.flatMap((text, index): [Path, ExactValue | undefined][] => {
      const schema = row.child(keyAt(index)).resolve(undefined);
      return schema.readOnly || templateOf(schema) ? [] : [[[keyAt(index)], valueOfCell(text, schema, setting)]];
    }),
  );
}

/** Writes a grid over a list's rows from a cell on, as a spreadsheet would, and adds the rows that are lacking. */
export const pasteRows =
  (grid: string[][], setting: PasteSetting): Operation =>
  (list, state) => {
    const length = Array.isArray(list.value) ? list.value.length : 0;
    const start = Math.min(setting.row, length);
    const fresh = newRow(list.schema.child(0));
    const rows = (setting.columns.length ? pastedFields : pastedValues)(grid, list.schema, setting).map(
      (changes, offset) => {
        const old = list.child(start + offset).exact;
        return withValues(old && (isObject(old.value) || !setting.columns.length) ? old : fresh, changes);
      },
    );
    return {
      state: rows.length ? spliceRows(start, rows.length, rows)(list, state).state : state,
      shift: (path) => path,
    };
  };
