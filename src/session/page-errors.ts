/** Errors in the forms that pages and servers give them. */
import type { RecordField } from '../record/field.js';
import { isContainer } from '../source/json.js';
import { fromPointer, type Path } from '../source/path.js';
import type { ValidationError } from '../validate/error.js';

/** `path` may also be a JSON Pointer or dotted text. Without one, the error is about the whole record. */
export type PageError = string | (Partial<Omit<ValidationError, 'path'>> & { message: string; path?: Path | string });

export interface LiformErrors {
  errors?: string[];
  children?: Record<string, LiformErrors> | LiformErrors[];
}

/** The reply of Symfony's Liform to a form that is not valid. */
export interface LiformReply {
  code?: number | null;
  message?: string;
  errors: LiformErrors;
}

/** The page's own checks. They get a copy of the record. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the page knows its record's type
export type OnValidate = (value: any) => PageError[] | undefined | Promise<PageError[] | undefined>;

function fromLiform({ errors = [], children = {} }: LiformErrors, path: Path): PageError[] {
  const ownErrors = errors.map((message) => ({ message, path }));
  const childErrors = Object.entries(children).flatMap(([name, child]) => fromLiform(child, [...path, name]));
  return [...ownErrors, ...childErrors];
}

function asList(given: PageError[] | LiformReply): PageError[] {
  if (Array.isArray(given)) return given;
  const { errors } = given;
  if (!isContainer(errors)) throw new TypeError('Errors must be a list of { path, message }, or a reply of Liform.');
  return Array.isArray(errors) ? (errors as PageError[]) : fromLiform(errors, []);
}

/** A path given as steps, as a JSON Pointer or as dotted text. */
export function pathFrom(path: Path | string, root: RecordField | undefined): Path {
  if (typeof path !== 'string') return path;
  if (!path || path.startsWith('/')) return fromPointer(path);
  // A key may itself hold a dot.
  if (root?.schema.keys.has(path)) return [path];
  return path.replace(/^root\./, '').split('.');
}

export function normalizeErrors(
  given: PageError[] | LiformReply | null | undefined,
  root: RecordField | undefined,
): ValidationError[] {
  if (!given) return [];
  return asList(given).map((error) => {
    const { path = [], message, ...rest } = typeof error === 'string' ? { message: error, path: [] } : error;
    const steps = pathFrom(path, root);
    // The record tells whether "0" is a row or a key.
    const typedSteps = root?.at(steps).path ?? steps;
    return { type: 'customValidation', ...rest, message: String(message), path: [...typedSteps] };
  });
}
