import type { BuiltInRule } from '../analysis/built-in-rule.js';
import { quoted } from '../analysis/names.js';
import { declaresType } from '../analysis/subschemas.js';

export const arrayFormatTable: BuiltInRule = {
  id: 'array-format-table',
  severity: 'error',
  summary: 'Each list has format: "table".',
  profiles: ['hydroshare'],
  async check(context) {
    const isMalformed = await context.malformedTest();
    return context.server.nodes.flatMap(({ role, schema, path, name }) => {
      const formatPath = [...path, 'format'];
      const isList = (role === 'field' || role === 'row') && declaresType(schema, 'array');
      if (!isList || schema.format === 'table' || isMalformed(formatPath)) return [];
      const isMissing = schema.format === undefined;
      const problem = isMissing ? 'no format' : `"format": ${quoted(schema.format)}`;
      return {
        path: isMissing ? path : formatPath,
        message: `${name} is a list with ${problem}. Write "format": "table".`,
        fixes: [{ set: formatPath, to: 'table' }],
      };
    });
  },
};
