/** A schema that a page's script gives may hold a function as a button's action, which JSON cannot. */

import { copyJson } from '../source/copy.js';
import type { ExactValue } from '../source/exact-value.js';
import { toPointer } from '../source/path.js';

/** The functions by the names that stand for them in the schema. */
export type ButtonActions = Map<string, unknown>;

/** Copies a schema. Each action is named by its place, so that a new closure does not make it another schema. */
export function copySchema(schema: unknown, actions: ButtonActions): ExactValue {
  return copyJson(schema, (action, path) => {
    const name = toPointer(path);
    if (!name.endsWith('/options/button/action')) return undefined;
    actions.set(name, action);
    return name;
  });
}
