import { copyJson } from '../source/copy.js';
import { InputError } from '../source/input-error.js';
import { readSource } from '../source/read-source.js';
import type { Source } from '../source/source.js';
import { stringify } from '../source/stringify.js';

/** Reads text or bytes as they are. Any other value is written as JSON first, so that its findings have lines. */
export async function readLintInput(input: unknown, file: string | undefined): Promise<Source> {
  if (typeof input === 'string') return readSource(input, { file });
  if (input instanceof ArrayBuffer) return readSource(new Uint8Array(input), { file });
  if (ArrayBuffer.isView(input)) {
    return readSource(new Uint8Array(input.buffer, input.byteOffset, input.byteLength), { file });
  }
  try {
    return await readSource(stringify(copyJson(input), '  '));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A value that JSON cannot hold is reported as a syntax error.
    const empty = await readSource('');
    return { ...empty, parseErrors: [{ kind: 'bareWord', offset: 0, message: error.message }] };
  }
}
