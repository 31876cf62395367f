// fflate can list a zip only by unpacking whole entries at once, or by guessing where each ends. This reads the list
// at the end of the file, so that entries can be unpacked in any order and a piece at a time.
import { damaged, WorkbookError } from '../workbook-error.js';

export interface ZipEntry {
  packed: Uint8Array;
  isDeflated: boolean;
  /** What the file says of the unpacked bytes. */
  size: number;
  crc: number;
}

const SIGNATURES = { local: 0x04034b50, entry: 0x02014b50, end: 0x06054b50, zip64Locator: 0x07064b50 };
const LENGTHS = { local: 30, entry: 46, end: 22, zip64Locator: 20, longestComment: 0xffff };
const METHODS = { stored: 0, deflated: 8 };
const ENCRYPTED_FLAG = 1;
/** Stands for a number that is in the entry's Zip64 field. */
const IN_ZIP64 = 0xffffffff;
const ZIP64_FIELD = 1;

class ZipView {
  readonly #view: DataView;

  constructor(readonly bytes: Uint8Array) {
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** An unsigned number of so many bytes. */
  number(at: number, length: 2 | 4 | 8): number {
    if (at < 0 || at + length > this.bytes.length) throw damaged();
    if (length === 8) return Number(this.#view.getBigUint64(at, true));
    return length === 4 ? this.#view.getUint32(at, true) : this.#view.getUint16(at, true);
  }
}

function findDirectory(zip: ZipView): number {
  const last = zip.bytes.length - LENGTHS.end;
  for (let at = last; at >= Math.max(0, last - LENGTHS.longestComment); at--) {
    if (zip.number(at, 4) !== SIGNATURES.end) continue;
    const locator = at - LENGTHS.zip64Locator;
    const isZip64 = locator >= 0 && zip.number(locator, 4) === SIGNATURES.zip64Locator;
    return isZip64 ? zip.number(zip.number(locator + 8, 8) + 48, 8) : zip.number(at + 16, 4);
  }
  throw new WorkbookError('xlsxCutOff');
}

function findZip64Numbers(zip: ZipView, start: number, length: number): number {
  for (let at = start; at < start + length; at += 4 + zip.number(at + 2, 2)) {
    if (zip.number(at, 2) === ZIP64_FIELD) return at + 4;
  }
  throw damaged();
}

function readEntry(zip: ZipView, at: number): ZipEntry {
  if (zip.number(at + 8, 2) & ENCRYPTED_FLAG) throw new WorkbookError('xlsxEncrypted');
  const method = zip.number(at + 10, 2);
  if (method !== METHODS.stored && method !== METHODS.deflated) throw damaged();

  let zip64At: number | undefined;
  const wideNumber = (offset: number): number => {
    const short = zip.number(at + offset, 4);
    if (short !== IN_ZIP64) return short;
    zip64At ??= findZip64Numbers(zip, at + LENGTHS.entry + zip.number(at + 28, 2), zip.number(at + 30, 2));
    zip64At += 8;
    return zip.number(zip64At - 8, 8);
  };
  // In the order of the Zip64 field.
  const size = wideNumber(24);
  const packedSize = wideNumber(20);
  const local = wideNumber(42);

  if (zip.number(local, 4) !== SIGNATURES.local) throw damaged();
  const start = local + LENGTHS.local + zip.number(local + 26, 2) + zip.number(local + 28, 2);
  const packed = zip.bytes.subarray(start, start + packedSize);
  return { packed, isDeflated: method === METHODS.deflated, size, crc: zip.number(at + 16, 4) };
}

/** Names in a workbook ignore case, and some writers use backslashes or start with a slash. */
function normalize(name: string): string {
  return name.toLowerCase().replaceAll('\\', '/').replace(/^\//, '');
}

/** Gives a function that finds an entry by its name. */
export function openZip(bytes: Uint8Array): (name: string) => ZipEntry | undefined {
  const zip = new ZipView(bytes);
  const decoder = new TextDecoder();
  const positions = new Map<string, number>();
  let at = findDirectory(zip);
  while (zip.number(at, 4) === SIGNATURES.entry) {
    const nameEnd = at + LENGTHS.entry + zip.number(at + 28, 2);
    positions.set(normalize(decoder.decode(bytes.subarray(at + LENGTHS.entry, nameEnd))), at);
    at = nameEnd + zip.number(at + 30, 2) + zip.number(at + 32, 2);
  }
  return (name) => {
    const position = positions.get(normalize(name));
    return position === undefined ? undefined : readEntry(zip, position);
  };
}
