/** The cell for a value: the ordinary one if it reads back as that value, and otherwise the explicit spelling. */
import { choiceKey } from '../../schema/choices.js';
import { exactItemsOf, type ExactValue } from '../../source/exact-value.js';
import { isContainer } from '../../source/json.js';
import { stringify } from '../../source/stringify.js';
import type { SheetCell } from '../sheet.js';
import { itemKind, type CellKind } from './cell-kind.js';
import { explicitCell, isFilled, mayBeExplicit, textOf } from './cell-text.js';
import { joinList } from './list-cell.js';
import { readCell, type ColumnStyle } from './read-cell.js';

const OWN_STYLE: ColumnStyle = { decimalSign: '.', dateOrder: 'dmy', epoch: 1900, zoneAt: () => 'Z' };
/** Spreadsheets disagree about the days before this one. */
const FIRST_SAFE_DAY = '1900-03-01';
/** Control characters other than a tab or a line feed, lone surrogates, and others that a file may not keep. */
const FRAGILE = /[^\P{Cc}\t\n]|[\p{Cs}\ufeff\ufffe\uffff]/u;

function ordinaryCell(exact: ExactValue, kind: CellKind): SheetCell | undefined {
  const { value } = exact;
  const label = kind.choices.size ? kind.choices.get(choiceKey(value))?.title : undefined;
  const labelled: SheetCell | undefined = label ? { kind: 'text', text: label } : undefined;
  if (labelled && readsBack(labelled, exact, kind)) return labelled;
  if (typeof value === 'number') return { kind: 'number', digits: stringify(exact) };
  if (typeof value === 'boolean') return { kind: 'boolean', value };
  if (Array.isArray(value) && kind.items) return listCell(exactItemsOf(value), kind.items);
  if (isContainer(value)) return undefined;
  const text = String(value);
  const isDay = kind.dateSchema?.format === 'date' && /^\d{4}-\d\d-\d\d$/.test(text) && text >= FIRST_SAFE_DAY;
  const isRealDay = isDay && new Date(text).toJSON()?.startsWith(text);
  return { kind: isRealDay ? 'date' : 'text', text };
}

function listCell(items: ExactValue[], kinds: readonly CellKind[]): SheetCell {
  return {
    kind: 'text',
    text: joinList(items.map((item, index) => textOf(ordinaryCell(item, itemKind(kinds, index))))),
  };
}

function isSame(a: ExactValue, b: ExactValue): boolean {
  return typeof a.value === 'string' ? a.value === b.value : stringify(a) === stringify(b);
}

function readsBack(cell: SheetCell, exact: ExactValue, kind: CellKind): boolean {
  const text = textOf(cell);
  if (!isFilled(cell) || mayBeExplicit(cell) || FRAGILE.test(text)) return false;
  // A CSV file keeps only the text.
  const reading = readCell({ kind: 'text', text }, kind, OWN_STYLE);
  // An invalid text such as 1,5 could change how the rest of its column is read.
  const mayMislead = !reading.fits && /\p{Nd}/u.test(text);
  return !mayMislead && isSame(reading.exact, exact);
}

export function writeCell(exact: ExactValue, kind: CellKind): SheetCell {
  const cell = ordinaryCell(exact, kind);
  return cell && readsBack(cell, exact, kind) ? cell : explicitCell(exact);
}
