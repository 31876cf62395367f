import type { ReferenceSources, Warn } from '../schema/references.js';
import { readValue } from '../source/read-value.js';
import { UsageError } from './command.js';
import { diskFiles, readBytes, urlOf } from './files.js';

export const REF_FLAG = { ref: { type: 'string', multiple: true } } as const;

export const REF_HELP = '--ref URL=FILE      A local copy of a file that $ref names. May be repeated';

/** The URL may have a query, so the last `=` counts. */
function splitPair(pair: string): [url: string, file: string] {
  const equals = pair.lastIndexOf('=');
  const file = pair.slice(equals + 1);
  if (equals < 1 || !file) throw new UsageError(`--ref takes URL=FILE, not "${pair}".`);
  return [pair.slice(0, equals), file];
}

/** The files that `--ref` names. */
export function filesFromFlag(pairs: string[] = []): string[] {
  return pairs.map((pair) => splitPair(pair)[1]);
}

/** Where references are looked up: the files that `--ref` names, and then the disk. */
export async function sourcesFromFlag(pairs: string[] = [], warn?: Warn): Promise<ReferenceSources> {
  const entries: [string, unknown][] = [];
  const urlsBySchema = new Map<unknown, string>();
  for (const [url, file] of pairs.map(splitPair)) {
    const { value } = await readValue(await readBytes(file), { file, warn });
    entries.push([url, value]);
    urlsBySchema.set(value, urlOf(file));
  }
  return { refs: Object.fromEntries(entries), fileOf: (schema) => urlsBySchema.get(schema), files: diskFiles };
}
