/** A cell that holds a tab, a quote or a line break comes in quotes. Any other quote, as in 6" pipe, is just a character. */
const CELL = /(?:"([^"]*(?:""[^"]*)*)"(?=\t|\r|\n|$)|([^\t\r\n]*))(\t|\r\n?|\n|$)/y;

/** Lines of cells. */
export type Grid = string[][];

export const isBlankCell = (cell: string): boolean => cell.trim() === '';

/** What a spreadsheet puts on the clipboard: tabs between cells, and a line for each row. A blank line is a row too. */
export function readGrid(text: string): Grid {
  const grid: Grid = [];
  let cells: string[] = [];
  let offset = 0;
  // A tab at the very end is followed by one more cell, but a line break there begins no row.
  while (offset < text.length || cells.length > 0) {
    CELL.lastIndex = offset;
    const [whole = '', quoted, bare = '', ending] = CELL.exec(text) ?? [];
    const needsQuotes = quoted !== undefined && /["\t\r\n]/.test(quoted);
    const asWritten = quoted === undefined ? bare : `"${quoted}"`;
    cells.push(needsQuotes ? quoted.replaceAll('""', '"') : asWritten);
    offset += whole.length;
    if (ending === '\t') continue;
    grid.push(cells);
    cells = [];
  }
  return grid;
}

export function widthOf(grid: Grid): number {
  return grid.reduce((widest, cells) => Math.max(widest, cells.length), 0);
}
