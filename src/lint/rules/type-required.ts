import { impliedType } from '../../schema/types.js';
import { typeOf, type JsonObject } from '../../source/json.js';
import type { BuiltInRule } from '../analysis/built-in-rule.js';

function likelyType(schema: JsonObject): string {
  const implied = impliedType([{ keywords: schema }]);
  if (implied) return implied;
  const sample = Array.isArray(schema.enum) ? schema.enum[0] : schema.default;
  return sample === undefined || sample === null ? 'string' : typeOf(sample);
}

export const typeRequired: BuiltInRule = {
  id: 'type-required',
  severity: 'error',
  summary: 'Each field has a type.',
  profiles: ['hydroshare'],
  check: ({ server }) =>
    server.nodes
      .filter(({ role, schema }) => role === 'field' && schema.type === undefined)
      .map(({ path, name, schema }) => ({
        path,
        message: `${name} has no type. Add one, such as "type": "${likelyType(schema)}".`,
      })),
};
