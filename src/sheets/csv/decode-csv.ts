import { decode } from '../../source/decode.js';
import { SheetError } from '../sheet-error.js';

export interface CsvText {
  text: string;
  guessedEncoding?: string;
}

/** How much of a file's start tells what kind of file it is. */
const SAMPLE_LENGTH = 8192;
// eslint-disable-next-line no-control-regex -- These are what tells binary data from text.
const CONTROL_CHARACTER = /[\x01-\x08\x0e-\x19]/g;
const MAX_CONTROL_SHARE = 0.02;
/** An object with a key, alone or in a list. This finds JSON Lines and JSON that is cut off, too. */
const JSON_OBJECT_START = /^[\s[]*\{\s*"[^"\n]*"\s*:/;
const MARKUP_START = /^\s*<(?:!doctype|!--|\?xml|(?:html|head|body|meta|table|div|script|style|title|h1)[\s>])/i;
const END_OF_FILE_MARK = '\x1a';

/** Separators, digits and line breaks have a zero byte in UTF-16, all on one side, in whatever script the rest is. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  const zerosAt = (side: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const even = zerosAt(0);
  const odd = zerosAt(1);
  const isCommon = Math.max(even, odd) > sample.length / 50;
  if (isCommon && odd > 2 * even) return 'UTF-16LE';
  if (isCommon && even > 2 * odd) return 'UTF-16BE';
  return undefined;
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new SheetError('sheetUnknownEncoding', { encoding });
  }
}

function decodeAs(bytes: Uint8Array, encoding: string): string {
  const decoder = decoderFor(encoding);
  try {
    const text = decoder.decode(bytes);
    if (decoder.encoding !== 'windows-1252') return text;
    // Some releases of Node decode it as Latin-1, which lacks these letters.
    return text.replace(/[\x80-\x9f]/g, (byte) => decode(Uint8Array.of(byte.charCodeAt(0))).text);
  } catch {
    throw new SheetError('sheetWrongEncoding', { encoding });
  }
}

function decodeDetected(bytes: Uint8Array): CsvText {
  const { text, encoding } = decode(bytes);
  return encoding === 'Windows-1252' ? { text, guessedEncoding: encoding } : { text };
}

function decodeUnmarked(bytes: Uint8Array, encoding: string | undefined): CsvText {
  if (encoding) return { text: decodeAs(bytes, encoding) };
  const start = decode(bytes.subarray(0, 4));
  if (start.encoding === 'UTF-32') return decodeDetected(bytes);
  const utf16 = unmarkedUtf16(bytes);
  if (utf16) return { text: decodeAs(bytes, utf16) };
  if (bytes.includes(0)) throw new SheetError('sheetIsBinary');
  return decodeDetected(bytes);
}

function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const controlCount = sample.match(CONTROL_CHARACTER)?.length ?? 0;
  const hasManyControls = controlCount > Math.max(1, sample.length * MAX_CONTROL_SHARE);
  return hasManyControls || text.includes('\0') || text.startsWith('%PDF-');
}

function isJson(text: string): boolean {
  if (JSON_OBJECT_START.test(text.slice(0, SAMPLE_LENGTH))) return true;
  if (!/^\s*[[{]/.test(text)) return false;
  try {
    JSON.parse(text);
    return true;
  } catch {
    // A header such as `[id],[name]` starts like JSON.
    return false;
  }
}

/** The text of a file, which is refused if it is of another kind. A byte-order mark overrules `encoding`. */
export function decodeCsv(bytes: Uint8Array, encoding?: string): CsvText {
  const isMarked = decode(bytes.subarray(0, 4)).hasByteOrderMark;
  const decoded = isMarked ? decodeDetected(bytes) : decodeUnmarked(bytes, encoding);
  const { text } = decoded;
  if (!isMarked && isBinary(text)) throw new SheetError('sheetIsBinary');
  if (isJson(text)) throw new SheetError('sheetIsJson');
  if (MARKUP_START.test(text)) throw new SheetError('sheetIsMarkup');
  return text.endsWith(END_OF_FILE_MARK) ? { ...decoded, text: text.slice(0, -1) } : decoded;
}
