import { joinPieces, type Piece } from './piece.js';

/** How a spreadsheet recognises a formula. The full-width signs count too. */
const FORMULA_START = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** Of two that fit equally well, the earlier counts. */
const SEPARATORS = ['\t', ',', ';'];
const QUOTED_CELL = /(?<=^|[\t,;])(?:"[^"]*")+/gm;
const NEEDS_QUOTES = /[",;\t\r\n]/;
const IN_QUOTES = /^"[^]*"$/;
/** Splitting by it keeps each character that can end a cell, or start or end a quotation. */
const DELIMITER = /(["\t,;\r\n])/;

function isQuotedByTemplate(cell: Piece[]): boolean {
  const pieces = cell.filter(({ text, isValue }) => text || isValue);
  const hasValueAtAnEnd = pieces[0]?.isValue || pieces.at(-1)?.isValue;
  return !hasValueAtAnEnd && IN_QUOTES.test(joinPieces(cell));
}

/** In the template's own text, drops the enclosing quotes and turns `""` into `"`. */
function unquote(piece: Piece): Piece {
  if (piece.isValue) return piece;
  return { text: piece.text.replace(/""?/g, (quotes) => quotes.slice(1)), isValue: false };
}

/** A formula that the template itself starts is meant. One that a value starts could be an injection. */
function isUnwantedFormula(cell: Piece[]): boolean {
  const text = joinPieces(cell);
  if (!FORMULA_START.test(text) || NUMBER.test(text)) return false;
  const first = cell.find((piece) => piece.text.trim() !== '');
  const isStartedByTemplate = first?.isValue === false && first.text.trimStart().startsWith('=');
  return !isStartedByTemplate;
}

function formatCell(cell: Piece[]): string {
  if (!cell.some(({ isValue }) => isValue)) return joinPieces(cell);
  const wasQuoted = isQuotedByTemplate(cell);
  const content = wasQuoted ? cell.map(unquote) : cell;
  const prefix = isUnwantedFormula(content) ? "'" : '';
  const text = prefix + joinPieces(content);
  return wasQuoted || NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/**
 * The separator that most of the template's own lines have outside quotes. One with a space after it is likely to be
 * prose, and so counts for less. So does one that only earlier lines have, as in a title.
 */
function separatorOf(pieces: Piece[]): string {
  const skeleton = pieces.map(({ text, isValue }) => (isValue ? 'x' : text)).join('');
  const lines = skeleton.replace(QUOTED_CELL, 'x').split('\n');
  const countLines = (pattern: RegExp): number => lines.filter((line) => pattern.test(line)).length;
  const candidates = SEPARATORS.map((separator) => ({
    separator,
    tight: countLines(new RegExp(`${separator}(?! )`)),
    any: countLines(new RegExp(separator)),
    last: lines.findLastIndex((line) => line.includes(separator)),
  }));
  const [best] = candidates.sort((a, b) => b.tight - a.tight || b.any - a.any || b.last - a.last);
  return best?.any ? best.separator : ',';
}

/** As for a reader, a quote counts only in a cell that starts with one. */
function startsWithQuote([first]: Piece[]): boolean {
  return !first || (!first.isValue && first.text.startsWith('"'));
}

function appendTemplateText(cell: Piece[], text: string): void {
  const last = cell.at(-1);
  if (last && !last.isValue) last.text += text;
  else cell.push({ text, isValue: false });
}

/** Quoting applies to a whole cell, which may hold several values, so it is done once the file is complete. */
export function toCsv(pieces: Piece[], separator = separatorOf(pieces)): string {
  const cellEnds = [separator, '\r', '\n'];
  let file = '';
  let cell: Piece[] = [];
  let isInQuotes = false;
  for (const piece of pieces) {
    if (piece.isValue) {
      cell.push(piece);
      continue;
    }
    for (const text of piece.text.split(DELIMITER).filter(Boolean)) {
      if (text === '"' && startsWithQuote(cell)) isInQuotes = !isInQuotes;
      if (!isInQuotes && cellEnds.includes(text)) {
        file += formatCell(cell) + text;
        cell = [];
      } else {
        appendTemplateText(cell, text);
      }
    }
  }
  return file + formatCell(cell);
}
