/** A file as a text in the record, and back. */

import { fileNameIn } from '../file-fields.js';

/** A data URL with the file's name, as react-jsonschema-form writes it; one without, as json-editor does; or bare base64. */
export type FileEncoding = 'named-data-url' | 'data-url' | 'base64';

export interface StoredFile {
  /** Empty where the text does not tell. */
  name: string;
  /** In lower case. Empty where the text does not tell. */
  type: string;
  size: number;
  /** Decodes the content. */
  bytes(): Uint8Array<ArrayBuffer>;
}

const UNKNOWN_TYPE = 'application/octet-stream';
/** A data URL up to its comma: the media type, and then the parameters. */
const DATA_URL_HEADER = /^data:([^;,]*)(;[^,]*)?,/i;
/** Line breaks are allowed, as MIME and the `base64` command write them. So is the URL-safe alphabet. */
const NOT_BASE64 = /[^\w+/\r\n-]/;
const PERCENT_ESCAPE = /%([\da-f]{2})/gi;

/** How the base64 of a common kind of file begins. */
const SIGNATURES = [
  ['iVBORw0KGg', 'image/png'],
  ['/9j/', 'image/jpeg'],
  ['R0lGOD', 'image/gif'],
  ['JVBERi', 'application/pdf'],
] as const;

type Content = Pick<StoredFile, 'size' | 'bytes'>;

function bytesIn(binary: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

function base64Content(text: string): Content | undefined {
  const trimmed = text.trimEnd();
  const padding = /=*$/.exec(trimmed.slice(-2))?.[0].length ?? 0;
  const lines = trimmed.slice(0, trimmed.length - padding);
  if (NOT_BASE64.test(lines)) return undefined;
  const digits = lines.replaceAll('\n', '').replaceAll('\r', '');
  // One digit is less than a byte.
  if (digits.length % 4 === 1) return undefined;
  return {
    size: Math.floor((digits.length * 3) / 4),
    bytes: () => bytesIn(atob(digits.replaceAll('-', '+').replaceAll('_', '/'))),
  };
}

/** The content of a data URL that is not in base64. */
function escapedContent(text: string): Content {
  const unescaped = (_: string, hex: string): string => String.fromCharCode(parseInt(hex, 16));
  const utf8 = Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join('');
  const binary = utf8.replace(PERCENT_ESCAPE, unescaped);
  return { size: binary.length, bytes: () => bytesIn(binary) };
}

function readBareBase64(text: string): StoredFile | undefined {
  const content = base64Content(text);
  const type = SIGNATURES.find(([start]) => text.startsWith(start))?.[1] ?? '';
  return content && { name: '', type, ...content };
}

/** Nothing for a text that is not a file. A data URL is read whatever the encoding. */
export function readStoredFile(text: string, encoding: FileEncoding): StoredFile | undefined {
  const header = DATA_URL_HEADER.exec(text);
  if (!header) return encoding === 'base64' ? readBareBase64(text) : undefined;
  const [whole, type = '', parameters = ''] = header;
  const data = text.slice(whole.length);
  const content = parameters.toLowerCase().endsWith(';base64') ? base64Content(data) : escapedContent(data);
  return content && { name: fileNameIn(whole), type: type.toLowerCase(), ...content };
}

/** What comes before the base64 of a file. */
export function headerFor({ name, type }: Pick<File, 'name' | 'type'>, encoding: FileEncoding): string {
  if (encoding === 'base64') return '';
  const nameParameter = encoding === 'named-data-url' ? `;name=${encodeURIComponent(name)}` : '';
  return `data:${type || UNKNOWN_TYPE}${nameParameter};base64,`;
}

/** A multiple of three, so that no piece but the last is padded, and few enough to be the arguments of one call. */
const PIECE_BYTES = 3 * 8192;

/** The text to store for a file. */
export async function encodeFile(file: File, encoding: FileEncoding): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const pieces = [headerFor(file, encoding)];
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    const binary: string = Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + PIECE_BYTES));
    pieces.push(btoa(binary));
  }
  return pieces.join('');
}
