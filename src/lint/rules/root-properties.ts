import { isObject } from '../../source/json.js';
import type { BuiltInRule } from '../analysis/built-in-rule.js';

export const rootProperties: BuiltInRule = {
  id: 'root-properties',
  severity: 'error',
  summary: 'The root has properties.',
  profiles: ['hydroshare'],
  *check({ schema }) {
    if (!isObject(schema) || schema.properties !== undefined) return;
    yield { path: [], message: 'The schema has no fields. Add "properties": { … } at its top level.' };
  },
};
