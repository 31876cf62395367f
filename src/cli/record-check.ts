import { english } from '../locales/translate.js';
import { titleTrail } from '../present/labels.js';
import { checkIsSchema } from '../schema/is-schema.js';
import type { Position } from '../source/lines.js';
import { toPointer } from '../source/path.js';
import { readSource } from '../source/read-source.js';
import { readValue } from '../source/read-value.js';
import { rangeOf, type Reading, type Source } from '../source/source.js';
import type { ValidationError } from '../validate/error.js';
import { createValidator, type Validator } from '../validate/validator.js';
import { speedUpWithAjv } from '../validate/whole/load.js';
import { UsageError } from './command.js';
import { readBytes, splitPointer, urlOf } from './files.js';
import { sourcesFromFlag } from './ref-flag.js';
import { located, printError, printWarning } from './terminal.js';

export interface LocatedError
  extends Pick<ValidationError, 'type' | 'path' | 'message' | 'keyword' | 'schemaPath'>, Position {
  pointer: string;
  /** The titles that lead to the field. Missing for a syntax error. */
  field?: string;
}

type PositionedReading = Reading & Pick<Source, 'lines'>;

/** The schema that a `--schema` flag names, with the files of `--ref`. Its warnings go to standard error. */
export async function schemaFromFlag(given: string, refPairs: string[] | undefined): Promise<Validator> {
  const [file, fragment] = splitPointer(given);
  const bytes = await readBytes(file);
  const warnings: string[] = [];
  const warn = (message: string): void => {
    warnings.push(message);
  };
  const sources = await sourcesFromFlag(refPairs, warn);
  try {
    const { value } = await readValue(bytes, { file, warn });
    checkIsSchema(value, fragment);
    const validator = await createValidator(value, {
      ...sources,
      url: urlOf(file) + fragment,
      lenient: true,
      warnings,
    });
    await speedUpWithAjv(validator.schema.evaluator);
    for (const warning of validator.schema.warnings) printWarning(file, warning);
    return validator;
  } catch (error) {
    const { message } = error as Error;
    const prefix = message.startsWith(file) ? '' : `${file}: `;
    throw new UsageError(`The schema cannot be used. ${prefix}${message}`);
  }
}

export function warnOfGuessedEncoding(file: string): void {
  printError(`${file} is not UTF-8, and was read as Windows-1252. If it is in another code page, save it as UTF-8.`);
}

export async function readRecord(file: string, bytes?: Uint8Array): Promise<Source> {
  // Any other file may be JSON or YAML.
  const yaml = /\.json$/i.test(file) ? false : undefined;
  const source = await readSource(bytes ?? (await readBytes(file)), { file, yaml });
  if (source.encoding === 'Windows-1252' && source.exact) warnOfGuessedEncoding(file);
  return source;
}

/** A validation error, with its position in the file. `field` is the titles that lead to its field. */
export function locateError(source: PositionedReading, error: ValidationError, field: string): LocatedError {
  const { type, path, message, keyword, schemaPath } = error;
  // Such as `additionalProperties` and `propertyNames`.
  const isAboutKey = /Properties$|Names$/.test(keyword ?? '');
  const { start } = rangeOf(source, path, isAboutKey ? 'key' : 'value');
  const position = source.lines.positionAt(start);
  return { type, path, pointer: toPointer(path), field, message, keyword, schemaPath, ...position };
}

/** A file's syntax errors and the validation errors of its record, in the file's order. */
export function errorsOf(source: PositionedReading, validator: Validator | undefined): LocatedError[] {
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
  for (const error of validator.validate(root)) {
    errors.push(locateError(source, error, titleTrail(root.at(error.path), english)));
  }
  return errors.sort((a, b) => a.line - b.line || a.column - b.column);
}

export function errorsAsText(file: string, { lines }: PositionedReading, errors: LocatedError[]): string {
  const entries = errors.map((error) => {
    const prefix = error.field ? `${error.field}: ` : '';
    return located(file, lines, error, `error: ${prefix}${error.message}`);
  });
  return entries.join('');
}
