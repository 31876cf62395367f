/** A part of a file: the template's own text, or a value that it printed. */
export interface Piece {
  text: string;
  isValue: boolean;
}

const isFormula = (text: string): boolean =>
  /^(\s*[=+\-@＝＋－＠]|[\t\r])/.test(text) && !/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text);

function cellOf(pieces: Piece[]): string {
  const written = pieces.map(({ text }) => text).join('');
  if (!pieces.some(({ isValue }) => isValue)) return written;
  const own = pieces.filter(({ text, isValue }) => text || isValue);
  const isQuoted = [own[0], own.at(-1)].every((piece) => !piece?.isValue) && /^"[^]*"$/.test(written);
  const parts = pieces.map(({ text, isValue }) =>
    isQuoted && !isValue ? text.replace(/""?/g, (quotes) => quotes.slice(1)) : text,
  );
  // A formula that the template itself starts is its author's wish.
  const isOwnFormula = pieces.some(
    ({ isValue }, index) =>
      !isValue && parts.slice(0, index).join('').trim() === '' && /^\s*=/.test(parts[index] ?? ''),
  );
  const text = (isFormula(parts.join('')) && !isOwnFormula ? "'" : '') + parts.join('');
  return isQuoted || /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Quoting belongs to a whole cell, which may be several values with text between, so it is done once the file is whole. */
export function toCsv(pieces: Piece[]): string {
  const ownText = pieces.map(({ text, isValue }) => (isValue ? '' : text)).join('');
  const [firstLine = ''] = ownText.trimStart().split('\n');
  const separator = ['\t', ',', ';'].find((character) => firstLine.includes(character)) ?? ',';
  let file = '';
  let cell: Piece[] = [];
  let isInQuotes = false;
  for (const piece of pieces) {
    for (const text of piece.isValue ? [piece.text] : piece.text.split(/(["\t,;\r\n])/)) {
      const endsCell = !piece.isValue && !isInQuotes && (text === separator || text === '\r' || text === '\n');
      if (!piece.isValue && text === '"') isInQuotes = !isInQuotes;
      if (endsCell) [file, cell] = [file + cellOf(cell) + text, []];
      else if (!piece.isValue && cell.at(-1)?.isValue === false) (cell.at(-1) as Piece).text += text;
      else cell.push({ text, isValue: piece.isValue });
    }
  }
  return file + cellOf(cell);
}
