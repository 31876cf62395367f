/** A document as templates see it. */
import { isExact } from '../record/numbers.js';
import { nameOfReference } from '../schema/reference-name.js';
import { entriesOf, exactItemsOf, type ExactValue } from '../source/exact-value.js';
import { isContainer, isObject, put, type Container, type JsonObject } from '../source/json.js';
import { MAX_RESOLVED_VALUES } from '../source/limits.js';
import type { Targets } from './resolve.js';
import { ExactNumber } from './values.js';

/** The containers on the way to a value, innermost first. */
interface Ancestors {
  container: Container;
  outer?: Ancestors | undefined;
  /** Whether a reference led here. Only what references add counts towards the limit. */
  isResolved?: boolean | undefined;
}

/** Each reference that is followed counts as this many values towards the limit, and so much text as one. */
const COST_OF_REFERENCE = 10;
const CHARACTERS_PER_VALUE = 100;

function isAncestor(value: unknown, ancestors: Ancestors | undefined): boolean {
  for (let ancestor = ancestors; ancestor; ancestor = ancestor.outer) {
    if (ancestor.container === value) return true;
  }
  return false;
}

/** An object sorts keys such as "200" to the front, and only a proxy can keep them in their places. */
function withKeyOrder(object: object, keys: string[]): object {
  if (!keys.some((key) => /^\d+$/.test(key))) return object;
  return new Proxy(object, {
    ownKeys(target) {
      const ordered = keys.filter((key) => key in target);
      return [...new Set([...ordered, ...Reflect.ownKeys(target)])];
    },
  });
}

/** Defines a member that is built when it is first read. */
function defineLazy(container: object, key: string | number, build: () => unknown): void {
  let cached: { value: unknown } | undefined;
  const get = (): unknown => {
    cached ??= { value: build() };
    return cached.value;
  };
  Object.defineProperty(container, key, { enumerable: true, configurable: true, get });
}

class ModelBuilder {
  #resolvedValues = 0;

  constructor(private readonly targets: Targets) {}

  build(exact: ExactValue, outer?: Ancestors): unknown {
    const { value, digits } = exact;
    if (outer?.isResolved) this.#count(typeof value === 'string' ? 1 + value.length / CHARACTERS_PER_VALUE : 1);
    if (!isContainer(value)) {
      const wouldBeRounded = digits && !isExact(digits);
      return wouldBeRounded ? new ExactNumber(exact) : value;
    }
    if (this.targets.has(value)) return this.#resolve(value as JsonObject, outer);
    const ancestors = { container: value, outer, isResolved: outer?.isResolved };
    if (Array.isArray(value)) return this.#fill([], [...exactItemsOf(value).entries()], ancestors);
    return this.#buildObject(entriesOf(value), ancestors);
  }

  /**
   * Follows a chain of references. The members beside each `$ref` override the target's. A reference to an ancestor is
   * a cycle and is not expanded: it keeps its `$ref`, and gets only the target's scalar members.
   */
  #resolve(reference: JsonObject, outer: Ancestors | undefined): unknown {
    this.#count(COST_OF_REFERENCE);
    const ref = reference.$ref as string;
    const overrides = new Map<string, ExactValue>();
    let ancestors = outer;
    let target = reference;
    let isCycle = false;
    while (!isCycle && this.targets.has(target)) {
      for (const [key, exact] of entriesOf(target)) {
        if (key !== '$ref' && !overrides.has(key)) overrides.set(key, exact);
      }
      const next = this.targets.get(target) ?? null;
      ancestors = { container: target, outer: ancestors, isResolved: true };
      isCycle = isAncestor(next, ancestors);
      if (!isObject(next)) return isCycle ? { $ref: ref } : this.build({ value: next }, ancestors);
      target = next;
    }

    const inherited = entriesOf(target).filter(([, { value }]) => !isCycle || !isContainer(value));
    const members = new Map([...inherited, ...overrides]);
    members.set('x-fromRef', { value: ref });
    members.set('x-refName', { value: nameOfReference(ref) });
    if (isCycle) members.set('$ref', { value: ref });
    return this.#buildObject([...members], { container: target, outer: ancestors, isResolved: true });
  }

  #count(values: number): void {
    this.#resolvedValues += values;
    if (this.#resolvedValues > MAX_RESOLVED_VALUES) {
      throw new RangeError(`The references expand to more than ${MAX_RESOLVED_VALUES} values.`);
    }
  }

  #buildObject(entries: [string, ExactValue][], ancestors: Ancestors): object {
    const keys = entries.map(([key]) => key);
    return withKeyOrder(this.#fill({}, entries, ancestors), keys);
  }

  /** A reference is expanded only when a template reads it, since references can multiply. */
  #fill(container: object, entries: [string | number, ExactValue][], ancestors: Ancestors): object {
    for (const [key, exact] of entries) {
      const build = (): unknown => this.build(exact, ancestors);
      const isReference = this.targets.has(exact.value as Container);
      if (isReference && ancestors.isResolved) this.#count(1);
      if (isReference) defineLazy(container, key, build);
      else put(container as Record<string, unknown>, String(key), build());
    }
    return container;
  }
}

export function modelOf(exact: ExactValue, targets: Targets = new Map()): unknown {
  return new ModelBuilder(targets).build(exact);
}
