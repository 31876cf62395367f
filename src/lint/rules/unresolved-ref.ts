import { InputError } from '../../source/input-error.js';
import type { BuiltInRule } from '../context.js';
import { quoted } from '../names.js';
import type { Report } from '../rule.js';

export const unresolvedRef: BuiltInRule = {
  id: 'unresolved-ref',
  severity: 'error',
  summary: 'Each $ref leads to a schema.',
  profiles: ['general'],
  async check(context) {
    if (!context.subschemas.some(({ schema }) => schema.$ref ?? schema.$dynamicRef ?? schema.$recursiveRef)) return [];
    const graph = await context.graph;
    const reports = new Map<string, Report>();
    for (const { keyword, error } of graph instanceof InputError
      ? [{ keyword: undefined, error: graph }]
      : graph.faults) {
      const { ref, where = '#' } = error.values;
      const owner = context.pathOf(String(where));
      const path = owner && keyword ? [...owner, keyword] : (owner ?? []);
      const isUnchecked = error.cause?.key === 'refNotGiven' || error.cause?.key === 'notFetched';
      const message =
        owner && error.cause ? `The reference ${quoted(ref)} leads nowhere. ${error.cause.message}` : error.message;
      reports.set(
        `${where}${keyword}`,
        isUnchecked
          ? {
              path,
              severity: 'warning',
              message: `The reference ${quoted(ref)} names another file, which the linter does not fetch. Check that it is there.`,
            }
          : { path, message },
      );
    }
    return reports.values();
  },
};
