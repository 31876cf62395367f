import type { SheetToWrite } from '../../sheet.js';
import { addressOf } from '../../addresses.js';
import type { CellWriter } from './cell-writer.js';
import { columnsXml } from './columns.js';
import { LINK_NAMESPACE, MAIN_NAMESPACE, XML_DECLARATION } from './package-parts.js';

const FROZEN_HEADER = [
  '<sheetViews><sheetView tabSelected="1" workbookViewId="0">',
  '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>',
  '<selection pane="bottomLeft" activeCell="A2" sqref="A2"/>',
  '</sheetView></sheetViews>',
].join('');

interface WorksheetOptions {
  writer: CellWriter;
  /** The XML of the dropdowns. */
  rules: string;
  hasNotes: boolean;
  onProgress: (share: number) => void;
}

export function widthOfSheet({ columns, rows }: SheetToWrite): number {
  return rows.reduce((widest, { length }) => Math.max(widest, length), Math.max(1, columns.length));
}

/** Excel needs the elements in this order. */
export function* worksheetXml(sheet: SheetToWrite, options: WorksheetOptions): Generator<string> {
  const { columns, rows } = sheet;
  const { writer, rules, hasNotes, onProgress } = options;
  yield `${XML_DECLARATION}<worksheet xmlns="${MAIN_NAMESPACE}" xmlns:r="${LINK_NAMESPACE}">`;
  yield `<dimension ref="A1:${addressOf(rows.length, widthOfSheet(sheet) - 1)}"/>`;
  yield `${FROZEN_HEADER}${columnsXml(sheet)}<sheetData>`;

  const headers = columns.map(({ header, isRequired }, column) =>
    writer.text(addressOf(0, column), header, isRequired ? 'requiredHeader' : 'header'),
  );
  yield `<row r="1">${headers.join('')}</row>`;
  for (const [index, row] of rows.entries()) {
    const cells = row.map((cell, column) => writer.cell(addressOf(index + 1, column), cell));
    onProgress(index / rows.length);
    yield `<row r="${index + 2}">${cells.join('')}</row>`;
  }

  yield `</sheetData>${rules}`;
  if (hasNotes) yield '<legacyDrawing r:id="rId1"/>';
  yield '</worksheet>';
}
