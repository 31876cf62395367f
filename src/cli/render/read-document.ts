import { readOtherFormat } from '../../render/inputs/formats.js';
import type { ExactValue } from '../../source/exact-value.js';
import { Lines } from '../../source/lines.js';
import type { Validator } from '../../validate/validator.js';
import { readBytes } from '../files.js';
import { errorsAsText, errorsOf, readRecord, warnOfGuessedEncoding } from '../record-check.js';
import { counted, located, printable } from '../terminal.js';

/** What is wrong with a document or a template, as it is to be printed. Nothing has been written. */
export class RenderFailure extends Error {}

function failure(file: string, errors: string, count: number): RenderFailure {
  return new RenderFailure(`${errors}${printable(file)}: ${counted(count, 'error')}; nothing was written\n`);
}

/** Reads a file of any format that templates take. Rejects with a `RenderFailure` if it has errors. */
export async function readDocument(file: string, validator?: Validator): Promise<ExactValue> {
  const bytes = await readBytes(file);
  const other = await readOtherFormat(bytes, file);
  if (other && 'error' in other) {
    throw failure(file, located(file, other.lines, other.error.position, `error: ${other.error.message}`), 1);
  }
  if (other?.isEncodingGuessed) warnOfGuessedEncoding(file);
  // The values of the other formats have no positions, so their errors stand at the start.
  const source = other ? { exact: other.exact, lines: new Lines(''), parseErrors: [] } : await readRecord(file, bytes);
  const errors = errorsOf(source, validator);
  if (errors.length || !source.exact) throw failure(file, errorsAsText(file, source, errors), errors.length);
  return source.exact;
}
