const LETTERS = 26;
const CODE_OF_A = 65;

/** Such as `B12`, with or without dollar signs. */
const ADDRESS = /^\$?([A-Z]{1,3})\$?([1-9]\d{0,8})$/i;

/** Both count from 0. */
export interface CellAddress {
  row: number;
  column: number;
}

/** What a spreadsheet calls a column: A for 1, and AA for 27. */
export function columnLetters(column: number): string {
  if (column < 1) return '';
  const last = String.fromCharCode(CODE_OF_A + ((column - 1) % LETTERS));
  return columnLetters(Math.floor((column - 1) / LETTERS)) + last;
}

export function addressOf(row: number, column: number): string {
  return `${columnLetters(column + 1)}${row + 1}`;
}

export function placeOf(address: string): CellAddress | undefined {
  const [, letters, row] = ADDRESS.exec(address) ?? [];
  if (!letters) return undefined;
  let column = 0;
  for (const letter of letters.toUpperCase()) column = column * LETTERS + letter.charCodeAt(0) - CODE_OF_A + 1;
  return { row: Number(row) - 1, column: column - 1 };
}
