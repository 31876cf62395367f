/** Writes one scalar or comment of a YAML file, from the template's own text and the values in it. */
import { escapeYaml } from '../../source/yaml-text.js';
import { joinPieces, type Piece } from './piece.js';

const LINE_BREAK = /\r\n|[\r\n\x85\u2028\u2029]/g;
/** What only double quotes can hold. */
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Cs}\ufeff\ufffe\uffff]/gu;
const NOT_ON_ONE_LINE = /[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/u;
/** What starts or ends something else where there are no quotes. */
const NOT_PLAIN = /^([,[\]{}#&*!|>'"%@`]|[-?:](\s|$)|---|\.\.\.)|:(\s|$)|\s#/;
const NOT_PLAIN_IN_BRACKETS = /[,[\]{}]/;
/** What YAML 1.2 or 1.1 reads as a truth value, as null or as a number. */
const OTHER_TYPE =
  /^(true|false|yes|no|on|off|y|n|null|~|<<|=|[-+]?(\.inf|\.nan|0[xob][\da-f_]+|\d[\d_]*(:[0-5]?\d)*(\.[\d_]*)?(e[-+]?\d+)?|\.[\d_]*\d[\d_]*(e[-+]?\d+)?))$/i;

const quoted = (text: string): string => `"${escapeYaml(text)}"`;

function mapValues(pieces: Piece[], change: (text: string) => string): string {
  return pieces.map(({ text, isValue }) => (isValue ? change(text) : text)).join('');
}

export function inDoubleQuotes(pieces: Piece[]): string {
  return mapValues(pieces, escapeYaml);
}

export function inSingleQuotes(pieces: Piece[]): string {
  const written = mapValues(pieces, (text) => text.replaceAll("'", "''"));
  const needsEscapes = pieces.some(({ text, isValue }) => isValue && NOT_ON_ONE_LINE.test(text));
  return needsEscapes ? quoted(written.slice(1, -1).replaceAll("''", "'")) : written;
}

/** It gets quotes only if it would be read as something else without them. */
export function withoutQuotes(pieces: Piece[], isInBrackets: boolean): string {
  const text = joinPieces(pieces);
  const kind = pieces.length === 1 ? pieces[0]?.kind : undefined;
  if (kind === 'list' && isInBrackets) {
    return text.replace(/[^,\s]([^,]*[^,\s])?/g, (item) => withoutQuotes([{ text: item, isValue: true }], true));
  }
  const changesType = kind === 'text' && (!text || text !== text.trim() || OTHER_TYPE.test(text));
  const endsEarly = NOT_PLAIN.test(text.trim()) || (isInBrackets && NOT_PLAIN_IN_BRACKETS.test(text));
  return changesType || endsEarly || NOT_ON_ONE_LINE.test(text) ? quoted(text) : text;
}

/** For a comment, or a line of a `|` or `>` block. Each further line of a value gets the prefix. */
export function onPrefixedLines(pieces: Piece[], prefix: string): string {
  return mapValues(pieces, (text) => text.replace(LINE_BREAK, `\n${prefix}`).replace(UNPRINTABLE, '\ufffd'));
}

/** For an anchor, an alias or a tag, which has no way to escape a character. */
export function inName(pieces: Piece[]): string {
  return mapValues(pieces, (text) => text.replace(/[^\p{L}\p{N}_./-]/gu, '_'));
}
