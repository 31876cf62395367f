import { keysOf } from '../../source/exact-value.js';
import { isObject, own } from '../../source/json.js';
import type { BuiltInRule } from '../analysis/built-in-rule.js';
import { quoted } from '../analysis/names.js';

export const propertyOrder: BuiltInRule = {
  id: 'property-order',
  severity: 'warning',
  summary: 'No two fields of a group have the same propertyOrder.',
  *check({ subschemas }) {
    for (const { schema, path } of subschemas) {
      const { properties } = schema;
      if (!isObject(properties)) continue;
      const firstKeyAt = new Map<number, string>();
      for (const key of keysOf(properties)) {
        const position = own(own(properties, key), 'propertyOrder');
        if (typeof position !== 'number') continue;
        const earlierKey = firstKeyAt.get(position);
        if (earlierKey === undefined) {
          firstKeyAt.set(position, key);
          continue;
        }
        yield {
          path: [...path, 'properties', key, 'propertyOrder'],
          message: `Field ${quoted(key)} has "propertyOrder": ${position}, as ${quoted(earlierKey)} has. Give each its own position.`,
        };
      }
    }
  },
};
