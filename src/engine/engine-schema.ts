import type { ResolvedSchema } from '../schema/resolved-schema.js';
import { isObject, type Json, type JsonObject } from '../source/json.js';
import type { Path } from '../source/path.js';

/** Attributes that a schema may give an input. None can run script, style the page or fetch anything. */
const HARMLESS_ATTRIBUTES = [
  'placeholder',
  'title',
  'rows',
  'inputmode',
  'spellcheck',
  'autocapitalize',
  'autocomplete',
];

/** The values of `autocomplete` that would put a saved card or login in the record. Only the page's hints may ask for those. */
const SAVED_SECRET = /cc-|current-password|one-time-code|webauthn/i;

/** Options by which json-editor's stock editors would set any attribute or style, or call a global. */
export const HARMFUL_OPTIONS = [
  'inputAttributes',
  'containerAttributes',
  'input_width',
  'input_height',
  'imask',
  'cleave',
  'dependencies',
];

/** json-editor's `options.inputAttributes` and Liform's `attr`, less what is not harmless. */
export function inputAttributesOf(schema: ResolvedSchema): Record<string, string> {
  const sources = [schema.get('attr'), schema.options.inputAttributes].filter(isObject);
  const attributes: Record<string, string> = {};
  for (const [name, value] of sources.flatMap((source) => Object.entries(source))) {
    if (HARMLESS_ATTRIBUTES.includes(name) && typeof value !== 'object') attributes[name] = String(value);
  }
  if (SAVED_SECRET.test(attributes.autocomplete ?? '')) delete attributes.autocomplete;
  return attributes;
}

const schemas = new WeakMap<ResolvedSchema, JsonObject>();

/** A resolved schema as the one plain schema that resolvers, custom editors and custom validators expect. */
export function engineSchemaOf(schema: ResolvedSchema): JsonObject {
  const known = schemas.get(schema);
  if (known) return known;
  const merged = schema.parts.reduce<Record<string, Json>>((outer, part) => ({ ...part.keywords, ...outer }), {});
  const harmless = Object.entries(schema.options).filter(([name]) => !HARMFUL_OPTIONS.includes(name));
  const options = { ...Object.fromEntries(harmless), inputAttributes: inputAttributesOf(schema) };
  const plain = { ...merged, type: schema.type, options };
  for (const keyword of ['links', 'attr', '$ref']) Reflect.deleteProperty(plain, keyword);
  schemas.set(schema, plain);
  return plain;
}

/** json-editor's name for a path. */
export function dottedPath(path: Path): string {
  return ['root', ...path].join('.');
}
