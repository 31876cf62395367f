import { InputError } from '../../source/input-error.js';
import { isObject, own, type Json } from '../../source/json.js';
import { fromPointer, toPointer, valueAt, type Path } from '../../source/path.js';
import type { BuiltInReport, BuiltInRule } from '../analysis/built-in-rule.js';
import { quoted } from '../analysis/names.js';
import type { Subschema } from '../analysis/rule-types.js';

function hasReference({ schema }: Subschema): boolean {
  return (schema.$ref ?? schema.$dynamicRef ?? schema.$recursiveRef) !== undefined;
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

/** The path within the file that Python reads a reference as. Nothing if it would ask the network. */
function localPathOf(ref: string, root: Json): string[] | undefined {
  const id = String(own(root, 'id') ?? '').replace(/#$/, '');
  const [address, fragment = ''] = ref.split('#');
  const isThisFile = !address || (address === id && /^https?:/.test(id));
  return isThisFile && /^(\/|$)/.test(fragment) ? fromPointer(`#${fragment}`) : undefined;
}

/** HydroShare has only the one file, and below an `id` Python looks for another. */
function reportsForPython({ schema, path, name }: Subschema, root: Json): BuiltInReport[] {
  const ref = schema.$ref;
  if (typeof ref !== 'string' || /^http:\/\/json-schema\.org\/draft-04\/schema#?$/.test(ref)) return [];
  const target = localPathOf(ref, root);
  const isBelowId = path.some((_, index) => typeof own(valueAt(root, path.slice(0, index + 1)), 'id') === 'string');
  if (target && isObject(valueAt(root, target)) && !isBelowId) return [];
  const advice = target && isBelowId ? 'Remove the "id" around it.' : 'Copy in what it refers to.';
  return [
    {
      path: [...path, '$ref'],
      message: `${name} has the reference ${quoted(ref)}, which HydroShare cannot follow. ${advice}`,
    },
  ];
}

export const unresolvedRef: BuiltInRule = {
  id: 'unresolved-ref',
  severity: 'error',
  summary: 'Each $ref leads to a schema.',
  async check(context) {
    if (!context.subschemas.some(hasReference)) return [];
    const loaded = await context.loaded;
    const errors = loaded instanceof InputError ? [{ keyword: undefined, error: loaded }] : loaded.errors;
    const reportsByPlace = new Map<string, BuiltInReport>();
    for (const { keyword, error } of errors) {
      const pointer = String(error.values.where ?? '#');
      reportsByPlace.set(`${pointer}${keyword}`, reportFor(error, context.pathOf(pointer), keyword));
    }
    if (context.profile === 'hydroshare') {
      for (const report of context.subschemas.flatMap((subschema) => reportsForPython(subschema, context.schema))) {
        const place = `#${toPointer(report.path.slice(0, -1))}$ref`;
        const hasError = reportsByPlace.has(place) && !reportsByPlace.get(place)?.severity;
        if (!hasError) reportsByPlace.set(place, report);
      }
      // In a field, HydroShare refuses any reference, and another rule says so.
      for (const { path } of context.server.nodes.slice(1)) reportsByPlace.delete(`#${toPointer(path)}$ref`);
    }
    return reportsByPlace.values();
  },
};
