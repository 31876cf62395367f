/** Writes a node, with all below it, as one draft-07 schema on which Ajv gives the same verdict as our walk. */
import type { Condition, SchemaNode } from '../../schema/node.js';
import { copyJson } from '../../source/copy.js';
import { isContainer, type Json } from '../../source/json.js';
import { hasOwnDigits, type Assertions, type KeywordTest } from '../assertions.js';
import { limitsOf } from '../limits.js';

export type AjvSchema = boolean | Record<string, unknown>;

/** Our own keyword for Ajv. Its value is a function that tells whether a value passes. */
export const PASSES = 'passes';

/** References are written out in place, so this also bounds the work for one value, and ends a cycle. */
const MOST_NODES = 400;
/** Ajv compares a value with each constant in turn. A longer list is looked up in a set. */
const LONGEST_COMPILED_ENUM = 30;

const NOT_FOR_AJV = Symbol('not for Ajv');

/** Ajv would find these in every object. */
function isInherited(key: string): boolean {
  return key in Object.prototype;
}

function needsWalk(node: SchemaNode): boolean {
  const dependencyKeys = (node.conditions ?? []).flatMap(({ when }) => (typeof when === 'string' ? [when] : []));
  const keys = [...(node.properties?.keys() ?? []), ...(node.required ?? []), ...dependencyKeys];
  const needsAnnotations = node.unevaluatedProperties ?? node.unevaluatedItems ?? node.contains;
  return Boolean(node.failure ?? node.patternProperties ?? needsAnnotations) || keys.some(isInherited);
}

function suitsAjv(constants: Json | undefined): boolean {
  const hasFew = Array.isArray(constants) && constants.length > 0 && constants.length <= LONGEST_COMPILED_ENUM;
  return hasFew && !constants.some(isContainer);
}

/** Our comparisons remember a group or a list, and this one may be a caller's, who can go on to change it. */
function onCopy(passes: (value: Json) => boolean): (value: Json) => boolean {
  return (value) => passes(isContainer(value) ? copyJson(value).value : value);
}

class Writer {
  #nodesLeft = MOST_NODES;

  constructor(
    private readonly assertions: Assertions,
    private readonly isExtended: (node: SchemaNode) => boolean,
  ) {}

  write(node: SchemaNode): AjvSchema {
    this.#nodesLeft--;
    if (this.#nodesLeft < 0 || needsWalk(node) || this.isExtended(node)) throw NOT_FOR_AJV;
    if (node.never) return false;
    const keywords = { ...this.#ownKeywords(node), ...this.#memberKeywords(node), allOf: this.#logic(node) };
    return Object.fromEntries(Object.entries(keywords).filter(([, value]) => value !== undefined));
  }

  #writeAll(nodes: SchemaNode[] = []): AjvSchema[] {
    return nodes.map((node) => this.write(node));
  }

  #ownKeywords(node: SchemaNode): Record<string, unknown> {
    if (hasOwnDigits(node)) {
      const check = this.assertions.checkOf(node);
      return { [PASSES]: onCopy((value) => !check(value)) };
    }
    const keywords: Record<string, unknown> = {};
    if (node.types?.length) keywords.type = node.types;
    if (suitsAjv(node.rules.enum)) keywords.enum = node.rules.enum;
    for (const { keyword, limit } of limitsOf(node)) keywords[keyword] = limit;
    const others = this.assertions.testsOf(node).filter(({ keyword }) => !(keyword in keywords));
    const passesOthers = (value: Json): boolean => others.every((test: KeywordTest) => test.passes(value));
    if (others.length) keywords[PASSES] = onCopy(passesOthers);
    return keywords;
  }

  #memberKeywords(node: SchemaNode): Record<string, unknown> {
    const { properties, additionalProperties, propertyNames, prefixItems, items } = node;
    const named = properties && [...properties].map(([key, member]) => [key, this.write(member)]);
    const otherRows = items && this.write(items);
    const isTuple = Boolean(prefixItems?.length);
    return {
      required: node.required,
      properties: named && Object.fromEntries(named),
      additionalProperties: additionalProperties && this.write(additionalProperties),
      propertyNames: propertyNames && this.write(propertyNames),
      items: isTuple ? this.#writeAll(prefixItems) : otherRows,
      additionalItems: isTuple ? otherRows : undefined,
    };
  }

  #logic({ allOf, not, unions = [], conditions = [] }: SchemaNode): AjvSchema[] | undefined {
    const parts = [
      ...this.#writeAll(allOf),
      ...this.#writeAll(not).map((excluded) => ({ not: excluded })),
      ...unions.map(({ keyword, branches }) => branches.length > 0 && { [keyword]: this.#writeAll(branches) }),
      ...conditions.map((condition) => this.#condition(condition)),
    ];
    return parts.length ? parts : undefined;
  }

  #condition({ when, met, unmet }: Condition): AjvSchema {
    return {
      if: typeof when === 'string' ? { type: 'object', required: [when] } : this.write(when),
      then: met ? this.write(met) : true,
      else: unmet ? this.write(unmet) : true,
    };
  }
}

/** Nothing for a node that is too large, contains itself, or has a keyword that only the walk checks. */
export function ajvSchemaOf(
  node: SchemaNode,
  assertions: Assertions,
  isExtended: (node: SchemaNode) => boolean,
): AjvSchema | undefined {
  try {
    return new Writer(assertions, isExtended).write(node);
  } catch (thrown) {
    if (thrown === NOT_FOR_AJV) return undefined;
    throw thrown;
  }
}
