import { isObject, put, type Json, type JsonObject } from '../source/json.js';
import { valueAt, type Path } from '../source/path.js';
import type { RecordField } from './field.js';

/** The steps of each path in a `watch`, by variable name. A path is dotted text, or `[ancestor, dotted text]`. */
export function watchedPaths(watch: Json | undefined): [name: string, steps: string[]][] {
  if (!isObject(watch)) return [];
  return Object.entries(watch).flatMap(([name, path]): [string, string[]][] => {
    const parts = [path].flat();
    const isPath = parts.length > 0 && parts.every((part) => typeof part === 'string');
    return isPath ? [[name, parts.join('.').split('.')]] : [];
  });
}

/** What a field watches. `vars` is json-editor's other name for `watch`. */
export function watchOf(field: RecordField): [name: string, steps: string[]][] {
  return watchedPaths(field.schema.get('watch') ?? field.schema.get('vars'));
}

/** A watched path starts at the nearest ancestor whose `id` is its first step, or else at the root. @deferred */
export function resolveWatch(from: RecordField, steps: string[]): Path {
  const [first, ...rest] = steps;
  for (let ancestor: RecordField | undefined = from; ancestor; ancestor = ancestor.parent) {
    const { schema } = ancestor;
    const hasId = schema.parts.some(({ keywords }) => keywords.id === first || keywords.$id === first);
    // A field's own `id` counts only if the field is a group.
    const isAnchor = hasId && (ancestor !== from || schema.type === 'object');
    if (isAnchor) return [...ancestor.path, ...rest];
  }
  const namesRoot = first === '#' || (first === 'root' && !from.root.schema.keys.has(first));
  return namesRoot ? rest : steps;
}

/** The watched values by variable name. Absent ones are left out. @deferred */
export function watchedValues(field: RecordField): JsonObject {
  const values: JsonObject = {};
  for (const [name, steps] of watchOf(field)) {
    const value = valueAt(field.root.value, resolveWatch(field, steps));
    if (value !== undefined) put(values, name, value);
  }
  return values;
}
