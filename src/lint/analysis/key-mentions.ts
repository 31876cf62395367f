import { isObject, type Json } from '../../source/json.js';
import type { Path } from '../../source/path.js';

/** A place where a keyword names a field: as a value in a list, or as a key. */
export interface Mention {
  key: Json;
  path: Path;
  isKey: boolean;
}

/** The keywords that have, for some keys, what must hold once the key is there. */
export const DEPENDENCY_KEYWORDS = ['dependencies', 'dependentRequired', 'dependentSchemas'];

function* mentionsInList(list: Json | undefined, path: Path): Generator<Mention> {
  if (!Array.isArray(list)) return;
  for (const [index, key] of list.entries()) yield { key, path: [...path, index], isKey: false };
}

function* mentionsInKeys(object: Json | undefined, path: Path): Generator<Mention> {
  if (!isObject(object)) return;
  for (const key of Object.keys(object)) yield { key, path: [...path, key], isKey: true };
}

function* mentionsInDependencies(dependencies: Json | undefined, path: Path): Generator<Mention> {
  if (!isObject(dependencies)) return;
  yield* mentionsInKeys(dependencies, path);
  for (const [key, dependency] of Object.entries(dependencies)) {
    // In draft-03, a single key needs no list.
    if (typeof dependency === 'string') yield { key: dependency, path: [...path, key], isKey: false };
    yield* mentionsInList(dependency, [...path, key]);
    yield* mentionsIn(dependency, [...path, key]);
  }
}

/** Each place where an object's schema names one of its fields, apart from its own `properties`. Outer ones come first. */
export function* mentionsIn(schema: Json | undefined, path: Path, isBranch = true): Generator<Mention> {
  if (!isObject(schema)) return;
  for (const keyword of ['required', 'defaultProperties']) yield* mentionsInList(schema[keyword], [...path, keyword]);
  yield* mentionsInKeys(schema.default, [...path, 'default']);
  if (isBranch) yield* mentionsInKeys(schema.properties, [...path, 'properties']);
  for (const keyword of ['allOf', 'anyOf', 'oneOf']) {
    const branches = [schema[keyword]].flat();
    for (const [index, branch] of branches.entries()) yield* mentionsIn(branch, [...path, keyword, index]);
  }
  for (const keyword of ['not', 'if', 'then', 'else']) yield* mentionsIn(schema[keyword], [...path, keyword]);
  for (const keyword of DEPENDENCY_KEYWORDS) yield* mentionsInDependencies(schema[keyword], [...path, keyword]);
}
