/** What the fields that a schema names are called. */

import type { SchemaNode } from '../schema/node.js';
import { nodesBelow, withAlternatives } from '../schema/reach.js';
import type { ResolvedSchema } from '../schema/resolved-schema.js';
import type { SchemaTree } from '../schema/schema-tree.js';
import { inWords, looksLikeCode, withoutGeneratedEnding } from './words.js';

/** Names are compared in groups up to this size. In a larger one that would delay the first paint. */
const MOST_COMPARED_FIELDS = 800;

const sharedByTree = new WeakMap<SchemaTree, ReadonlySet<SchemaNode>>();
const clashesByGroup = new WeakMap<ResolvedSchema, ReadonlyMap<string, string>>();

function findShared(tree: SchemaTree): ReadonlySet<SchemaNode> {
  const firstKeys = new Map<SchemaNode, string>();
  const shared = new Set<SchemaNode>();
  const fields = nodesBelow(tree.root).flatMap((group) => [...(group.properties ?? [])]);
  for (const [key, node] of fields) {
    for (const part of node.hasLogic ? withAlternatives([node]) : [node]) {
      if (!firstKeys.has(part)) firstKeys.set(part, key);
      else if (firstKeys.get(part) !== key) shared.add(part);
    }
  }
  return shared;
}

/** Whether fields with different keys use this definition. Its title then names a kind of value, and none of them. */
function isShared(part: SchemaNode, tree: SchemaTree): boolean {
  if (!sharedByTree.has(tree)) sharedByTree.set(tree, findShared(tree));
  return sharedByTree.get(tree)?.has(part) ?? false;
}

function nameAlone(key: string, schema: ResolvedSchema): string {
  const { hints, titledPart, schemaSet } = schema;
  if (hints.title) return hints.title;
  if (!titledPart || !schema.title) return inWords(key);
  const title = withoutGeneratedEnding(schema.title);
  const isOwn = schemaSet.nodes.includes(titledPart);
  const isUsable = isOwn
    ? title !== key || !looksLikeCode(key)
    : !looksLikeCode(title) && !isShared(titledPart, schemaSet.tree);
  return isUsable ? title : inWords(key);
}

/** The keys whose name is also another's. */
function keysWithOneName(names: ReadonlyMap<string, string>): string[] {
  const counts = new Map<string, number>();
  for (const name of names.values()) counts.set(name.toLowerCase(), (counts.get(name.toLowerCase()) ?? 0) + 1);
  return [...names].filter(([, name]) => counts.get(name.toLowerCase()) !== 1).map(([key]) => key);
}

/** Other names for the fields of a group that would have the same one. */
function findClashes(group: ResolvedSchema): ReadonlyMap<string, string> {
  const keys = group.keys.size <= MOST_COMPARED_FIELDS ? [...group.keys] : [];
  const schemaAt = (key: string): ResolvedSchema => group.child(key).resolve(undefined);
  // Fields that show under different conditions, or not at all, may well have one title.
  const isAlwaysShown = (key: string): boolean => !schemaAt(key).options.dependencies && !schemaAt(key).options.hidden;
  const names = new Map(keys.map((key) => [key, nameAlone(key, schemaAt(key))]));
  const clashing = keysWithOneName(names).filter((key) => isAlwaysShown(key) && !schemaAt(key).hints.title);
  const withKey = (key: string): string => {
    const name = names.get(key) as string;
    const words = inWords(key);
    return words.toLowerCase() === name.toLowerCase() ? name : `${name} (${words})`;
  };
  const renamed = new Map(clashing.map((key) => [key, withKey(key)]));
  for (const key of keysWithOneName(renamed)) {
    const name = names.get(key) as string;
    renamed.set(key, name === key ? name : `${name} (${key})`);
  }
  return renamed;
}

/** A field's own title, or else its key in words. No two fields of a group get the same name. */
export function fieldName(group: ResolvedSchema, key: string, schema: ResolvedSchema): string {
  if (!clashesByGroup.has(group)) clashesByGroup.set(group, findClashes(group));
  return clashesByGroup.get(group)?.get(key) ?? nameAlone(key, schema);
}
