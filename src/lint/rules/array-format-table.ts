import type { BuiltInRule } from '../context.js';
import { quoted } from '../names.js';
import { hasType } from '../subschemas.js';

export const arrayFormatTable: BuiltInRule = {
  id: 'array-format-table',
  severity: 'error',
  summary: 'Each list has format: "table".',
  profiles: ['hydroshare'],
  async check(context) {
    const isMalformed = await context.malformed();
    return context.server.parts.flatMap(({ role, schema, path, name }) => {
      const own = [...path, 'format'];
      if (
        role === 'root' ||
        role === 'mistaken' ||
        !hasType(schema, 'array') ||
        schema.format === 'table' ||
        isMalformed(own)
      )
        return [];
      const fault = schema.format === undefined ? 'no format' : `"format": ${quoted(schema.format)}`;
      return {
        path: schema.format === undefined ? path : own,
        message: `${name} is a list with ${fault}. Write "format": "table".`,
        fixes: [{ set: own, to: 'table' }],
      };
    });
  },
};
