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

/** For an error that has no line, as the values of XML, GraphQL and TOML have none. */
function unlocated(file: string, message: string): string {
  return `${printable(`${file}: error: ${message}`)}\n`;
}

async function readJsonOrYaml(file: string, bytes: Uint8Array, validator?: Validator): Promise<ExactValue> {
  const source = await readRecord(file, bytes);
  const errors = errorsOf(source, validator);
  if (errors.length || !source.exact) throw failure(file, errorsAsText(file, source, errors), errors.length);
  return source.exact;
}

/** Reads a file of any format that templates take. Rejects with a `RenderFailure` if it has errors. */
export async function readDocument(file: string, validator?: Validator): Promise<ExactValue> {
  const bytes = await readBytes(file);
  const other = await readOtherFormat(bytes, file);
  if (!other) return readJsonOrYaml(file, bytes, validator);
  if ('error' in other) {
    const { position, message } = other.error;
    throw failure(
      file,
      position ? located(file, other.lines, position, `error: ${message}`) : unlocated(file, message),
      1,
    );
  }
  if (other.isEncodingGuessed) warnOfGuessedEncoding(file);
  const errors = errorsOf({ exact: other.exact, lines: new Lines(''), parseErrors: [] }, validator);
  const texts = errors.map(({ field, message }) => unlocated(file, `${field}: ${message}`));
  if (errors.length) throw failure(file, texts.join(''), errors.length);
  return other.exact;
}
