export interface Decoded {
  text: string;
  /** `Windows-1252` is a guess: the fallback for bytes that are not valid UTF-8. */
  encoding: 'UTF-8' | 'UTF-16' | 'UTF-32' | 'Windows-1252';
  hasByteOrderMark: boolean;
}

/** Bytes 0x80 to 0x9f. Some releases of Node decode Windows-1252 as Latin-1, which has no letters there. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
/** A UTF-8 character of two, three or four bytes, read as Latin-1. */
const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
/** A call takes only so many arguments. */
const CHUNK = 8192;
const MAX_CODE_POINT = 0x10ffff;
const REPLACEMENT_CHARACTER = 0xfffd;

function fromCodes(codes: Uint8Array | Uint32Array): string {
  let text = '';
  // Spreading a typed array is several times slower.
  for (let start = 0; start < codes.length; start += CHUNK)
    text += Reflect.apply(String.fromCodePoint, undefined, codes.subarray(start, start + CHUNK)) as string;
  return text;
}

/** A file that is mostly UTF-8, with a few bytes pasted in from elsewhere, keeps its UTF-8. */
function fromLegacy(bytes: Uint8Array): string {
  const latin1 = fromCodes(bytes);
  const otherByteCount = latin1.replace(UTF8_SEQUENCE, '').replace(/[^\x80-\xff]+/g, '').length;
  const isMostlyUtf8 = (latin1.match(UTF8_SEQUENCE)?.length ?? 0) > otherByteCount;
  const utf8 = new TextDecoder();
  const decodeSequence = (sequence: string): string =>
    utf8.decode(Uint8Array.from(sequence, (byte) => byte.charCodeAt(0)));
  const text = isMostlyUtf8 ? latin1.replace(UTF8_SEQUENCE, decodeSequence) : latin1;
  return text.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}

function fromUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const codes = Uint32Array.from({ length: bytes.length >> 2 }, (_, index) =>
    view.getUint32(index * 4, isLittleEndian),
  );
  return fromCodes(codes.map((code) => (code > MAX_CODE_POINT ? REPLACEMENT_CHARACTER : code)));
}

function decodeBytes(bytes: Uint8Array): [text: string, encoding: Decoded['encoding']] {
  // JSON and YAML start with an ASCII character, so the zeros around it tell the encoding where no mark does.
  const [a, b, c, d] = bytes;
  const isLittleEndian = (a === 0xff && b === 0xfe) || (Boolean(a) && b === 0);
  const isUtf32LittleEndian = isLittleEndian && c === 0 && d === 0;
  const isUtf32BigEndian = a === 0 && b === 0 && Boolean(d);
  if (isUtf32LittleEndian || isUtf32BigEndian) return [fromUtf32(bytes, isLittleEndian), 'UTF-32'];

  const isUtf16BigEndian = (a === 0xfe && b === 0xff) || (a === 0 && Boolean(b));
  if (isLittleEndian || isUtf16BigEndian) {
    const decoder = new TextDecoder(isLittleEndian ? 'utf-16le' : 'utf-16be', { ignoreBOM: true });
    return [decoder.decode(bytes), 'UTF-16'];
  }
  try {
    return [new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes), 'UTF-8'];
  } catch {
    // "ï»¿" is UTF-8's byte-order mark, read as Windows-1252.
    return [fromLegacy(bytes).replace(/^ï»¿/, '\ufeff'), 'Windows-1252'];
  }
}

/** A file's text, without its byte-order mark. */
export function decode(input: string | Uint8Array): Decoded {
  const [text, encoding] = typeof input === 'string' ? [input, 'UTF-8' as const] : decodeBytes(input);
  const hasByteOrderMark = text.startsWith('\ufeff');
  return { text: hasByteOrderMark ? text.slice(1) : text, encoding, hasByteOrderMark };
}

/** Servers declare Latin-1 by default, also for UTF-8, and `decode` tells these encodings apart by itself. */
const DETECTED_ENCODING = /^(utf-|windows-1252)/;

/** The text in the charset that a server declared. Nothing if it is unknown, or if `decode` knows better. */
export function decodeDeclared(bytes: Uint8Array, charset: string | undefined): string | undefined {
  if (!charset || decode(bytes.subarray(0, 4)).hasByteOrderMark) return undefined;
  try {
    const decoder = new TextDecoder(charset);
    return DETECTED_ENCODING.test(decoder.encoding) ? undefined : decoder.decode(bytes);
  } catch {
    return undefined;
  }
}
