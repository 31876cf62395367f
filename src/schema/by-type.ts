/** Unions that are no question for a person, because what they enter tells the branch. */

import { keywordOf, type SchemaNode, type SchemaType, type Union } from './node.js';
import { impliedType, isNumberType, possibleTypes } from './types.js';
import { constantsOf, isNullOnly, mentionedKeys } from './union.js';

function typesOf(node: SchemaNode): SchemaType[] {
  const implied = impliedType(node.conjuncts);
  return possibleTypes(node)?.filter((type) => type !== 'null') ?? (implied ? [implied] : []);
}

/** A text that is equal for nodes that describe the same kind of value. */
function kindOf(nodes: SchemaNode[]): string {
  const names = nodes.flatMap((node) => [...typesOf(node), ...mentionedKeys(node)]);
  return [...new Set(names)].sort().join();
}

/** The index of the branch that is a list of what the other branches are, or -1. */
export function listBranchOf({ branches }: Union): number {
  return branches.findIndex((branch) => {
    const items = branch.conjuncts.flatMap((part) => part.items ?? []);
    const singles = branches.filter((other) => other !== branch && !isNullOnly(other));
    const isList = typesOf(branch).join() === 'array' && items.length > 0;
    const hasOtherList = singles.some((single) => typesOf(single).includes('array'));
    return isList && !hasOtherList && kindOf(items) !== '' && kindOf(items) === kindOf(singles);
  });
}

export function areTextAndNumber(types: readonly SchemaType[]): boolean {
  return (
    types.includes('string') &&
    types.some(isNumberType) &&
    types.every((type) => type === 'string' || isNumberType(type))
  );
}

/** Whether a branch is typed in a plain input. Words to choose from, a date or a default make it an answer of its own. */
function isPlainInput(branch: SchemaNode): boolean {
  const isText = typesOf(branch).includes('string');
  const hasWords = constantsOf(branch)?.some((value) => Number.isNaN(Number(value))) ?? false;
  const hasDefault = keywordOf([branch], 'default') !== undefined;
  return !hasWords && !hasDefault && !(isText && keywordOf([branch], 'format'));
}

/** Titles on all branches make them different answers, such as "Exact depth" and "Description". */
export function isTextOrNumberUnion(union: Union): boolean {
  const branches = union.branches.filter((branch) => !isNullOnly(branch));
  const areAllTitled = branches.every((branch) => branch.keywords.title !== undefined);
  const areAllTyped = branches.every((branch) => typesOf(branch).length > 0 && isPlainInput(branch));
  return !areAllTitled && areAllTyped && areTextAndNumber(branches.flatMap(typesOf));
}

export function mayBeTextOrNumber(node: SchemaNode): boolean {
  const types = node.types?.filter((type) => type !== 'null') ?? [];
  return areTextAndNumber(types) || (node.unions?.some(isTextOrNumberUnion) ?? false);
}
