import { createCheckpoint } from '../../checkpoint.js';
import { MAX_SHEET_BYTES, MAX_SHEET_MEGABYTES } from '../../limits.js';
import type { Sheet, SheetProgress } from '../../sheet.js';
import { WorkbookError } from '../workbook-error.js';
import { Archive } from './archive.js';
import type { CellContext } from './cells.js';
import { Grid, type Usage } from './grid.js';
import { refuseOtherFormats } from './other-formats.js';
import { readWorkbookParts, type Tab } from './workbook-parts.js';
import { SheetHandler } from './sheet-handler.js';
import { readFormats, readStrings } from './tables.js';

async function readSheet(archive: Archive, tab: Tab, context: CellContext, usage: Usage): Promise<Sheet> {
  const { name, path, isHidden } = tab;
  const grid = new Grid(usage);
  try {
    await archive.parse(path, new SheetHandler(grid, context));
  } catch (error) {
    if (error instanceof WorkbookError) error.place.sheet = name;
    throw error;
  }
  return { name, rows: grid.rows(), epoch: context.calendar.epoch, isHidden };
}

export async function readWorkbook(bytes: Uint8Array, progress: SheetProgress): Promise<Sheet[]> {
  if (bytes.length > MAX_SHEET_BYTES) throw new WorkbookError('sheetTooLarge', { limit: MAX_SHEET_MEGABYTES });
  refuseOtherFormats(bytes);
  const checkpoint = createCheckpoint(progress);
  const archive = new Archive(bytes, checkpoint);
  const { tabs, stringsPath, stylesPath, calendar } = await readWorkbookParts(archive);
  archive.expect([stringsPath, stylesPath, ...tabs.map(({ path }) => path)].filter((path) => path !== undefined));

  const context: CellContext = {
    strings: stringsPath ? await readStrings(archive, stringsPath) : [],
    formats: stylesPath ? await readFormats(archive, stylesPath) : [],
    calendar,
  };
  const usage: Usage = { cells: 0, characters: 0 };
  const sheets: Sheet[] = [];
  for (const tab of tabs) sheets.push(await readSheet(archive, tab, context, usage));
  await checkpoint(1);
  return sheets;
}
