import { hexCodeOf } from '../../source/unicode-escape.js';

/** A workbook spells a character that XML cannot hold as `_x0001_`. */
const ESCAPE = /_x([0-9A-Fa-f]{4})_/g;

/** Control characters, halves of surrogate pairs, and the two that are not characters. */
const NOT_IN_XML = String.raw`[\0-\x08\x0B\x0C\x0E-\x1F\uD800-\uDFFF\uFFFE\uFFFF]`;

/** Those, and an underscore that would start an escape once they are written. LibreOffice takes `_xD_` for one too. */
const NEEDS_ESCAPE = new RegExp(`${NOT_IN_XML}|_(?=[xX][0-9A-Fa-f]{1,4}(?:_|${NOT_IN_XML}))`, 'gu');

/** Markup, and the carriage return, which a parser would turn into a line feed. */
const NEEDS_REFERENCE = /[&<>"\r]/g;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\r': '&#13;' };

function escapeOf(character: string): string {
  return `_x${hexCodeOf(character)}_`;
}

/** A text as it stands in a workbook's XML. */
export function escapeText(text: string): string {
  return text.replace(NEEDS_ESCAPE, escapeOf).replace(NEEDS_REFERENCE, (character) => ENTITIES[character] ?? '');
}

/** The text that a workbook means by what the XML parser gave. */
export function unescapeText(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(ESCAPE, (_escape, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}
