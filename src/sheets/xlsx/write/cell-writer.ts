import type { SheetCell } from '../../sheet.js';
import { placeOf } from '../../addresses.js';
import { escapeText } from '../escapes.js';
import { decimalsOf, fitsNumberCell } from '../numbers.js';
import { WorkbookError } from '../workbook-error.js';
import { clockOf, DAY_MS, FALSE_LEAP_DAY, parseMoment } from '../serials.js';
import { MAIN_NAMESPACE, XML_DECLARATION } from './package-parts.js';
import { MAX_DECIMALS, styleIndex, type StyleName } from './styles.js';

/** The most characters that a spreadsheet keeps in a cell or a note. */
export const MAX_TEXT_LENGTH = 32_767;

/** The general format shows a longer whole number as 1.23457E+11. */
const LONGEST_GENERAL_INTEGER = 11;

interface Serial {
  value: number;
  style: StyleName;
}

/** The serial of a date or time, if every spreadsheet would give the same text back. */
function serialOf(text: string): Serial | undefined {
  const moment = parseMoment(text, 1900);
  if (!moment) return undefined;
  const { milliseconds, hasDate, hasTime } = moment;
  const value = milliseconds / DAY_MS;
  if (hasDate && value < FALSE_LEAP_DAY + 1) return undefined;

  const date = hasDate ? text.slice(0, 10) : '';
  const time = hasTime ? clockOf(milliseconds % DAY_MS) : '';
  if (text !== [date, time].filter(Boolean).join('T')) return undefined;

  if (!hasTime) return { value, style: 'date' };
  const isPrecise = milliseconds % 1000 !== 0;
  if (hasDate) return { value, style: isPrecise ? 'preciseDateTime' : 'dateTime' };
  return { value, style: isPrecise ? 'preciseTime' : 'time' };
}

/** The style in which a number keeps its digits, as in `1.50`, or `undefined` if none does. */
function numberStyleOf(digits: string): StyleName | undefined {
  if (!fitsNumberCell(digits)) return undefined;
  const decimals = decimalsOf(digits);
  if (decimals === 0) return digits.length > LONGEST_GENERAL_INTEGER ? 'integer' : 'general';
  if (String(Number(digits)) === digits) return 'general';
  if (decimals === undefined) return 'exponent';
  return decimals <= MAX_DECIMALS ? `decimals${decimals}` : undefined;
}

function tooLong(address: string): WorkbookError {
  const place = placeOf(address);
  return new WorkbookError(
    'xlsxTextTooLong',
    { limit: MAX_TEXT_LENGTH },
    place && { row: place.row + 1, column: place.column + 1 },
  );
}

function cellXml(address: string, style: StyleName, value: string | number, type?: 's' | 'b'): string {
  const typeAttribute = type ? ` t="${type}"` : '';
  return `<c r="${address}" s="${styleIndex(style)}"${typeAttribute}><v>${value}</v></c>`;
}

/** Writes cells, and gathers their texts in the workbook's table of strings. It never writes a formula. */
export class CellWriter {
  readonly #indexes = new Map<string, number>();

  /** What a number or date cell would change is written as text. */
  cell(address: string, cell: SheetCell | undefined): string {
    if (!cell) return '';
    if (cell.kind === 'boolean') return cellXml(address, 'general', Number(cell.value), 'b');
    if (cell.kind === 'number') {
      const style = numberStyleOf(cell.digits);
      return style ? cellXml(address, style, cell.digits) : this.text(address, cell.digits);
    }
    const serial = cell.kind === 'date' ? serialOf(cell.text) : undefined;
    return serial ? cellXml(address, serial.style, serial.value) : this.text(address, cell.text);
  }

  /** The text format keeps `=1+1` and `007` as they are, even once someone edits the cell. */
  text(address: string, text: string, style: StyleName = text.includes('\n') ? 'lines' : 'text'): string {
    if (text.length > MAX_TEXT_LENGTH) throw tooLong(address);
    if (!text) return '';
    const index = this.#indexes.get(text) ?? this.#indexes.size;
    this.#indexes.set(text, index);
    return cellXml(address, style, index, 's');
  }

  /** For after the last cell. */
  *sharedStrings(onProgress: (share: number) => void): Generator<string> {
    yield `${XML_DECLARATION}<sst xmlns="${MAIN_NAMESPACE}" uniqueCount="${this.#indexes.size}">`;
    for (const [text, index] of this.#indexes) {
      onProgress(index / this.#indexes.size);
      yield `<si><t xml:space="preserve">${escapeText(text)}</t></si>`;
    }
    yield '</sst>';
  }
}
