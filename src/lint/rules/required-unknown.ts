import { isObject } from '../../source/json.js';
import type { BuiltInRule } from '../context.js';
import { likelySpelling, quoted } from '../names.js';

/** With one of these, or inside one, the field may be declared elsewhere. */
const COMBINING = ['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else', 'dependencies', 'dependentSchemas'];

export const requiredUnknown: BuiltInRule = {
  id: 'required-unknown',
  severity: 'warning',
  summary: 'Each key in required is a field.',
  *check({ subschemas }) {
    for (const { schema, path, name } of subschemas) {
      const { required, properties, patternProperties, additionalProperties, allOf, $ref } = schema;
      const isPart = path.at(-2) !== 'properties' && path.slice(-2).some((step) => COMBINING.includes(step as string));
      const mayHaveOthers =
        patternProperties ??
        (additionalProperties !== false && (isPart || (allOf ?? $ref ?? isObject(additionalProperties))));
      if (!Array.isArray(required) || !isObject(properties) || mayHaveOthers) continue;
      const keys = Object.keys(properties);
      for (const [index, key] of required.entries()) {
        if (typeof key !== 'string' || Object.hasOwn(properties, key)) continue;
        const likely = likelySpelling(key, keys);
        yield {
          path: [...path, 'required', index],
          message: `${name} requires ${quoted(key)}, which is not one of its fields. ${likely ? `Did you mean ${quoted(likely)}?` : 'Add the field, or take it off the list.'}`,
        };
      }
    }
  },
};
