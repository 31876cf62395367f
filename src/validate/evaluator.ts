import type { Fits, SchemaNode } from '../schema/node.js';
import { digitsAt } from '../source/exact-value.js';
import { isContainer, isObject, type Container, type Json } from '../source/json.js';
import type { Step } from '../source/path.js';
import { Applicators } from './applicators.js';
import type { Assertions, Digits, NodeCheck } from './assertions.js';
import {
  emptyEvaluation,
  failedEvaluation,
  type CompileWhole,
  type Evaluation,
  type SubschemaEvaluator,
  type WholeCheck,
} from './evaluation.js';
import type { ExtensionCheck } from './extensions/check.js';
import type { ValueLocation } from './location.js';
import type { OwnAjv } from './own-ajv.js';

/** Thrown when the time is up. What was evaluated stays in the cache, so the next try gets further. */
export const OUT_OF_TIME = Symbol('out of time');

/** Compiling a node takes about as long as walking this many of its groups or lists. */
const WALKS_BEFORE_COMPILING = 2000;

interface NodeCache {
  check: NodeCheck;
  extension: ExtensionCheck | undefined;
  /** How many groups and lists it has been asked about. */
  walks: number;
  /** `null` if it cannot be compiled. */
  whole?: WholeCheck | null;
  /** The result for each object and list; `null` for a valid one. */
  containers?: WeakMap<Container, Evaluation | null>;
  /** Scalars cannot be weak keys, so only the last one is kept. */
  lastScalar?: Json;
  lastDigits?: Digits;
  lastEvaluation?: Evaluation | undefined;
}

function locationOf(root: Json, isInRecord: boolean): ValueLocation {
  return { root, path: [], isInRecord, outermostRead: Infinity };
}

/**
 * Evaluates each value of a record against the subschemas that apply to it. Values must never change in place:
 * the result for each group and row is cached, so after an edit only its own path is evaluated again. A result that
 * depends on a `$data` outside its value, or on something left unchecked, is not cached.
 */
export class Evaluator implements SubschemaEvaluator {
  /** Set once Ajv has loaded. The walk is then left with the rows that Ajv does not pass. */
  compileWhole: CompileWhole | undefined;
  readonly #caches = new Map<SchemaNode, NodeCache>();
  #deadline = Infinity;
  #location = locationOf(null, false);

  constructor(
    private readonly assertions: Assertions,
    private readonly ownAjv?: OwnAjv,
    private readonly extensions?: Map<SchemaNode, ExtensionCheck>,
  ) {}

  /** A bare number comes without its digits. A `$data` that leads out of the value sets no limit. */
  readonly fits: Fits = (node, value) => {
    const digits = typeof value === 'number' ? null : undefined;
    return !this.#evaluateRoot(node, locationOf(value, false), Infinity, digits);
  };

  get uncheckedCount(): number {
    return this.assertions.patterns.uncheckedCount;
  }

  markUnchecked(): void {
    this.assertions.patterns.uncheckedCount += 1;
  }

  /** Nothing for a valid record. `deadline` is a time of `performance.now()`. */
  evaluateRecord(node: SchemaNode, root: Json, deadline = Infinity, digits?: string): Evaluation | undefined {
    // The page's keywords may read any part of the record, so with them no result is cached and nothing can pause.
    return this.#evaluateRoot(node, locationOf(root, true), this.ownAjv ? Infinity : deadline, digits);
  }

  /** Whether Ajv passes the whole of a value. It keeps nothing, so the value may be a caller's own, and not JSON. */
  passesWhole(node: SchemaNode, value: unknown): boolean {
    if (!this.compileWhole || this.ownAjv) return false;
    const cache = this.#cacheOf(node);
    if (cache.whole === undefined) {
      cache.whole = this.compileWhole(node, this.assertions, (part) => this.extensions?.has(part) ?? false) ?? null;
    }
    return cache.whole?.(value) ?? false;
  }

