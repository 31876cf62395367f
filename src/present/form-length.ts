import type { SchemaNode } from '../schema/node.js';
import { type Subschemas, withAlternatives } from '../schema/reach.js';
import { isObject, own, type Json } from '../source/json.js';

/** A form of up to this many fields is read from top to bottom. */
const LONGEST_SHORT_FORM = 80;

const answers = new WeakMap<Subschemas, boolean>();

/** The fields in and below some subschemas, with one row for each list. It stops counting at `limit`. */
function countFields(nodes: readonly SchemaNode[], limit: number, above: ReadonlySet<SchemaNode>): number {
  // A schema that contains itself counts once.
  const parts = withAlternatives(nodes).filter((part) => (part.properties ?? part.items) && !above.has(part));
  if (!parts.length) return 0;
  const visited = new Set([...above, ...parts]);
  const rows = parts.flatMap((part) => part.items ?? []);
  let count = countFields(rows, limit, visited);
  // Branches that share a key draw one field for it.
  const keys = new Set(parts.flatMap((part) => [...(part.properties?.keys() ?? [])]));
  for (const key of keys) {
    if (count >= limit) break;
    const members = parts.flatMap((part) => part.properties?.get(key) ?? []);
    count += 1 + countFields(members, limit - count - 1, visited);
  }
  return count;
}

/** Whether a person needs help to find their way. The schema alone decides, so typing never changes the answer. */
export function isLongForm({ schemaSet }: { schemaSet: Subschemas }): boolean {
  let isLong = answers.get(schemaSet);
  if (isLong === undefined) {
    isLong = countFields(schemaSet.nodes, LONGEST_SHORT_FORM + 1, new Set()) > LONGEST_SHORT_FORM;
    answers.set(schemaSet, isLong);
  }
  return isLong;
}

function countInlineFields(schema: Json | undefined): number {
  const properties = own(schema, 'properties');
  // Up to draft-07, the keywords beside a `$ref` are ignored.
  if (!isObject(properties) || own(schema, '$ref') !== undefined) return 0;
  let count = 0;
  for (const member of Object.values(properties)) {
    if (count > LONGEST_SHORT_FORM) break;
    count += 1 + countInlineFields(member);
  }
  return count;
}

/** Whether a schema's text shows a long form before its references are followed. A long one may not show it. */
export function looksLong(document: Json): boolean {
  return countInlineFields(document) > LONGEST_SHORT_FORM;
}
