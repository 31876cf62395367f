import type { Shape } from '../schema/shape.js';
import { isObject } from '../source/json.js';
import type { Path } from '../source/path.js';
import type { Cell } from '../source/spelling.js';
import { templateOf } from './computed.js';
import { blankOf, newRow } from './defaults.js';
import { withCells } from './edit.js';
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
    rows
      .at(-1)
      ?.push(
        quoted !== undefined && /["\t\r\n]/.test(quoted)
          ? quoted.replaceAll('""', '"')
          : quoted === undefined
            ? bare
            : `"${quoted}"`,
      );
    if (ending !== '\t') rows.push([]);
    offset += whole.length;
  }
  return rows.filter((cells) => cells.some((cell) => cell.trim()));
}

function cellFor(text: string, shape: Shape, { language, yes, no }: PasteSetting): Cell | undefined {
  if (!text.trim()) return undefined;
  const word = plain(text);
  const named =
    shape.choices?.find(({ value }) => value === text) ??
    shape.choices?.find(({ value, title }) =>
      [title, value].some((name) => typeof name === 'string' && plain(name) === word),
    );
  if (named) return named;
  if (shape.type === 'number' || shape.type === 'integer') return readNumber(text, language) ?? { value: text };
  const isTrue = [...YES, plain(yes)].includes(word);
  return { value: shape.type === 'boolean' && (isTrue || [...NO, plain(no)].includes(word)) ? isTrue : text };
}

/** The key of each column, if the first row is made of titles or keys. An unknown heading is kept as its own key. */
function headerKeys(first: string[], row: Shape, columns: string[]): string[] | undefined {
  const keys = first.map(
    (text) =>
      columns.find((key) => key === text.trim()) ??
      columns.find((key) =>
        [key, row.child(key).shapeOf(undefined).title ?? key].some((name) => plain(name) === plain(text)),
      ),
  );
  const [known, filled] = [keys.filter((key) => key !== undefined).length, first.filter((text) => text.trim()).length];
  if (known < filled && (known < 2 || known * 2 < filled)) return undefined;
  return keys.map((key, index) => key ?? first[index]?.trim() ?? '');
}

function pastedValues(grid: string[][], list: Shape, setting: PasteSetting): [Path, Cell | undefined][][] {
  const shape = list.child(0).shapeOf(undefined);
  const isHeader =
    grid.length > 1 &&
    grid[0]?.length === 1 &&
    [shape.title, list.title].some((title) => title && plain(title) === plain(grid[0]?.[0] ?? ''));
  return grid
    .slice(isHeader ? 1 : 0)
    .flat()
    .map((text) => [[[], cellFor(text, shape, setting) ?? blankOf(shape)]]);
}

function pastedFields(grid: string[][], list: Shape, setting: PasteSetting): [Path, Cell | undefined][][] {
  const row = list.child(0).shapeOf({});
  const header = headerKeys(grid[0] ?? [], row, setting.columns);
  const given = header ?? setting.columns.slice(setting.column);
  // A cell past the last column, or under a repeated heading, is kept under a key of its own and so gets reported.
  const keyAt = (index: number): string =>
    given[index] && given.indexOf(given[index]) === index
      ? given[index]
      : `column${index + 1 + (header ? 0 : setting.column)}`;
  return grid.slice(header ? 1 : 0).map((cells) =>
    cells.flatMap((text, index): [Path, Cell | undefined][] => {
      const shape = row.child(keyAt(index)).shapeOf(undefined);
      return shape.readOnly || templateOf(shape) ? [] : [[[keyAt(index)], cellFor(text, shape, setting)]];
    }),
  );
}

/** Writes a grid over a list's rows from a cell on, as a spreadsheet would, and adds the rows that are lacking. */
export const pasteRows =
  (grid: string[][], setting: PasteSetting): Operation =>
  (list, state) => {
    const length = Array.isArray(list.value) ? list.value.length : 0;
    const start = Math.min(setting.row, length);
    const fresh = newRow(list.shape.child(0));
    const rows = (setting.columns.length ? pastedFields : pastedValues)(grid, list.shape, setting).map(
      (changes, offset) => {
        const old = list.child(start + offset).cell;
        return withCells(old && (isObject(old.value) || !setting.columns.length) ? old : fresh, changes);
      },
    );
    return {
      state: rows.length ? spliceRows(start, rows.length, rows)(list, state).state : state,
      shift: (path) => path,
    };
  };
