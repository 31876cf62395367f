import type { DecimalSign } from '../../record/number-text.js';
import type { DateOrder } from '../../sheets/records/types.js';
import { flagChoice, UsageError } from '../command.js';

export const SHEET_FLAGS = {
  sheet: { type: 'string' },
  'header-row': { type: 'string' },
  'date-order': { type: 'string' },
  decimal: { type: 'string' },
  separator: { type: 'string' },
  encoding: { type: 'string' },
} as const;

export const SHEET_HELP = `Options for reading a sheet. Each is needed only where the file does not settle it:
  --sheet NAME        The sheet of a workbook, by its name or its number from 1
  --header-row ROW    The row that has the headers, from 1
  --date-order ORDER  How to read 3/4/2021: dmy (3 April), mdy (4 March) or ymd
  --decimal SIGN      How to read 1,234: point (a thousand and more) or comma (one and a bit)
  --separator SIGN    What stands between a CSV file's cells: one character, or tab. With it,
                      standard input and files with other endings are read as CSV
  --encoding NAME     A CSV file's encoding, such as utf-8, windows-1250 or shift_jis`;

export interface SheetOptions {
  sheet: string | undefined;
  /** From 1. */
  headerRow: number | undefined;
  dateOrder: DateOrder | undefined;
  decimalSign: DecimalSign | undefined;
  separator: string | undefined;
  encoding: string | undefined;
}

type SheetFlags = Partial<Record<keyof typeof SHEET_FLAGS, string | undefined>>;

/** Names for the signs that a shell makes hard to type. */
const SIGNS = new Map(Object.entries({ point: '.', comma: ',', semicolon: ';', tab: '\t', '\\t': '\t' }));

function decimalSignFrom(given: string): DecimalSign {
  const sign = SIGNS.get(given) ?? given;
  if (sign === '.' || sign === ',') return sign;
  throw new UsageError(`--decimal must be one of point, comma, not "${given}".`);
}

function separatorFrom(given: string): string {
  const sign = SIGNS.get(given) ?? given;
  if (/^[^"\r\n]$/.test(sign)) return sign;
  throw new UsageError(`--separator takes tab, or one character other than a quote, not "${given}".`);
}

function headerRowFrom(given: string): number {
  if (/^[1-9]\d*$/.test(given)) return Number(given);
  throw new UsageError(`--header-row takes the number of a row, from 1, not "${given}".`);
}

function ifGiven<Value>(given: string | undefined, read: (given: string) => Value): Value | undefined {
  return given === undefined ? undefined : read(given);
}

export function sheetOptionsFrom(flags: SheetFlags): SheetOptions {
  return {
    sheet: flags.sheet,
    headerRow: ifGiven(flags['header-row'], headerRowFrom),
    dateOrder: ifGiven(flags['date-order'], (given) =>
      flagChoice<DateOrder>('date-order', given, ['dmy', 'mdy', 'ymd']),
    ),
    decimalSign: ifGiven(flags.decimal, decimalSignFrom),
    separator: ifGiven(flags.separator, separatorFrom),
    encoding: flags.encoding,
  };
}
