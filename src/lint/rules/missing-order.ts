import { keysOf } from '../../source/exact-value.js';
import { isObject, own } from '../../source/json.js';
import { samePath } from '../../source/path.js';
import type { BuiltInRule } from '../analysis/built-in-rule.js';
import { quoted } from '../analysis/names.js';

const utf8 = new TextEncoder();

/** Postgres keeps the keys of a jsonb object by their length in bytes, and then by the bytes themselves. */
function compareAsStored(first: string, second: string): number {
  const a = utf8.encode(first);
  const b = utf8.encode(second);
  const differing = a.findIndex((byte, index) => byte !== b[index]);
  return a.length - b.length || (a[differing] ?? 0) - (b[differing] ?? 0);
}

export const missingOrder: BuiltInRule = {
  id: 'missing-order',
  severity: 'warning',
  summary: 'The fields keep their order in HydroShare’s database.',
  profiles: ['hydroshare'],
  *check({ server }) {
    for (const { schema, path, name } of server.nodes) {
      const { properties } = schema;
      if (!isObject(properties)) continue;
      const unordered = keysOf(properties).filter((key) => typeof own(properties[key], 'propertyOrder') !== 'number');
      const stored = unordered.toSorted(compareAsStored);
      if (samePath(unordered, stored)) continue;
      const index = stored.findIndex((key, position) => key !== unordered[position]);
      yield {
        path: [...path, 'properties'],
        message: `${name} has ${unordered.length} fields with no "propertyOrder", which HydroShare reorders: ${quoted(stored[index])} will come before ${quoted(unordered[index])}. Give each its position.`,
      };
    }
  },
};
