import type { JsonObject } from '../../source/json.js';
import { boundOf } from '../../validate/assertions.js';
import type { BuiltInRule } from '../context.js';

const PAIRS = [
  ...['minimum', 'exclusiveMinimum'].flatMap((low) => [
    [low, 'maximum'],
    [low, 'exclusiveMaximum'],
  ]),
  ...['Length', 'Items', 'Properties', 'Contains'].map((what) => [`min${what}`, `max${what}`]),
] as [string, string][];

function isEmptyRange(schema: JsonObject, lowKeyword: string, highKeyword: string): boolean {
  const [low, high] = [boundOf(schema, lowKeyword), boundOf(schema, highKeyword)];
  if (typeof low !== 'number' || typeof high !== 'number') return false;
  const [excludesLow, excludesHigh] = [lowKeyword, highKeyword].map((keyword) => keyword.startsWith('exclusive'));
  if (schema.type === 'integer')
    return (
      (excludesLow ? Math.floor(low) + 1 : Math.ceil(low)) > (excludesHigh ? Math.ceil(high) - 1 : Math.floor(high))
    );
  return excludesLow || excludesHigh ? low >= high : low > high;
}

export const impossibleRange: BuiltInRule = {
  id: 'impossible-range',
  severity: 'warning',
  summary: 'Some value fits between each minimum and its maximum.',
  check: ({ subschemas }) =>
    subschemas.flatMap(({ schema, path, name }) =>
      PAIRS.filter(([low, high]) => schema[low] !== undefined && isEmptyRange(schema, low, high)).map(
        ([low, high]) => ({
          path: [...path, low],
          message: `${name} has ${low} ${boundOf(schema, low)} and ${high} ${boundOf(schema, high)}, so nothing fits. Swap or widen them.`,
        }),
      ),
    ),
};
