/** A sheet with one record in each row. Each guess at a column's kind is tried with the reader that `validate` uses. */
import type { Profile } from '../lint/options.js';
import { isFilled, textOf } from '../sheets/records/cell-text.js';
import { columnsOf } from '../sheets/records/columns.js';
import { comparable, withoutMark } from '../sheets/records/headings.js';
import { readRecords } from '../sheets/records/read-records.js';
import type { MatchedColumn, Matching, ReadOptions, SheetRecords } from '../sheets/records/types.js';
import { columnLetters } from '../sheets/addresses.js';
import type { Sheet } from '../sheets/sheet.js';
import type { ExactValue } from '../source/exact-value.js';
import type { JsonObject } from '../source/json.js';
import { prepareSchema } from '../validate/prepare.js';
import { titleOfKey, type Heading } from './describe.js';
import { keyFromTitle } from './keys.js';
import type { Note } from './notes.js';

/** A leading zero or plus would be lost in a number, and so would the last of more than 15 digits. */
const CODE = /^(0\d|\+)|\d{16}(?<![.,]\d{16})$/;
const NUMBER = /^[-−]?[\d.,\s'’]*\d[.,]?(e[-+]?\d+)?$/i;
const DATE = /\d(-|\/|\.\d+\.|年)|\d.*\p{L}{3}.*\d|^\p{L}{3}.*\d.*\d{4}/u;
/** Single letters and digits, which the reader also takes for yes or no, are more often codes. */
const YES_OR_NO = /^(\p{L}{2,10}|[yn是否])$/iu;

const ZONE = /(Z|UTC|GMT|:\d\d ?[+-]\d\d(:?\d\d)?)$/i;

interface Guess {
  schema: JsonObject;
  suits(text: string): boolean;
}

/** In the order in which they are tried. */
const GUESSES: readonly Guess[] = [
  { schema: { type: 'number' }, suits: (text) => NUMBER.test(text) && !CODE.test(text) },
  { schema: { type: 'string', format: 'date' }, suits: (text) => DATE.test(text) },
  {
    schema: { type: 'string', format: 'date-time' },
    suits: (text) => DATE.test(text) && ZONE.test(text),
  },
  { schema: { type: 'string', format: 'datetime-local' }, suits: (text) => DATE.test(text) && !ZONE.test(text) },
  { schema: { type: 'boolean' }, suits: (text) => YES_OR_NO.test(text) },
];

interface Column {
  matched: MatchedColumn;
  key: string;
  heading: Heading;
  /** Those that are left to try. With none, it is text. */
  guesses: Guess[];
}

/** A heading from code is put in words, as long as the words still name its column. */
function titleOfHeading(name: string): string {
  const title = titleOfKey(name);
  return comparable(title) === comparable(name) ? title : name;
}

export class RecordSheets {
  /** By key. A heading gets the same key in each sheet. */
  readonly headings = new Map<string, Heading>();
  readonly #keys = new Map<string, string>();

  constructor(
    private readonly profile: Profile,
    private readonly options: ReadOptions,
    private readonly notes: Note[],
  ) {}

  async read(sheet: Sheet, matching: Matching): Promise<ExactValue[]> {
    const columns = this.#columnsOf(sheet, matching);
    for (;;) {
      const read = await this.#readAsGuessed(sheet, matching, columns);
      const failed = new Set([...read.misfits, ...read.ambiguities].map(({ index }) => index));
      const wrong = columns.filter(({ matched, guesses }) => guesses.length && failed.has(matched.index));
      for (const column of wrong) this.#dropGuess(column, read);
      if (wrong.length) continue;
      for (const column of columns) this.#keepHeading(column, read.records.length);
      return read.records.map(({ exact }) => exact);
    }
  }

  #columnsOf({ rows }: Sheet, { headerRow, columns }: Matching): Column[] {
    const seen = new Set(['']);
    return columns.flatMap((matched) => {
      const name = withoutMark(matched.heading).replace(/[\s\p{Cc}]+/gu, ' ');
      if (seen.has(comparable(name))) {
        this.notes.push({ key: 'inferBadHeading', values: { column: columnLetters(matched.index + 1) } });
        return [];
      }
      seen.add(comparable(name));
      const cells = rows.slice(headerRow + 1).map((row) => row[matched.index]);
      const texts = cells.filter(isFilled).map((cell) => textOf(cell).trim());
      const heading = { title: titleOfHeading(name), isRequired: /\*$|\(required\)$/i.test(matched.heading) };
      return { matched, key: this.#keyFor(name), heading, guesses: this.#guessesFor(texts, heading.title) };
    });
  }

  #keyFor(name: string): string {
    const taken = new Set(this.#keys.values());
    const keepsName = this.profile === 'general' && /^[a-z][\w-]*$/.test(name) && !taken.has(name);
    const key =
      this.#keys.get(comparable(name)) ?? (keepsName ? name : keyFromTitle(name, (other) => taken.has(other)));
    this.#keys.set(comparable(name), key);
    return key;
  }

  #guessesFor(texts: string[], name: string): Guess[] {
    const guesses = texts.length ? GUESSES.filter(({ suits }) => texts.every(suits)) : [];
    const [number] = GUESSES as [Guess];
    const isMostlyNumbers = texts.filter(number.suits).length > texts.length / 2;
    const exception = isMostlyNumbers ? texts.find((text) => !number.suits(text) && !CODE.test(text)) : undefined;
    if (exception) this.notes.push({ key: 'inferException', values: { name, text: exception } });
    return guesses;
  }

  async #readAsGuessed(sheet: Sheet, matching: Matching, columns: Column[]): Promise<SheetRecords> {
    const properties = Object.fromEntries(
      columns.map(({ key, guesses }) => [key, guesses[0]?.schema ?? { type: 'string' }]),
    );
    const { tree } = await prepareSchema({ type: 'object', properties });
    const byKey = new Map(columnsOf(tree.root).columns.map((column) => [column.key, column]));
    const matched = columns.map((column) => ({
      ...column.matched,
      column: byKey.get(column.key),
      extraKey: undefined,
    }));
    return readRecords(sheet, { ...matching, columns: matched }, this.options);
  }

  #dropGuess(column: Column, { ambiguities }: SheetRecords): void {
    const doubt = ambiguities.find(({ index }) => index === column.matched.index);
    column.guesses = doubt ? [] : column.guesses.slice(1);
    if (doubt) this.notes.push({ key: 'inferAmbiguous', values: { name: column.heading.title, text: doubt.text } });
  }

  #keepHeading({ key, heading, matched }: Column, recordCount: number): void {
    const isRequired =
      heading.isRequired && matched.filled === recordCount && this.headings.get(key)?.isRequired !== false;
    this.headings.set(key, { ...heading, isRequired: Boolean(isRequired) });
  }
}
