import type { BuiltInRule } from '../analysis/built-in-rule.js';

const MULTIPLES_TRIED = 1000;

/** A true multiple that fails Python's test, which divides two doubles and asks for a whole number. */
function refusedMultiple(divisor: number): number | undefined {
  for (let count = 1; count <= MULTIPLES_TRIED; count++) {
    const multiple = Number((count * divisor).toPrecision(15));
    if (!Number.isInteger(multiple / divisor)) return multiple;
  }
  return undefined;
}

export const inexactMultiple: BuiltInRule = {
  id: 'inexact-multiple',
  severity: 'warning',
  summary: 'No multipleOf is a fraction that HydroShare divides by inexactly.',
  profiles: ['hydroshare'],
  *check({ subschemas }) {
    for (const { schema, path, name } of subschemas) {
      const divisor = schema.multipleOf;
      if (typeof divisor !== 'number' || divisor <= 0 || Number.isInteger(divisor)) continue;
      const refused = refusedMultiple(divisor);
      // A double holds 0.5, 0.25 and their like exactly.
      const isExact = refused === undefined && Number.isInteger(divisor * 2 ** 20);
      if (isExact) continue;
      yield {
        path: [...path, 'multipleOf'],
        message: `${name} has "multipleOf": ${divisor}, under which HydroShare refuses ${refused ?? 'some true multiples'}. Remove it, or ask for a whole number of a smaller unit.`,
      };
    }
  },
};
