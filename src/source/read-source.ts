import { decode } from './decode.js';
import { MAX_BYTES, MAX_MEGABYTES } from './limits.js';
import { Lines } from './lines.js';
import { toPointer } from './path.js';
import { readJson } from './read-json.js';
import { parseError, type ParseError, type Source } from './source.js';

export interface ReadOptions {
  /** The file's name or URL. `.yaml` and `.yml` say that it is YAML. */
  file?: string | undefined;
  /** Whether it is YAML, where that is known. Otherwise the name and the first lines decide. */
  yaml?: boolean | undefined;
}

const YAML_FILE_NAME = /\.ya?ml($|[?#])/i;
/** A line that is neither empty, nor a `#` comment, nor a Markdown fence. */
const CONTENT_LINE = /^[^\S\r\n]*[^\s#`].*/m;
/** A document marker, a directive, a list item or an unquoted `key:`. */
const YAML_START = /^\s*(---|%YAML|- |[\p{L}$_][^:{}[\]"]{0,200}:(\s|$))/u;
/** The start of a PDF or RTF file, or a control character that no text file has. */
// eslint-disable-next-line no-control-regex -- they are what is looked for
const BINARY_START = /^(%PDF|\{\\rtf)|[\x00-\x06]/;

function isYaml(text: string, { file = '', yaml }: ReadOptions): boolean {
  if (yaml ?? YAML_FILE_NAME.test(file)) return true;
  if (yaml !== undefined) return false;
  const [firstLine = ''] = CONTENT_LINE.exec(text.slice(0, 100_000)) ?? [];
  return YAML_START.test(firstLine);
}

/** The error for a file that is clearly neither JSON nor YAML. */
function fileTypeError(text: string): ParseError | undefined {
  if (/^\s*</.test(text)) return parseError('webPage', 0);
  if (BINARY_START.test(text.slice(0, 16))) return parseError('binary', 0);
  return undefined;
}

/** Reads a JSON or YAML file in any encoding. It never throws: errors are in `parseErrors`, in the file's order. */
export async function readSource(input: string | Uint8Array, options: ReadOptions = {}): Promise<Source> {
  const isTooLarge = input.length > MAX_BYTES;
  const decoded = decode(isTooLarge ? '' : input);
  const { text } = decoded;
  const lines = new Lines(text);
  const fileError = isTooLarge ? parseError('tooLarge', 0, { limit: MAX_MEGABYTES }) : fileTypeError(text);
  if (fileError) return { ...decoded, parseErrors: [fileError], lines, syntax: 'json' };

  let reading = readJson(text, lines);
  // Valid JSON is read as JSON, whatever the file is called.
  const syntax = reading.parseErrors.length && isYaml(text, options) ? 'yaml' : 'json';
  if (syntax === 'yaml') {
    const { readPastedYaml } = await import('./pasted-yaml.js');
    reading = readPastedYaml(text, lines);
  }
  reading.parseErrors.sort((a, b) => a.offset - b.offset);
  return { ...decoded, ...reading, lines, syntax };
}

export function duplicateKeyWarning({ path = [], offset }: ParseError, lines: Lines, file = ''): string {
  const key = JSON.stringify(path.at(-1));
  const where = `${file}#${toPointer(path.slice(0, -1))}`;
  return `The key ${key} at ${where} is a duplicate, on line ${lines.positionAt(offset).line}. The last one is used.`;
}
