import type { SheetCell, SheetColumn, SheetToWrite } from '../../sheet.js';
import { styleIndex, type StyleName } from './styles.js';

/** Widths are in characters. */
const NARROWEST = 12;
const WIDEST = 50;
/** Room for bold letters, and for the corner that marks a note. */
const HEADER_FACTOR = 1.15;
const PADDING = 3;
const SAMPLED_ROWS = 200;
const DATE_TIME_LENGTH = 19;

/** Chinese, Japanese and Korean characters take the room of two. */
const WIDE_CHARACTER = /[\u2E80-\uD7A3\uFF01-\uFF60]/g;

const STYLE_OF_TYPE: Record<SheetColumn['type'], StyleName> = {
  text: 'text',
  number: 'general',
  integer: 'integer',
  boolean: 'general',
  date: 'date',
  time: 'time',
  dateTime: 'dateTime',
  any: 'general',
};

function widthOf(text: string): number {
  return text.slice(0, WIDEST).replace(WIDE_CHARACTER, '--').length;
}

function textOf(cell: SheetCell | undefined): string {
  if (!cell || cell.kind === 'boolean') return '';
  return cell.kind === 'number' ? cell.digits : cell.text;
}

function fittingWidth({ header, type, choices = [] }: SheetColumn, texts: readonly string[]): number {
  const widths = [...texts, ...choices.slice(0, SAMPLED_ROWS)].map(widthOf);
  const needed = Math.max(widthOf(header) * HEADER_FACTOR, type === 'dateTime' ? DATE_TIME_LENGTH : 0, ...widths);
  return Math.min(WIDEST, Math.max(NARROWEST, Math.ceil(needed) + PADDING));
}

/** Each column's width, and the format of the cells that are yet to be typed in it. */
export function columnsXml({ columns, rows }: SheetToWrite): string {
  if (!columns.length) return '';
  const sample = rows.slice(0, SAMPLED_ROWS);
  const elements = columns.map((column, index) => {
    const texts = sample.map((row) => textOf(row[index]));
    const style = styleIndex(STYLE_OF_TYPE[column.type]);
    return `<col min="${index + 1}" max="${index + 1}" width="${fittingWidth(column, texts)}" style="${style}" customWidth="1"/>`;
  });
  return `<cols>${elements.join('')}</cols>`;
}
