import { isObject, type JsonObject } from '../../source/json.js';
import type { Path } from '../../source/path.js';
import { likelySpelling } from '../../source/spelling.js';
import type { BuiltInRule } from '../analysis/built-in-rule.js';
import { quoted } from '../analysis/names.js';

/** Inside one of these, a field may be declared elsewhere. */
const COMBINING = ['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else', 'dependencies', 'dependentSchemas'];

function mayHaveOtherFields(schema: JsonObject, path: Path): boolean {
  const { patternProperties, additionalProperties, allOf, $ref } = schema;
  const hasKeyPatterns = patternProperties !== undefined && patternProperties !== null;
  if (hasKeyPatterns) return Boolean(patternProperties);
  if (additionalProperties === false) return false;
  const isField = path.at(-2) === 'properties';
  const isBranch = !isField && path.slice(-2).some((step) => COMBINING.includes(step as string));
  return isBranch || Boolean(allOf ?? $ref ?? isObject(additionalProperties));
}

export const requiredUnknown: BuiltInRule = {
  id: 'required-unknown',
  severity: 'warning',
  summary: 'Each key in required is a field.',
  *check({ subschemas }) {
    for (const { schema, path, name } of subschemas) {
      const { required, properties } = schema;
      if (!Array.isArray(required) || !isObject(properties) || mayHaveOtherFields(schema, path)) continue;
      const keys = Object.keys(properties);
      for (const [index, key] of required.entries()) {
        if (typeof key !== 'string' || Object.hasOwn(properties, key)) continue;
        const likely = likelySpelling(key, keys);
        const advice = likely ? `Did you mean ${quoted(likely)}?` : 'Add the field, or take it off the list.';
        yield {
          path: [...path, 'required', index],
          message: `${name} requires ${quoted(key)}, which is not one of its fields. ${advice}`,
        };
      }
    }
  },
};
