/** A list of plain values in one cell: `a; b; "c; d"`. */
import { quote } from '../csv/quoted-cell.js';
import { choicesFor, takesAnyText, type CellKind } from './cell-kind.js';

export interface ListItem {
  text: string;
  /** A quoted item is text, exactly as it stands. */
  isQuoted: boolean;
}

/** A quoted or a bare item, and the semicolon, line break or end after it. */
const ITEM = /(?: *"([^"]*(?:""[^"]*)*)" *|([^;；\r\n]*))(?:[;；\r\n]|$)/gy;
const NEEDS_QUOTES = /[;；"\r\n]|^\s|\s$|^$/;

/** Commas separate too where they cannot be part of an item: between choices, or before a space between numbers. */
function splitAtCommas(text: string, kind: CellKind): string[] {
  if (takesAnyText(kind) || choicesFor(text, kind).length) return [text];
  return text.split(kind.isClosed ? ',' : ', ');
}

export function splitList(text: string, kind: CellKind): ListItem[] {
  return [...text.matchAll(ITEM)].flatMap(([, quoted, bare = '']): ListItem[] => {
    if (quoted !== undefined) return [{ text: quoted.replaceAll('""', '"'), isQuoted: true }];
    const texts = splitAtCommas(bare, kind).map((item) => item.trim());
    return texts.filter(Boolean).map((item) => ({ text: item, isQuoted: false }));
  });
}

export function joinList(items: readonly string[]): string {
  return items.map((text) => (NEEDS_QUOTES.test(text) ? quote(text) : text)).join('; ');
}
