import type { Shape } from '../schema/shape.js';
import { isObject, type Json, type JsonObject } from '../source/json.js';
import type { Path } from '../source/path.js';

/** Attributes that a schema may give an input. None can run script, style the page or fetch anything. */
const HARMLESS_ATTRIBUTES = ['placeholder', 'title', 'rows', 'inputmode', 'spellcheck', 'autocapitalize'];

/** Options by which json-editor's stock editors would set any attribute or style, or call a global. */
const HARMFUL_OPTIONS = [
  'inputAttributes',
  'containerAttributes',
  'input_width',
  'input_height',
  'imask',
  'cleave',
  'dependencies',
];

/** json-editor's `options.inputAttributes` and Liform's `attr`, less what is not harmless. */
export function inputAttributesOf(shape: Shape): Record<string, string> {
  const given = [shape.get('attr'), shape.options.inputAttributes]
    .filter(isObject)
    .flatMap((attributes) => Object.entries(attributes));
  return Object.fromEntries(
    given
      .filter(([name, value]) => HARMLESS_ATTRIBUTES.includes(name) && typeof value !== 'object')
      .map(([name, value]) => [name, String(value)]),
  );
}

const schemas = new WeakMap<Shape, JsonObject>();

/** A shape as the one plain schema that resolvers, custom editors and custom validators expect. */
export function engineSchemaOf(shape: Shape): JsonObject {
  let schema = schemas.get(shape);
  if (!schema) {
    const merged = shape.parts.reduce<Record<string, Json>>((outer, part) => ({ ...part.keywords, ...outer }), {});
    const options = Object.fromEntries(
      Object.entries(shape.options).filter(([name]) => !HARMFUL_OPTIONS.includes(name)),
    );
    schema = { ...merged, type: shape.type, options: { ...options, inputAttributes: inputAttributesOf(shape) } };
    for (const keyword of ['links', 'attr', '$ref']) if (keyword in schema) Reflect.deleteProperty(schema, keyword);
    schemas.set(shape, schema);
  }
  return schema;
}

/** json-editor's name for a path. */
export function dottedPath(path: Path): string {
  return ['root', ...path].join('.');
}
