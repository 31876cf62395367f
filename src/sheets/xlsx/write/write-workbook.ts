import { createCheckpoint } from '../../checkpoint.js';
import { MAX_COLUMNS, MAX_ROWS } from '../../limits.js';
import type { SheetProgress, SheetToWrite } from '../../sheet.js';
import { checkCellCount, checkPlace } from '../workbook-error.js';
import { CellWriter } from './cell-writer.js';
import { Dropdowns } from './dropdowns.js';
import { noteParts } from './notes.js';
import { contentTypesXml, relationshipsXml, WORKBOOK_PATH, workbookXml, type Part } from './package-parts.js';
import { stylesXml } from './styles.js';
import { widthOfSheet, worksheetXml } from './worksheet.js';
import { ZipWriter } from './zip-writer.js';

const LONGEST_NAME = 31;
const NOT_IN_NAME = /[[\]:*?/\\\p{Cc}\p{Cs}]/gu;
const OUTER_QUOTES_AND_SPACES = /^[' ]+|[' ]+$/g;
/** Excel keeps this name for itself. */
const RESERVED_NAME = /^history$/i;
/** About how much of the time goes to the rows. The rest goes to their texts. */
const SHARE_OF_ROWS = 0.8;

/** The nearest name that Excel allows for a sheet. */
function allowedName(name: string): string {
  const allowed = name.slice(0, LONGEST_NAME).replace(NOT_IN_NAME, ' ').replace(OUTER_QUOTES_AND_SPACES, '');
  return RESERVED_NAME.test(allowed) ? `${allowed} 1` : allowed || 'Sheet1';
}

/** The reader's limits, so that a sheet which is written can be read back. The place is the first one past them. */
function checkLimits(sheet: SheetToWrite): void {
  checkPlace(Math.min(sheet.rows.length, MAX_ROWS), 0);
  checkPlace(0, Math.min(widthOfSheet(sheet) - 1, MAX_COLUMNS));
  checkCellCount(sheet.rows.reduce((sum, row) => sum + row.findLastIndex(Boolean) + 1, sheet.columns.length));
}

/** The parts in the order in which they must be made: the strings are known only after the sheets. */
function partsOf(sheet: SheetToWrite, onProgress: (share: number) => void): [path: string, xml: Iterable<string>][] {
  const name = allowedName(sheet.name);
  const writer = new CellWriter();
  const dropdowns = new Dropdowns(sheet.columns, name.toLowerCase() === 'choices' ? 'Lists' : 'Choices');
  const notes = noteParts(sheet.columns);
  const rows = worksheetXml(sheet, {
    writer,
    rules: dropdowns.rulesXml(),
    hasNotes: notes.length > 0,
    onProgress: (share) => onProgress(share * SHARE_OF_ROWS),
  });
  const strings = writer.sharedStrings((share) => onProgress(SHARE_OF_ROWS + share * (1 - SHARE_OF_ROWS)));

  const names = [name];
  const linked: Part[] = [{ path: 'xl/worksheets/sheet1.xml', kind: 'worksheet', content: rows }];
  if (dropdowns.needsSheet) {
    names.push(dropdowns.sheetName);
    linked.push({ path: 'xl/worksheets/sheet2.xml', kind: 'worksheet', content: dropdowns.sheetXml(writer) });
  }
  linked.push({ path: 'xl/styles.xml', kind: 'styles', content: [stylesXml()] });
  linked.push({ path: 'xl/sharedStrings.xml', kind: 'sharedStrings', content: strings });

  const all = [...linked, ...notes];
  const parts: [string, Iterable<string>][] = [
    ['[Content_Types].xml', [contentTypesXml(all)]],
    ['_rels/.rels', [relationshipsXml([{ path: WORKBOOK_PATH, kind: 'officeDocument' }])]],
    [WORKBOOK_PATH, [workbookXml(names)]],
    ['xl/_rels/workbook.xml.rels', [relationshipsXml(linked, (path) => path.replace('xl/', ''))]],
  ];
  if (notes.length) {
    parts.push(['xl/worksheets/_rels/sheet1.xml.rels', [relationshipsXml(notes, (path) => path.replace('xl', '..'))]]);
  }
  for (const { path, content } of all) parts.push([path, content]);
  return parts;
}

export async function writeWorkbook(sheet: SheetToWrite, progress: SheetProgress): Promise<Uint8Array> {
  checkLimits(sheet);
  const checkpoint = createCheckpoint(progress);
  let done = 0;
  const parts = partsOf(sheet, (share) => {
    done = share;
  });
  const zip = new ZipWriter(() => checkpoint(done));
  for (const [path, xml] of parts) await zip.add(path, xml);
  await checkpoint(1);
  return zip.end();
}
