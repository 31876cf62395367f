/** Branches that leave nothing to fill in, such as a licence with its fixed name and address. */

import type { Json } from '../source/json.js';
import { keywordOf, type SchemaNode, type Union } from './node.js';
import { constantsOf, isNullOnly, styleOf } from './union.js';

const known = new WeakMap<SchemaNode, boolean>();

/** The one value that a field's subschema allows, or gives as a read-only default. */
export function fixedIn(node: SchemaNode): Json | undefined {
  const constants = constantsOf(node);
  if (constants) return constants.length === 1 ? constants[0] : undefined;
  return keywordOf([node], 'readOnly') === true ? keywordOf([node], 'default') : undefined;
}

/** A field counts too if its default picks one of several fixed groups, as an institution's registry does. */
function isSettled(field: SchemaNode): boolean {
  if (fixedIn(field) !== undefined || isFixedBranch(field)) return true;
  const branches = field.conjuncts.flatMap((part) => part.unions ?? []).flatMap((union) => union.branches);
  const hasDefault = keywordOf([field], 'default') !== undefined;
  return hasDefault && branches.length > 0 && branches.every((branch) => isNullOnly(branch) || isFixedBranch(branch));
}

/** @deferred */
export function isFixedBranch(branch: SchemaNode): boolean {
  if (!known.has(branch)) {
    // A branch that contains itself is not fixed.
    known.set(branch, false);
    const fields = branch.conjuncts.flatMap((part) => [...(part.properties?.values() ?? [])]);
    known.set(branch, fields.length > 0 && fields.every(isSettled));
  }
  return known.get(branch) as boolean;
}

/** The union of a branch that is no more than a choice among fixed groups. Those can stand in its place in a list. */
export function fixedUnionIn(branch: SchemaNode): Union | undefined {
  const [union, another] = branch.conjuncts.flatMap((part) => part.unions ?? []);
  const hasFields = branch.conjuncts.some((part) => part.properties?.size);
  const isOnlyChoice = union && !another && !hasFields && styleOf(union) === 'branches';
  return isOnlyChoice && union.branches.every(isFixedBranch) ? union : undefined;
}
