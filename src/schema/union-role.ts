/** What a union of several branches asks of a person, which depends on the subschemas around it. */

import { isContainer, own, type Json } from '../source/json.js';
import { hasTypeOf } from './best-branch.js';
import { isTextOrNumberUnion, listBranchOf } from './by-type.js';
import { keywordOf, type Fits, type SchemaNode, type SchemaType, type Union } from './node.js';
import { isForbidden, possibleTypes } from './types.js';
import { constantsOf, discriminatorsOf, isNullOnly, mentionedKeys, propertyNodes } from './union.js';

export type UnionRole =
  /** A person picks the branch. `list` is the branch that is a list of the others, and is reached by adding a value. */
  | { kind: 'picker'; list?: number }
  /** The value's type tells the branch: a text or a number, or one value or a `list` of them. */
  | { kind: 'byType'; list?: number }
  /** A field outside the branches decides, and is the only question. */
  | { kind: 'decided'; key: string }
  /** The same choice has been stated before. `indexes` has our branch for each of that union's. */
  | { kind: 'twin'; of: Union; indexes: number[] }
  /** The branches only require or limit fields that are there anyway. */
  | { kind: 'limits' };

/** The subschemas that these parts name for a key. */
export function namedNodes(parts: Iterable<SchemaNode>, key: string): SchemaNode[] {
  return [...parts].flatMap((part) => part.properties?.get(key) ?? []);
}

/** Whether these subschemas hide their field. @deferred */
export function areHidden(nodes: SchemaNode[]): boolean {
  return own(keywordOf(nodes, 'options'), 'hidden') === true || keywordOf(nodes, 'format') === 'hidden';
}

/** Whether a person can answer a field with these subschemas. @deferred */
export function isAskable(nodes: SchemaNode[]): boolean {
  return nodes.length > 0 && keywordOf(nodes, 'readOnly') !== true && !areHidden(nodes);
}

/**
 * Whether a branch is the one for this value of the deciding key. Between types, the rest of the value does not count.
 * @deferred
 */
export function isBranchFor(branch: SchemaNode, key: string, value: Json, fits: Fits): boolean {
  if (isNullOnly(branch)) return false;
  const accepts = (node: SchemaNode): boolean => (isContainer(value) ? hasTypeOf(node, value) : fits(node, value));
  return propertyNodes(branch, key).every(accepts);
}

/** One value for each answer that a field can have: its choices, or else one of each of its types. */
function answersOf(nodes: SchemaNode[]): Json[] {
  const constants = nodes.map(constantsOf).find(Boolean);
  if (constants) return constants;
  const types = nodes.map(possibleTypes).find(Boolean) ?? [];
  const samples: Partial<Record<SchemaType, Json[]>> = {
    boolean: [true, false],
    null: [null],
    object: [{}],
    array: [[]],
  };
  return types.every((type) => samples[type]) ? types.flatMap((type) => samples[type] ?? []) : [];
}

function decides(union: Union, key: string, outerNodes: SchemaNode[], fits: Fits): boolean {
  if (!isAskable(outerNodes)) return false;
  const chosen = new Set<SchemaNode>();
  for (const answer of answersOf(outerNodes)) {
    const [branch, another] = union.branches.filter((candidate) => isBranchFor(candidate, key, answer, fits));
    if (another) return false;
    if (branch) chosen.add(branch);
  }
  return chosen.size > 1;
}

/** What makes two branches the same answer: the keys that they fix, or else the definition that they refer to. */
function identityOf(branch: SchemaNode): string {
  const fixed = discriminatorsOf(branch);
  return fixed.length ? JSON.stringify(fixed.toSorted()) : String((branch.allOf?.[0] ?? branch).id);
}

function twinIndexes(union: Union, earlier: Union): number[] | undefined {
  const identities = union.branches.map(identityOf);
  const indexes = earlier.branches.map((branch) => identities.indexOf(identityOf(branch)));
  const isCovered = (branch: SchemaNode, index: number): boolean => isNullOnly(branch) || indexes.includes(index);
  return union.branches.every(isCovered) ? indexes : undefined;
}

function onlyLimits(branch: SchemaNode, outerParts: SchemaNode[]): boolean {
  const addsNothing = ([key, node]: [string, SchemaNode]): boolean => {
    const outer = namedNodes(outerParts, key);
    const changesInput = constantsOf(node) ?? possibleTypes(node) ?? keywordOf([node], 'default') ?? node.members()[0];
    return outer.length > 0 && changesInput === undefined && !isForbidden(node);
  };
  const hasOnlyKnownFields = (part: SchemaNode): boolean =>
    !part.unions &&
    !part.conditions &&
    part.members().length === (part.properties?.size ?? 0) &&
    [...(part.properties ?? [])].every(addsNothing);
  const isForGroups = possibleTypes(branch)?.every((type) => type === 'object') ?? true;
  return isForGroups && branch.conjuncts.every(hasOnlyKnownFields);
}

/**
 * `outerParts` apply whichever branch does, and `pickers` are the unions among them that a person picks in.
 * @deferred
 */
export function roleOf(union: Union, outerParts: SchemaNode[], pickers: Union[], fits: Fits): UnionRole {
  const keys = new Set(union.branches.flatMap((branch) => [...mentionedKeys(branch)]));
  const key = [...keys].find((candidate) => decides(union, candidate, namedNodes(outerParts, candidate), fits));
  if (key !== undefined) return { kind: 'decided', key };
  for (const earlier of pickers) {
    const indexes = twinIndexes(union, earlier);
    if (indexes) return { kind: 'twin', of: earlier, indexes };
  }
  const hasOuterFields = outerParts.some((part) => part.properties?.size);
  const isLimits = hasOuterFields && union.branches.every((branch) => onlyLimits(branch, outerParts));
  if (isLimits) return { kind: 'limits' };
  const list = listBranchOf(union);
  if (list < 0) return { kind: isTextOrNumberUnion(union) ? 'byType' : 'picker' };
  const hasOneSingle = union.branches.filter((branch) => !isNullOnly(branch)).length === 2;
  return { kind: hasOneSingle ? 'byType' : 'picker', list };
}
