import { WorkbookError } from '../workbook-error.js';

const ZIP_START = [0x50, 0x4b];
/** The container of older Office files, which encrypted workbooks use too. */
const OLE_START = [0xd0, 0xcf, 0x11, 0xe0];
/** Its streams are listed in records of this length, each starting with a name in UTF-16. */
const OLE_RECORD_LENGTH = 128;
const ENCRYPTED_STREAM = [...'EncryptedPackage'].flatMap((letter) => [letter.charCodeAt(0), 0]);

/** An OpenDocument file starts with its media type, not packed. */
const ODS_TYPE = 'application/vnd.oasis.opendocument.spreadsheet';
const ODS_HEAD_LENGTH = 200;

function hasAt(bytes: Uint8Array, at: number, expected: readonly number[]): boolean {
  return expected.every((byte, index) => bytes[at + index] === byte);
}

function isEncrypted(bytes: Uint8Array): boolean {
  for (let at = 0; at < bytes.length; at += OLE_RECORD_LENGTH) {
    if (hasAt(bytes, at, ENCRYPTED_STREAM)) return true;
  }
  return false;
}

/** Refuses, by name, the files that people take for xlsx workbooks. */
export function refuseOtherFormats(bytes: Uint8Array): void {
  if (hasAt(bytes, 0, OLE_START)) throw new WorkbookError(isEncrypted(bytes) ? 'xlsxEncrypted' : 'xlsxOldFormat');
  if (!hasAt(bytes, 0, ZIP_START)) throw new WorkbookError('xlsxNoWorkbook');
  const head = String.fromCharCode(...bytes.subarray(0, ODS_HEAD_LENGTH));
  if (head.includes(ODS_TYPE)) throw new WorkbookError('xlsxOtherFormat', { ending: '.ods' });
}
