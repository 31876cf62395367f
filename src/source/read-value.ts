import { decode } from './decode.js';
import type { ExactValue } from './exact-value.js';
import { InputError } from './input-error.js';
import { MAX_BYTES, MAX_MEGABYTES } from './limits.js';
import type { ReadOptions } from './read-source.js';
import { parseStrict } from './strict.js';

export interface ValueOptions extends ReadOptions {
  /** For a schema: the last of duplicate keys wins, and this is told of each. Without it they are an error. */
  warn?: ((message: string) => void) | undefined;
}

/**
 * The value of a file or text. Rejects with an `InputError` that names the first error. Valid JSON needs no
 * positions, so the rest of the reader loads only for YAML or to explain an error.
 */
export async function readValue(input: string | Uint8Array, options: ValueOptions = {}): Promise<ExactValue> {
  const { file, warn } = options;
  if (input.length > MAX_BYTES) throw new InputError('tooLarge', { limit: MAX_MEGABYTES }, file);
  const { text } = decode(input);
  const strict = parseStrict(text);
  if (strict) return strict;

  const { duplicateKeyWarning, readSource } = await import('./read-source.js');
  const { exact, parseErrors, lines, syntax } = await readSource(text, options);
  const first = parseErrors.find(({ kind }) => !warn || kind !== 'duplicateKey');
  if (!first) {
    for (const duplicate of parseErrors) warn?.(duplicateKeyWarning(duplicate, lines, file));
    return exact as ExactValue;
  }
  if (first.kind === 'webPage' || first.kind === 'empty') throw new InputError(first.kind, {}, file);
  throw new InputError(
    syntax === 'yaml' ? 'yamlSyntax' : 'syntax',
    { ...lines.positionAt(first.offset), detail: first.message },
    file,
  );
}
