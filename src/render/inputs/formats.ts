/** The documents besides JSON and YAML that templates can be given. Each parser loads only for its own format. */
import { copyJson } from '../../source/copy.js';
import { decode, decodeDeclared } from '../../source/decode.js';
import type { ExactValue } from '../../source/exact-value.js';
import { InputError } from '../../source/input-error.js';
import { MAX_BYTES, MAX_DEPTH, MAX_MEGABYTES } from '../../source/limits.js';
import { Lines } from '../../source/lines.js';
import { InputSyntaxError, withPlainCause } from './syntax-error.js';

interface InputFormat {
  endings: RegExp;
  /** How such a file starts, for standard input and for an ending that tells nothing. */
  start?: RegExp;
  load(): Promise<{ read(text: string): unknown }>;
}

const FORMATS: readonly InputFormat[] = [
  { endings: /\.xml$/i, start: /^\s*<(?!!doctype html|html)/i, load: () => import('./xml.js') },
  {
    endings: /\.(graphqls?|gql)$/i,
    start: /^(\s|#.*\n)*("""|(extend +)?(type|schema|enum|interface|input|scalar|union) +[\w{][^:\n]*(\{|$))/,
    load: () => import('./graphql.js'),
  },
  { endings: /\.toml$/i, load: () => import('./toml.js') },
];

const XML_ENCODING = /^<\?xml[^>]*encoding=["']([\w-]+)/;
const START_BYTES = 4096;

function formatOf(file: string, start: string): InputFormat | undefined {
  if (/\.(json|ya?ml)$/i.test(file)) return undefined;
  return FORMATS.find(({ endings }) => endings.test(file)) ?? FORMATS.find((format) => format.start?.test(start));
}

/** Gives the document, or its error with the lines that the position is in. Nothing for JSON and YAML. */
export async function readOtherFormat(
  bytes: Uint8Array,
  file: string,
): Promise<{ exact: ExactValue; isEncodingGuessed: boolean } | { error: InputSyntaxError; lines: Lines } | undefined> {
  const start = decode(bytes.subarray(0, START_BYTES)).text;
  const format = formatOf(file, start);
  if (!format) return undefined;
  if (bytes.length > MAX_BYTES) {
    return {
      error: new InputSyntaxError(`The file is larger than the limit of ${MAX_MEGABYTES} MB`),
      lines: new Lines(''),
    };
  }
  const declared = XML_ENCODING.exec(start)?.[1];
  const decoded = decode(bytes);
  const text = decodeDeclared(bytes, declared) ?? decoded.text;
  const isEncodingGuessed = decoded.encoding === 'Windows-1252' && /^utf/i.test(declared ?? 'utf-8');
  const { read } = await format.load();
  try {
    // Copying checks the depth.
    return { exact: copyJson(read(text)), isEncodingGuessed };
  } catch (error) {
    if (error instanceof InputSyntaxError) return { error: withPlainCause(error, text), lines: new Lines(text) };
    if (!(error instanceof RangeError || error instanceof InputError)) throw error;
    const isTooDeep = error instanceof RangeError || error.key === 'tooDeep';
    const message = isTooDeep ? `This is nested deeper than the limit of ${MAX_DEPTH} levels` : error.message;
    return { error: new InputSyntaxError(message), lines: new Lines(text) };
  }
}
