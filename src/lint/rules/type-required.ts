import { impliedType } from '../../schema/types.js';
import { typeOf, type JsonObject } from '../../source/json.js';
import type { BuiltInRule } from '../context.js';

function likelyType(schema: JsonObject): string {
  const sample = Array.isArray(schema.enum) ? schema.enum[0] : schema.default;
  return impliedType([{ keywords: schema }]) ?? (sample === undefined || sample === null ? 'string' : typeOf(sample));
}

export const typeRequired: BuiltInRule = {
  id: 'type-required',
  severity: 'error',
  summary: 'Each field has a type.',
  profiles: ['hydroshare'],
  check: ({ server }) =>
    server.parts
      .filter(({ role, schema }) => role === 'field' && schema.type === undefined)
      .map(({ path, name, schema }) => ({
        path,
        message: `${name} has no type. Add one, such as "type": "${likelyType(schema)}".`,
      })),
};
