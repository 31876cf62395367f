import { decode } from './decode.js';
import { MAX_BYTES } from './limits.js';
import { Lines } from './lines.js';
import { readJson } from './read-json.js';
import { parseError, type Reading, type Source } from './source.js';

export interface ReadOptions {
  /** The file's name or URL. `.yaml` and `.yml` say that it is YAML. */
  file?: string | undefined;
  /** Whether it is YAML, where that is known. Otherwise the name and the first lines decide. */
  yaml?: boolean | undefined;
}

function isYaml(text: string, { file = '', yaml }: ReadOptions): boolean {
  const [first = ''] = /^[ \t]*[^\s#].*/m.exec(text.slice(0, 100_000)) ?? [];
  if (yaml ?? /\.ya?ml($|[?#])/i.test(file)) return true;
  return yaml === undefined && /^\s*(---|%YAML|- |[\p{L}$_][^:{}[\]"]{0,200}:(\s|$))/u.test(first);
}

function unreadable(text: string): Reading | undefined {
  if (/^\s*</.test(text)) return { parseErrors: [parseError('webPage', 0)] };
  // eslint-disable-next-line no-control-regex -- no text file holds these
  return /^(%PDF|\{\\rtf)|[\x00-\x06]/.test(text.slice(0, 16)) ? { parseErrors: [parseError('binary', 0)] } : undefined;
}

/** Reads a JSON or YAML file as people save them. It never throws: what is wrong is in `problems`, in the file's order. */
export async function readSource(input: string | Uint8Array, options: ReadOptions = {}): Promise<Source> {
  const isTooLarge = input.length > MAX_BYTES;
  const decoded = decode(isTooLarge ? '' : input);
  const { text } = decoded;
  const lines = new Lines(text);
  const refusal = isTooLarge
    ? { parseErrors: [parseError('tooLarge', 0, { limit: MAX_BYTES / 2 ** 20 })] }
    : unreadable(text);
  if (refusal) return { ...decoded, ...refusal, lines, syntax: 'json' };

  let reading = readJson(text, lines);
  const syntax = reading.parseErrors.length && isYaml(text, options) ? 'yaml' : 'json';
  if (syntax === 'yaml') reading = (await import('./read-yaml.js')).readYaml(text, lines);
  reading.parseErrors.sort((a, b) => a.offset - b.offset);
  return { ...decoded, ...reading, lines, syntax };
}
