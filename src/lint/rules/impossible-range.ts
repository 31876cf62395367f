import type { JsonObject } from '../../source/json.js';
import { boundOf } from '../../validate/bounds.js';
import type { BuiltInRule } from '../analysis/built-in-rule.js';

const BOUND_PAIRS: [lower: string, upper: string][] = [
  ['minimum', 'maximum'],
  ['minimum', 'exclusiveMaximum'],
  ['exclusiveMinimum', 'maximum'],
  ['exclusiveMinimum', 'exclusiveMaximum'],
  ['minLength', 'maxLength'],
  ['minItems', 'maxItems'],
  ['minProperties', 'maxProperties'],
  ['minContains', 'maxContains'],
];

function isEmptyRange(schema: JsonObject, lowerKeyword: string, upperKeyword: string): boolean {
  const lower = boundOf(schema, lowerKeyword);
  const upper = boundOf(schema, upperKeyword);
  if (typeof lower !== 'number' || typeof upper !== 'number') return false;
  const excludesLower = lowerKeyword.startsWith('exclusive');
  const excludesUpper = upperKeyword.startsWith('exclusive');
  if (schema.type === 'integer') {
    const smallest = excludesLower ? Math.floor(lower) + 1 : Math.ceil(lower);
    const largest = excludesUpper ? Math.ceil(upper) - 1 : Math.floor(upper);
    return smallest > largest;
  }
  return excludesLower || excludesUpper ? lower >= upper : lower > upper;
}

export const impossibleRange: BuiltInRule = {
  id: 'impossible-range',
  severity: 'warning',
  summary: 'Some value fits between each minimum and its maximum.',
  *check({ subschemas }) {
    for (const { schema, path, name } of subschemas) {
      for (const [lower, upper] of BOUND_PAIRS) {
        if (schema[lower] === undefined || !isEmptyRange(schema, lower, upper)) continue;
        const bounds = `${lower} ${boundOf(schema, lower)} and ${upper} ${boundOf(schema, upper)}`;
        yield { path: [...path, lower], message: `${name} has ${bounds}, so nothing fits. Swap or widen them.` };
      }
    }
  },
};