  /** Nothing for a valid value. */
  evaluate(node: SchemaNode, value: Json, digits?: Digits): Evaluation | undefined {
    const cache = this.#cacheOf(node);
    if (isContainer(value)) {
      const known = cache.containers?.get(value);
      if (known !== undefined) return known ?? undefined;
      cache.walks++;
      if (cache.walks > WALKS_BEFORE_COMPILING && this.passesWhole(node, value)) {
        this.#remember(cache, value, digits, undefined);
        return undefined;
      }
    } else if (cache.lastScalar === value && cache.lastDigits === digits) {
      return cache.lastEvaluation;
    }

    const location = this.#location;
    const readBefore = location.outermostRead;
    const uncheckedBefore = this.uncheckedCount;
    location.outermostRead = Infinity;
    const evaluation = this.#applyKeywords(node, value, digits, cache);
    const standsAlone = location.outermostRead >= location.path.length && this.uncheckedCount === uncheckedBefore;
    location.outermostRead = Math.min(location.outermostRead, readBefore);
    if (standsAlone && !this.ownAjv) this.#remember(cache, value, digits, evaluation);
    return evaluation;
  }

  /** The same for a key or a row of `parent`, the value that is being evaluated. */
  evaluateMember(node: SchemaNode, member: Json, parent: Container, step: Step): Evaluation | undefined {
    const digits = typeof member === 'number' ? digitsAt(parent, step) : undefined;
    this.#location.path.push(step);
    const evaluation = this.evaluate(node, member, digits);
    this.#location.path.pop();
    return evaluation;
  }

  #evaluateRoot(node: SchemaNode, location: ValueLocation, deadline: number, digits: Digits): Evaluation | undefined {
    const outerLocation = this.#location;
    this.#location = location;
    this.#deadline = deadline;
    try {
      return this.evaluate(node, location.root, digits);
    } finally {
      this.#location = outerLocation;
      this.#deadline = Infinity;
    }
  }

  /** Called only after something was cached, so that each try gets further. */
  #checkTime(): void {
    if (this.#deadline !== Infinity && performance.now() > this.#deadline) throw OUT_OF_TIME;
  }

  #cacheOf(node: SchemaNode): NodeCache {
    let cache = this.#caches.get(node);
    if (!cache) {
      cache = { check: this.assertions.checkOf(node), extension: this.extensions?.get(node), walks: 0 };
      this.#caches.set(node, cache);
      this.#checkTime();
    }
    return cache;
  }

  #remember(cache: NodeCache, value: Json, digits: Digits, evaluation: Evaluation | undefined): void {
    if (isContainer(value)) {
      cache.containers ??= new WeakMap();
      cache.containers.set(value, evaluation ?? null);
      this.#checkTime();
    } else {
      cache.lastScalar = value;
      cache.lastDigits = digits;
      cache.lastEvaluation = evaluation;
    }
  }

  #applyKeywords(node: SchemaNode, value: Json, digits: Digits, cache: NodeCache): Evaluation | undefined {
    if (node.failure) return failedEvaluation({ keyword: '$ref', node });
    if (node.never) return failedEvaluation({ keyword: 'not', node });
    const location = this.#location;
    const failed = cache.check(value, digits);
    const extended = cache.extension?.({ value, digits: digits ?? undefined }, location);
    const custom = this.ownAjv?.evaluate(node, value, location.isInRecord ? location : undefined);
    // Most values are valid scalars, and need no allocation.
    const needsSubschemas = isContainer(value) || node.hasLogic;
    if (!failed && !extended && !custom && !needsSubschemas) return undefined;

    const evaluation = emptyEvaluation();
    for (const keyword of failed ?? []) evaluation.failedKeywords.push({ keyword, node });
    if (extended) evaluation.also.push(extended);
    const applicators = new Applicators(this, node, evaluation, digits);
    if (isObject(value)) applicators.applyToObject(value);
    else if (Array.isArray(value)) applicators.applyToList(value);
    applicators.applyLogic(value);
    if (custom) evaluation.also.push(custom);
    const isValid = !evaluation.failedKeywords.length && !evaluation.members.length && !evaluation.also.length;
    return isValid ? undefined : evaluation;
  }
}
