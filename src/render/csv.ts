/** A part of a file: the template's own text, or a value that it printed. */
export interface Piece {
  text: string;
  isValue: boolean;
}

/** How a spreadsheet recognises a formula. The full-width signs count too. */
const FORMULA_START = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const NEEDS_QUOTES = /[",;\t\r\n]/;
const IN_QUOTES = /^"[^]*"$/;
/** Splitting by it keeps each character that can end a cell, or start or end a quotation. */
const DELIMITER = /(["\t,;\r\n])/;

function joinPieces(pieces: Piece[]): string {
  return pieces.map(({ text }) => text).join('');
}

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

/** The separator that the template's own first line uses. */
function separatorOf(pieces: Piece[]): string {
  const templateText = joinPieces(pieces.filter(({ isValue }) => !isValue));
  const [firstLine = ''] = templateText.trimStart().split('\n');
  return ['\t', ',', ';'].find((character) => firstLine.includes(character)) ?? ',';
}

function appendTemplateText(cell: Piece[], text: string): void {
  const last = cell.at(-1);
  if (last && !last.isValue) last.text += text;
  else cell.push({ text, isValue: false });
}

/** Quoting applies to a whole cell, which may hold several values, so it is done once the file is complete. */
export function toCsv(pieces: Piece[]): string {
  const cellEnds = [separatorOf(pieces), '\r', '\n'];
  let file = '';
  let cell: Piece[] = [];
  let isInQuotes = false;
  for (const piece of pieces) {
    if (piece.isValue) {
      cell.push(piece);
      continue;
    }
    for (const text of piece.text.split(DELIMITER)) {
      if (text === '"') isInQuotes = !isInQuotes;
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
