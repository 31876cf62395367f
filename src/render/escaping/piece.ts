/** A part of a file: the template's own text, or a value that it printed. */
export interface Piece {
  text: string;
  isValue: boolean;
  /** A `text` must not be read as a number or a truth value. A `list` has commas between its items. */
  kind?: 'text' | 'list' | undefined;
}

export function joinPieces(pieces: Piece[]): string {
  return pieces.map(({ text }) => text).join('');
}
