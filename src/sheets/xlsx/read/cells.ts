import type { SheetCell } from '../../sheet.js';
import { unescapeText } from '../escapes.js';
import { decimalsOf, fitsNumberCell, readDigits } from '../numbers.js';
import { damaged } from '../workbook-error.js';
import type { Calendar } from '../serials.js';
import { isoCell, serialCell } from './date-cells.js';
import { padDigits, type NumberFormat } from './number-formats.js';

/** What the cells of a workbook refer to. */
export interface CellContext {
  strings: readonly string[];
  /** By the index of a style. */
  formats: readonly NumberFormat[];
  calendar: Calendar;
}

/** A `<c>` element. */
export interface StoredCell {
  type: string | undefined;
  style: number;
  value: string | undefined;
  inlineText: string | undefined;
  formula: string | undefined;
}

const BOOLEANS = new Map([
  ['1', true],
  ['true', true],
  ['0', false],
  ['false', false],
]);

function textCell(text: string): SheetCell | undefined {
  return text ? { kind: 'text', text } : undefined;
}

function sharedCell(index: string, { strings }: CellContext): SheetCell | undefined {
  const text = strings[Number(index)];
  if (text === undefined) throw damaged();
  return textCell(text);
}

function booleanCell(stored: string): SheetCell {
  const value = BOOLEANS.get(stored.toLowerCase());
  return value === undefined ? { kind: 'error', text: stored } : { kind: 'boolean', value };
}

function numberCell(stored: string, { style, formula }: StoredCell, context: CellContext): SheetCell {
  const format = context.formats[style];
  const isStoredAsShown = format?.kind === 'spelled' && format.decimals === decimalsOf(stored);
  if (isStoredAsShown && fitsNumberCell(stored)) return { kind: 'number', digits: stored };

  const digits = readDigits(stored, formula !== undefined);
  if (digits === undefined) return { kind: 'error', text: stored };
  if (format?.kind === 'boolean' && BOOLEANS.has(digits)) return booleanCell(digits);
  if (format?.kind === 'date') return serialCell(digits, format, context.calendar);
  const padded = format?.kind === 'padded' && /^\d+$/.test(digits) ? padDigits(digits, format) : digits;
  return padded === digits ? { kind: 'number', digits } : { kind: 'number', digits, padded };
}

export function readCell(cell: StoredCell, context: CellContext): SheetCell | undefined {
  const { type, value, inlineText, formula } = cell;
  if (inlineText !== undefined) return textCell(inlineText);
  const holdsText = type === 'str' || type === 'inlineStr';
  if (holdsText && value !== undefined) return textCell(unescapeText(value));

  const stored = value?.trim();
  if (!stored) return formula === undefined ? undefined : { kind: 'error', text: `=${formula}` };
  switch (type) {
    case 's':
      return sharedCell(stored, context);
    case 'b':
      return booleanCell(stored);
    case 'e':
      return { kind: 'error', text: stored };
    case 'd':
      return isoCell(stored, context.formats[cell.style], context.calendar);
    default:
      return numberCell(stored, cell, context);
  }
}
