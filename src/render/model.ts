/** A document as templates see it. */
import { isExact } from '../record/numbers.js';
import { entriesOf, exactItemsOf, type ExactValue } from '../source/exact-value.js';
import { isContainer, isObject, put, type Container, type JsonObject } from '../source/json.js';
import { MAX_RESOLVED_VALUES } from '../source/limits.js';
import { nameOfReference, type Targets } from './resolve.js';

/** A number that JavaScript would round. It compares as a number, and prints with its own digits. */
export class ExactNumber {
  readonly #exact: ExactValue;

  constructor(exact: ExactValue) {
    this.#exact = exact;
  }

  valueOf(): number {
    return this.#exact.value as number;
  }

  toString(): string {
    return this.#exact.digits as string;
  }
}

/** The containers on the way to a value. */
interface Trail {
  container: Container;
  outer?: Trail | undefined;
}

function isOn(trail: Trail | undefined, container: unknown): boolean {
  for (let step = trail; step; step = step.outer) if (step.container === container) return true;
  return false;
}

class ModelBuilder {
  #resolvedValues = 0;

  constructor(private readonly targets: Targets) {}

  build(exact: ExactValue, outer?: Trail): unknown {
    const { value, digits } = exact;
    if (!isContainer(value)) return digits && !isExact(digits) ? new ExactNumber(exact) : value;
    if (this.targets.has(value)) return this.#resolved(value as JsonObject, outer);
    const trail = { container: value, outer };
    return Array.isArray(value)
      ? this.#fill([], [...exactItemsOf(value).entries()], trail)
      : this.#object(entriesOf(value), trail);
  }

  /** A reference back to something on the way is not opened again: it keeps its `$ref`, and the target's plain values. */
  #resolved(reference: JsonObject, outer: Trail | undefined): unknown {
    const ref = reference.$ref as string;
    const entries = new Map<string, ExactValue>();
    let trail = outer;
    let target = reference;
    let isCircle = false;
    while (!isCircle && this.targets.has(target)) {
      const next = this.targets.get(target) ?? null;
      for (const [key, exact] of entriesOf(target)) if (key !== '$ref' && !entries.has(key)) entries.set(key, exact);
      trail = { container: target, outer: trail };
      isCircle = isOn(trail, next);
      if (!isObject(next)) return isCircle ? { $ref: ref } : this.build({ value: next }, trail);
      target = next;
    }
    const own = entriesOf(target).filter(([, { value }]) => !isCircle || !isContainer(value));
    const marks: [string, ExactValue][] = [
      ['x-fromRef', { value: ref }],
      ['x-refName', { value: nameOfReference(ref) }],
    ];
    if (isCircle) marks.push(['$ref', { value: ref }]);
    return this.#object([...new Map([...own, ...entries, ...marks])], { container: target, outer: trail }, true);
  }

  #object(entries: [string, ExactValue][], trail: Trail, isResolved = false): object {
    const object = this.#fill({}, entries, trail);
    if (isResolved && (this.#resolvedValues += 10 + entries.length) > MAX_RESOLVED_VALUES)
      throw new RangeError(`The references expand to more than ${MAX_RESOLVED_VALUES} values.`);
    const keys = entries.map(([key]) => key);
    // An object sorts keys such as "200" to the front, and only a proxy can keep them in their places.
    return keys.some((key) => /^\d+$/.test(key))
      ? new Proxy(object, {
          ownKeys: (target) => [...new Set([...keys.filter((key) => key in target), ...Reflect.ownKeys(target)])],
        })
      : object;
  }

  /** A reference is opened only when a template reads it, as references can multiply. */
  #fill(container: object, entries: [string | number, ExactValue][], trail: Trail): object {
    for (const [key, exact] of entries) {
      let built: [unknown] | undefined;
      const get = (): unknown => (built ??= [this.build(exact, trail)])[0];
      if (this.targets.has(exact.value as Container))
        Object.defineProperty(container, key, { enumerable: true, configurable: true, get });
      else put(container as Record<string, unknown>, String(key), get());
    }
    return container;
  }
}

export function modelOf(exact: ExactValue, targets: Targets = new Map()): unknown {
  return new ModelBuilder(targets).build(exact);
}

/** JSON text of any part of a model. */
export function jsonOf(value: unknown, indent = 0): string {
  const mark = `${Math.random()}:`;
  const text = JSON.stringify(
    value ?? null,
    (_, member: unknown) => (member instanceof ExactNumber ? mark + member.toString() : member),
    indent,
  );
  return text.replace(new RegExp(`"${mark}([^"]+)"`, 'g'), '$1');
}
