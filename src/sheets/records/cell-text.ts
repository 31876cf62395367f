/** A cell as text, and the explicit spelling of a value that an ordinary cell would not give back. */
import type { ExactValue } from '../../source/exact-value.js';
import { toPointer, type Path } from '../../source/path.js';
import { parseStrict } from '../../source/strict.js';
import { stringify } from '../../source/stringify.js';
import { unicodeEscape } from '../../source/unicode-escape.js';
import type { SheetCell } from '../sheet.js';

/** Characters that XML forbids or that a reader may drop, and that JSON leaves unescaped. */
const UNESCAPED = /[\u007f-\u009f\ufeff\ufffe\uffff]/g;

/** What a spreadsheet shows, and would save in a CSV file. */
export function textOf(cell: SheetCell | undefined): string {
  if (!cell) return '';
  if (cell.kind === 'number') return cell.padded ?? cell.digits;
  if (cell.kind === 'boolean') return cell.value ? 'TRUE' : 'FALSE';
  return cell.text;
}

export function isFilled(cell: SheetCell | undefined): cell is SheetCell {
  return cell !== undefined && (cell.kind !== 'text' || cell.text.trim() !== '');
}

/** `json:` is for the cell's own field, and `json(/site):` for a group around it, which has no cell of its own. */
function prefixFor(group: Path | undefined): string {
  return group ? `json(${toPointer(group)}):` : 'json:';
}

export function mayBeExplicit(cell: SheetCell): boolean {
  return cell.kind === 'text' && (cell.text.startsWith('json:') || cell.text.startsWith('json('));
}

export function explicitCell(exact: ExactValue, group?: Path): SheetCell {
  return { kind: 'text', text: prefixFor(group) + stringify(exact).replace(UNESCAPED, unicodeEscape) };
}

/** The value that a cell of the column at `path` spells out, and where it goes. */
export function readExplicit(text: string, path: Path): { exact: ExactValue; path: Path } | undefined {
  const groups = path.map((_, length) => path.slice(0, length));
  for (const group of [undefined, ...groups]) {
    const prefix = prefixFor(group);
    const exact = text.startsWith(prefix) ? parseStrict(text.slice(prefix.length)) : undefined;
    if (exact) return { exact, path: group ?? path };
  }
  return undefined;
}
