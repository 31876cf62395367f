import { english } from '../locales/translate.js';
import { titleTrail } from '../present/labels.js';
import { checkIsSchema } from '../schema/is-schema.js';
import type { Position } from '../source/lines.js';
import { toPointer } from '../source/path.js';
import { readSource } from '../source/read-source.js';
import { readValue } from '../source/read-value.js';
import { rangeOf, type Source } from '../source/source.js';
import type { ValidationError } from '../validate/error.js';
import { createValidator, type Validator } from '../validate/validator.js';
import { UsageError } from './command.js';
import { diskFiles, readBytes, splitPointer, urlOf } from './files.js';
import { complain, located } from './terminal.js';

export interface LocatedError
  extends Pick<ValidationError, 'type' | 'path' | 'message' | 'keyword' | 'schemaPath'>, Position {
  pointer: string;
  /** The titles that lead to the field. Missing for a fault of the file itself. */
  field?: string;
}

/** The schema that a `--schema` flag names. */
export async function schemaFromFlag(given: string): Promise<Validator> {
  const [file, fragment] = splitPointer(given);
  const bytes = await readBytes(file);
  try {
    const { value } = await readValue(bytes, { file });
    checkIsSchema(value, fragment);
    return await createValidator(value, { url: urlOf(file) + fragment, files: diskFiles });
  } catch (error) {
    const { message } = error as Error;
    throw new UsageError(`The schema cannot be used. ${message.startsWith(file) ? '' : `${file}: `}${message}`);
  }
}

export async function readRecord(file: string): Promise<Source> {
  const source = await readSource(await readBytes(file), { file, yaml: /\.json$/i.test(file) ? false : undefined });
  if (source.encoding === 'Windows-1252' && source.exact)
    complain(`${file} is not UTF-8, and was read as Windows-1252. If it is in another code page, save it as UTF-8.`);
  return source;
}

/** The faults of the file itself, and those of its record under the schema. */
export function errorsOf(source: Source, validator: Validator | undefined): LocatedError[] {
  const { exact, lines, parseErrors } = source;
  const errors = parseErrors.map(({ path = [], message, offset }): LocatedError => ({
    type: 'error',
    path: [...path],
    pointer: toPointer(path),
    message,
    ...lines.positionAt(offset),
  }));
  if (!exact || !validator) return errors;
  const root = validator.rootOf(exact);
  for (const { type, path, message, keyword, schemaPath } of validator.validate(root)) {
    const { start } = rangeOf(source, path, /Properties$|Names$/.test(keyword ?? '') ? 'key' : 'value');
    errors.push({
      type,
      path,
      pointer: toPointer(path),
      field: titleTrail(root.at(path), english),
      message,
      keyword,
      schemaPath,
      ...lines.positionAt(start),
    });
  }
  return errors.sort((a, b) => a.line - b.line || a.column - b.column);
}

export function errorsAsText(file: string, { lines }: Source, errors: LocatedError[]): string {
  return errors
    .map((error) => located(file, lines, error, `error: ${error.field ? `${error.field}: ` : ''}${error.message}`))
    .join('');
}
