import { MAX_ROW_LENGTH } from '../limits.js';
import { SheetError } from '../sheet-error.js';
import { patternFor, quotedCellReader } from './quoted-cell.js';

export interface StandardRow {
  /** Without its line ending. */
  text: string;
  /** The index in the file's text at which the next row starts. */
  end: number;
}

/**
 * Each row as RFC 4180 writes it. The parser knows one line ending for a whole file, and after a stray quote it
 * takes the next rows for part of that cell. Line breaks inside quotes are left as they are.
 */
export function* standardRows(text: string, separator: string): Generator<StandardRow> {
  const readQuotedCell = quotedCellReader(text, separator);
  // A line ending, or a quote that has only spaces before it in its cell.
  const nextStop = new RegExp(`\\r\\n?|\\n|"(?<=(?:^|[${patternFor(separator)}\\r\\n])( *?)")`, 'g');
  let row = 1;
  let rowStart = 0;
  let rewritten = '';
  let rewrittenTo = 0;

  while (rowStart < text.length) {
    const stop = nextStop.exec(text);
    const index = stop?.index ?? text.length;
    if (index - rowStart > MAX_ROW_LENGTH) throw new SheetError('sheetRowTooLong', { limit: MAX_ROW_LENGTH }, { row });

    const spaces = stop?.[1];
    if (spaces === undefined) {
      const end = stop ? nextStop.lastIndex : text.length;
      yield { text: rewritten + text.slice(rewrittenTo, index), end };
      row++;
      rowStart = end;
      rewritten = '';
      rewrittenTo = end;
      continue;
    }

    const cell = readQuotedCell(index);
    if (!cell) throw new SheetError('sheetUnclosedQuote', {}, { row });
    nextStop.lastIndex = cell.end;
    if (spaces || cell.standardForm) {
      rewritten += text.slice(rewrittenTo, index - spaces.length) + (cell.standardForm ?? text.slice(index, cell.end));
      rewrittenTo = cell.end;
    }
  }
}
