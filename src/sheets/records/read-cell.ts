/** The value that a cell stands for in its column. */
import { readingsOf, type DecimalSign } from '../../record/number-text.js';
import { readNumber } from '../../record/numbers.js';
import { folded, readCell as readPastedCell } from '../../record/paste/cell.js';
import { choiceKey } from '../../schema/choices.js';
import type { ResolvedSchema } from '../../schema/resolved-schema.js';
import { copyJson } from '../../source/copy.js';
import { exactNumber, listFrom, type ExactValue } from '../../source/exact-value.js';
import { JSON_NUMBER } from '../../source/lexical.js';
import { parseStrict } from '../../source/strict.js';
import type { SheetCell } from '../sheet.js';
import { choicesFor, isWhole, itemKind, takesAnyText, takesNumbers, type CellKind } from './cell-kind.js';
import { textOf } from './cell-text.js';
import { DATE_ORDERS, isoOf } from './date-text.js';
import { splitList } from './list-cell.js';
import type { DateOrder } from './types.js';

const YES = 'true yes y t 1 x ✓ ✔ wahr ja j verdadero sí si vrai oui verdadeiro sim 是 真'.split(' ');
const NO = 'false no n f 0 falsch nein falso faux non não nao 否 假'.split(' ');
const SHORT_INTEGER = /^(?:0|-?[1-9]\d{0,14})$/;
const MIDNIGHT = /T00:00(?::00(?:\.0+)?)?$/;

/** How a whole column is read. With no sign or order, only the cells that do not depend on it are. */
export interface ColumnStyle {
  decimalSign: DecimalSign | undefined;
  dateOrder: DateOrder | undefined;
  epoch: 1900 | 1904;
  zoneAt: (local: string) => string;
}

function agreed(readings: (string | undefined)[]): string | undefined {
  return readings.every((reading) => reading === readings[0]) ? readings[0] : undefined;
}

function digitsOf(cell: SheetCell, { decimalSign }: ColumnStyle): string | undefined {
  if (cell.kind === 'number') return cell.digits;
  if (cell.kind !== 'text') return undefined;
  const isPlain = SHORT_INTEGER.test(cell.text) || (decimalSign === '.' && JSON_NUMBER.test(cell.text));
  if (isPlain) return cell.text;
  const readings = readingsOf(cell.text);
  return decimalSign ? readings[decimalSign] : agreed(Object.values(readings));
}

function asNumber(digits: string | undefined, kind: CellKind): ExactValue | undefined {
  if (digits === undefined) return undefined;
  if (SHORT_INTEGER.test(digits)) return { value: Number(digits) };
  if (!isWhole(kind) && Number(digits) !== 0) return exactNumber(digits);
  const exact = readNumber(digits, 'en', { isWhole: isWhole(kind), decimalSign: '.' });
  const hasFraction = !Number.isInteger(exact?.value) || exact?.digits?.includes('.');
  return isWhole(kind) && hasFraction ? undefined : exact;
}

function asBoolean(text: string): ExactValue | undefined {
  const word = folded(text);
  if (YES.includes(word)) return { value: true };
  return NO.includes(word) ? { value: false } : undefined;
}

function isoIn(text: string, { dateOrder, epoch }: ColumnStyle): string | undefined {
  if (dateOrder) return isoOf(text, dateOrder, epoch);
  const [dayFirst, monthFirst, yearFirst] = DATE_ORDERS.map((order) => isoOf(text, order, epoch));
  return agreed([dayFirst, monthFirst, yearFirst ?? dayFirst]);
}

function asDate(text: string, schema: ResolvedSchema, style: ColumnStyle): ExactValue | undefined {
  const { format } = schema;
  if (format === 'month' && /^\d{4}-\d\d$/.test(text.trim())) return { value: text.trim() };
  const iso = isoIn(text, style);
  if (iso === undefined) return undefined;
  const day = iso.replace(MIDNIGHT, '');
  const isDay = !day.includes(':');
  if (format === 'date') return isDay ? { value: day } : undefined;
  // A spreadsheet turns a typed month into its first day.
  if (format === 'month') return isDay && day.endsWith('-01') ? { value: day.slice(0, -'-01'.length) } : undefined;
  const hasDay = isDay || iso.includes('T');
  if (hasDay === (format === 'time')) return undefined;
  const reader = { language: 'en', yes: '', no: '', zoneAt: style.zoneAt };
  return readPastedCell(iso.includes(':') ? iso : `${iso}T00:00`, schema, reader, undefined);
}

/** Where any text fits, a cell is something else only if it is spelled as in JSON. So 007 stays text. */
function asTextOrOther(text: string, kind: CellKind): ExactValue {
  if (takesNumbers(kind) && JSON_NUMBER.test(text)) return asNumber(text, kind) ?? { value: text };
  const isBoolean = kind.types.has('boolean') && /^(?:true|false)$/i.test(text);
  return { value: isBoolean ? folded(text) === 'true' : text };
}

function byType(cell: SheetCell, kind: CellKind, style: ColumnStyle): ExactValue | undefined {
  const { types, dateSchema } = kind;
  const text = textOf(cell);
  const number = takesNumbers(kind) && !takesAnyText(kind) ? asNumber(digitsOf(cell, style), kind) : undefined;
  if (number) return number;
  if (takesAnyText(kind) && !dateSchema) return asTextOrOther(text, kind);
  if (types.has('null') && folded(text) === 'null') return { value: null };
  if (dateSchema && takesNumbers(kind) && JSON_NUMBER.test(text)) return asNumber(text, kind);
  if (dateSchema) return asDate(text, dateSchema, style);
  return types.has('boolean') ? asBoolean(text) : undefined;
}

function readPlain(cell: SheetCell, kind: CellKind, style: ColumnStyle): ExactValue | undefined {
  const [choice, ...others] = choicesFor(textOf(cell), kind);
  // Only the person can tell which of two choices with one label they meant.
  if (others.length) return undefined;
  if (choice) return { value: copyJson(choice.value).value, digits: choice.digits };
  const exact = byType(cell, kind, style);
  const isAllowed = !kind.isClosed || kind.choices.has(choiceKey(exact?.value));
  return isAllowed ? exact : undefined;
}

export interface CellReading {
  exact: ExactValue;
  fits: boolean;
}

function readList(cell: SheetCell, kinds: readonly CellKind[], style: ColumnStyle): CellReading {
  const text = textOf(cell);
  const json = text.startsWith('[') ? parseStrict(text) : undefined;
  if (json) return { exact: json, fits: true };
  const items = splitList(text, itemKind(kinds, 0)).map((item, index) => {
    const kind = itemKind(kinds, index);
    if (item.isQuoted && takesAnyText(kind) && !kind.dateSchema) return { exact: { value: item.text }, fits: true };
    return readCell(cell.kind === 'text' ? { kind: 'text', text: item.text } : cell, kind, style);
  });
  return { exact: { value: listFrom(items.map(({ exact }) => exact)) }, fits: items.every(({ fits }) => fits) };
}

/** A cell that does not fit is kept as its text. */
export function readCell(cell: SheetCell, kind: CellKind, style: ColumnStyle): CellReading {
  const exact = cell.kind === 'error' ? undefined : readPlain(cell, kind, style);
  if (exact) return { exact, fits: true };
  if (kind.items && cell.kind !== 'error') return readList(cell, kind.items, style);
  return { exact: { value: textOf(cell) }, fits: false };
}
