import { typeOf, type Json } from '../source/json.js';
import type { SchemaNode, SchemaType } from './node.js';

export const ALL_TYPES: readonly SchemaType[] = ['string', 'number', 'boolean', 'object', 'array', 'null'];

/** Keywords that only make sense for one type, and so imply it where `type` is left out. */
const TYPE_HINTS: [SchemaType, string[]][] = [
  ['object', ['properties', 'patternProperties', 'additionalProperties']],
  ['array', ['items', 'prefixItems', 'minItems']],
  ['string', ['pattern', 'minLength', 'maxLength', 'format', 'template', 'enumSource', 'widget']],
  ['number', ['minimum', 'maximum', 'multipleOf']],
];

export function isContainerType(type: SchemaType): boolean {
  return type === 'object' || type === 'array';
}

export function isNumberType(type: SchemaType): boolean {
  return type === 'number' || type === 'integer';
}

export function hasType(value: Json, type: SchemaType): boolean {
  return type === 'integer' ? Number.isInteger(value) : typeOf(value) === type;
}

/** Like `hasType`, but a fraction passes for an integer: it belongs in that field, where it is reported. */
export function resemblesType(value: Json, type: SchemaType): boolean {
  return typeOf(value) === (type === 'integer' ? 'number' : type);
}

/** `undefined` stands for any type. */
export function intersectTypes(a: SchemaType[] | undefined, b: SchemaType[] | undefined): SchemaType[] | undefined {
  if (!a || !b) return a ?? b;
  const common = new Set<SchemaType>();
  for (const type of a) {
    // Every integer is a number, so the two have the integers in common.
    const sharesIntegers = (type === 'number' && b.includes('integer')) || (type === 'integer' && b.includes('number'));
    if (b.includes(type)) common.add(type);
    else if (sharesIntegers) common.add('integer');
  }
  return [...common];
}

/** The types that a node names itself, by `type` or by its constants. */
export function statedTypes(node: SchemaNode): SchemaType[] | undefined {
  if (node.never) return [];
  return node.types ?? (node.constants && [...new Set(node.constants.map(typeOf))]);
}

const possible = new WeakMap<SchemaNode, SchemaType[] | undefined>();

/** The types that a valid value can have, with the node's conjuncts and branches. */
export function possibleTypes(node: SchemaNode): SchemaType[] | undefined {
  if (possible.has(node)) return possible.get(node);
  let types: SchemaType[] | undefined;
  for (const part of node.conjuncts) {
    types = intersectTypes(types, statedTypes(part));
    for (const { branches } of part.unions ?? []) types = intersectTypes(types, typesOfAny(branches));
  }
  possible.set(node, types);
  return types;
}

/** The types that at least one of the nodes allows. */
export function typesOfAny(nodes: SchemaNode[]): SchemaType[] | undefined {
  const each = nodes.map(possibleTypes);
  return each.includes(undefined) ? undefined : [...new Set(each.flat() as SchemaType[])];
}

/** The type that a schema with no `type` seems to be meant for. */
export function impliedType(parts: readonly Pick<SchemaNode, 'keywords'>[]): SchemaType | undefined {
  const isUsed = (keyword: string): boolean => parts.some((part) => part.keywords[keyword] !== undefined);
  const hint = TYPE_HINTS.find(([, keywords]) => keywords.some(isUsed));
  return hint?.[0];
}

/** Whether no value is valid under a node. Schemas write that as `false`, or as `not: {}`. */
export function isForbidden(node: SchemaNode): boolean {
  const allowsAll = (excluded: SchemaNode): boolean => !excluded.never && !Object.keys(excluded.keywords).length;
  return node.never || (node.not?.some(allowsAll) ?? false);
}
