/** A schema as HydroShare's server walks it, which is by the names of keys and not by the standard's rules. */
import { isObject, type Json, type JsonObject } from '../source/json.js';
import type { Path } from '../source/path.js';
import type { Subschema } from './rule.js';
import { hasType, nameBelow, ROOT_NAME } from './subschemas.js';

export interface Part extends Subschema {
  /** `mistaken`: a field named `properties` or `items`, which the server takes for the keyword. */
  role: 'root' | 'field' | 'row' | 'mistaken';
  parent?: Part;
}

export interface FieldKey {
  key: string;
  path: Path;
  /** The object that holds the key, and the schema whose field it is. */
  siblings: JsonObject;
  owner: Part;
}

export interface ServerView {
  parts: Part[];
  keys: FieldKey[];
}

/** Python's `isalpha` and `isalnum`, to which a combining mark is no letter. */
export function isLawfulKey(key: string): boolean {
  return /^\p{L}/u.test(key) && !/[^\p{L}\p{N}]/u.test(key);
}

export function isWalkedKeyword(key: string): boolean {
  return key === 'properties' || key === 'items';
}

export function isGroup(schema: JsonObject): boolean {
  return hasType(schema, 'object') || (schema.type === undefined && isObject(schema.properties));
}

export function serverViewOf(root: Json): ServerView {
  const view: ServerView = { parts: [], keys: [] };

  const visitField = (owner: Part, siblings: JsonObject, key: string, path: Path): void => {
    const schema = siblings[key];
    view.keys.push({ key, path, siblings, owner });
    if (isObject(schema))
      visit({
        schema,
        path,
        name: nameBelow('', ['properties', key]),
        role: isWalkedKeyword(key) ? 'mistaken' : 'field',
        parent: owner,
      });
  };

  const visit = (part: Part): void => {
    const { schema, path, name, role } = part;
    const { properties, items } = schema;
    view.parts.push(part);
    if (isObject(properties))
      for (const key of Object.keys(properties)) visitField(part, properties, key, [...path, 'properties', key]);
    if (role === 'root') return;
    for (const [index, row] of [items].flat().entries()) {
      if (isObject(row))
        visit({
          schema: row,
          path: Array.isArray(items) ? [...path, 'items', index] : [...path, 'items'],
          name: nameBelow(name, ['items']),
          role: 'row',
          parent: part,
        });
    }
    if (role === 'mistaken')
      for (const key of Object.keys(schema))
        if (isObject(schema[key]) && !isWalkedKeyword(key)) visitField(part, schema, key, [...path, key]);
  };

  if (isObject(root)) visit({ schema: root, path: [], name: ROOT_NAME, role: 'root' });
  return view;
}
