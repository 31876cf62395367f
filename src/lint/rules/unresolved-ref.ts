import { InputError } from '../../source/input-error.js';
import type { Path } from '../../source/path.js';
import type { BuiltInReport, BuiltInRule } from '../analysis/built-in-rule.js';
import { quoted } from '../analysis/names.js';
import type { Subschema } from '../analysis/rule-types.js';

function hasReference({ schema }: Subschema): boolean {
  return Boolean(schema.$ref ?? schema.$dynamicRef ?? schema.$recursiveRef);
}

/** `owner` is the path of the subschema with the error, if that is in this file. */
function reportFor(error: InputError, owner: Path | undefined, keyword: string | undefined): BuiltInReport {
  const { cause, values } = error;
  const path = owner && keyword ? [...owner, keyword] : (owner ?? []);
  const reference = `The reference ${quoted(values.ref)}`;
  const wasNotFetched = cause?.key === 'refNotGiven' || cause?.key === 'notFetched';
  if (wasNotFetched) {
    const message = `${reference} names another file, which the linter does not fetch. Check that it is there.`;
    return { path, severity: 'warning', message };
  }
  return { path, message: owner && cause ? `${reference} leads nowhere. ${cause.message}` : error.message };
}

export const unresolvedRef: BuiltInRule = {
  id: 'unresolved-ref',
  severity: 'error',
  summary: 'Each $ref leads to a schema.',
  profiles: ['general'],
  async check(context) {
    if (!context.subschemas.some(hasReference)) return [];
    const loaded = await context.loaded;
    const errors = loaded instanceof InputError ? [{ keyword: undefined, error: loaded }] : loaded.errors;
    const reportsByPlace = new Map<string, BuiltInReport>();
    for (const { keyword, error } of errors) {
      const pointer = String(error.values.where ?? '#');
      reportsByPlace.set(`${pointer}${keyword}`, reportFor(error, context.pathOf(pointer), keyword));
    }
    return reportsByPlace.values();
  },
};
