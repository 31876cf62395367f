/** A schema as HydroShare's server walks it, which is by the names of keys and not by the standard's rules. */
import { isObject, type Json, type JsonObject } from '../../source/json.js';
import type { Path } from '../../source/path.js';
import type { Subschema } from './rule-types.js';
import { declaresType, nameBelow, ROOT_NAME } from './subschemas.js';

/** A subschema that the server visits. */
export interface ServerNode extends Subschema {
  /** `mistaken`: a field named `properties` or `items`, which the server mistakes for the keyword. */
  role: 'root' | 'field' | 'row' | 'mistaken';
  parent?: ServerNode;
}

/** A key that the server checks as a field's. */
export interface FieldKey {
  key: string;
  path: Path;
  /** The object that holds the key. */
  siblings: JsonObject;
  /** The schema whose field it is. */
  owner: ServerNode;
}

export interface ServerView {
  nodes: ServerNode[];
  keys: FieldKey[];
}

/** The server uses Python's `isalpha` and `isalnum`, for which a combining mark is not a letter. */
const STARTS_WITH_LETTER = /^\p{L}/u;
export const NOT_LETTER_OR_DIGIT = /[^\p{L}\p{N}]/u;

export function isValidKey(key: string): boolean {
  return STARTS_WITH_LETTER.test(key) && !NOT_LETTER_OR_DIGIT.test(key);
}

/** Whether the server descends into a key of this name. */
export function isWalkedKeyword(key: string): boolean {
  return key === 'properties' || key === 'items';
}

export function declaresGroup(schema: JsonObject): boolean {
  return declaresType(schema, 'object') || (schema.type === undefined && isObject(schema.properties));
}

function visitField(view: ServerView, field: FieldKey): void {
  const { key, path, siblings, owner } = field;
  view.keys.push(field);
  const schema = siblings[key];
  if (!isObject(schema)) return;
  const role = isWalkedKeyword(key) ? 'mistaken' : 'field';
  visitNode(view, { schema, path, name: nameBelow('', ['properties', key]), role, parent: owner });
}

function visitRows(view: ServerView, list: ServerNode): void {
  const { items } = list.schema;
  for (const [index, schema] of [items].flat().entries()) {
    if (!isObject(schema)) continue;
    const path = Array.isArray(items) ? [...list.path, 'items', index] : [...list.path, 'items'];
    visitNode(view, { schema, path, name: nameBelow(list.name, ['items']), role: 'row', parent: list });
  }
}

function visitNode(view: ServerView, node: ServerNode): void {
  const { schema, path, role } = node;
  const { properties } = schema;
  view.nodes.push(node);
  if (isObject(properties)) {
    for (const key of Object.keys(properties)) {
      visitField(view, { key, path: [...path, 'properties', key], siblings: properties, owner: node });
    }
  }
  if (role !== 'root') visitRows(view, node);
  if (role !== 'mistaken') return;
  for (const key of Object.keys(schema)) {
    const isTakenForField = isObject(schema[key]) && !isWalkedKeyword(key);
    if (isTakenForField) visitField(view, { key, path: [...path, key], siblings: schema, owner: node });
  }
}

export function serverViewOf(root: Json): ServerView {
  const view: ServerView = { nodes: [], keys: [] };
  if (isObject(root)) visitNode(view, { schema: root, path: [], name: ROOT_NAME, role: 'root' });
  return view;
}
