import { isObject } from '../../source/json.js';
import type { BuiltInRule } from '../context.js';

export const rootProperties: BuiltInRule = {
  id: 'root-properties',
  severity: 'error',
  summary: 'The root has properties.',
  profiles: ['hydroshare'],
  check: ({ schema }) =>
    isObject(schema) && schema.properties === undefined
      ? [{ path: [], message: 'The schema has no fields. Add "properties": { … } at its top level.' }]
      : [],
};
