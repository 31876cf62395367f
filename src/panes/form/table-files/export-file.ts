import { download } from '../../../dom/files.js';
import { tableImportTexts } from '../../../locales/features/table-import.js';
import type { Translate } from '../../../locales/translate.js';
import { fieldTitle } from '../../../present/labels.js';
import type { RecordField } from '../../../record/field.js';
import { writeCsv } from '../../../sheets/csv/write-csv.js';
import { exportRows } from '../../../sheets/table/export-rows.js';
import { titleAt } from '../../../sheets/table/fields.js';
import { writeXlsx } from '../../../sheets/xlsx/index.js';
import { reasonOf } from './reason.js';
import type { TransferReport } from './table-access.js';

export type ExportFormat = 'CSV' | 'xlsx';

/** Anything but letters, digits and hyphens. Some file system refuses much of it. */
const NOT_IN_FILE_NAME = /[^\p{L}\p{M}\p{N}-]+/gu;
const LONGEST_FILE_NAME = 60;

function fileName(title: string, format: ExportFormat): string {
  const name = title.replace(NOT_IN_FILE_NAME, ' ').slice(0, LONGEST_FILE_NAME).trim();
  return `${name || 'table'}.${format.toLowerCase()}`;
}

/** Downloads a list as a file, and says what that lacks. */
export async function exportFile(list: RecordField, format: ExportFormat, base: Translate): Promise<TransferReport> {
  const translate = tableImportTexts(base);
  const title = fieldTitle(list, translate);
  try {
    const { sheet, leftOut } = exportRows(list, title);
    const content = await (format === 'CSV' ? writeCsv(sheet) : writeXlsx(sheet));
    download(fileName(title, format), content as BlobPart);
    const done = translate('exportDone', { count: sheet.rows.length });
    const fields = leftOut.map((path) => titleAt(list, path, translate)).join(', ');
    return { text: fields ? `${done} ${translate('exportLacks', { fields })}` : done };
  } catch (error) {
    return { text: translate('exportFailed', { reason: reasonOf(error, base) }), isFailure: true };
  }
}
