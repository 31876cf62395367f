import { keysOf } from '../../source/exact-value.js';
import { isObject, own } from '../../source/json.js';
import type { BuiltInRule } from '../context.js';
import { quoted } from '../names.js';

export const propertyOrder: BuiltInRule = {
  id: 'property-order',
  severity: 'warning',
  summary: 'No two fields of a group have the same propertyOrder.',
  *check({ subschemas }) {
    for (const {
      schema: { properties },
      path,
    } of subschemas) {
      const holders = new Map<number, string>();
      for (const key of isObject(properties) ? keysOf(properties) : []) {
        const position = own(own(properties, key), 'propertyOrder');
        if (typeof position !== 'number') continue;
        const message = `Field ${quoted(key)} has "propertyOrder": ${position}, as ${quoted(holders.get(position))} has. Give each its own position.`;
        if (holders.has(position)) yield { path: [...path, 'properties', key, 'propertyOrder'], message };
        else holders.set(position, key);
      }
    }
  },
};
