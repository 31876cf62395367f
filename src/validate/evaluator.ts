import type { Fits, SchemaNode } from '../schema/node.js';
import { isContainer, isObject, type Container, type Json } from '../source/json.js';
import type { Step } from '../source/path.js';
import { Applicators, type SubschemaEvaluator } from './applicators.js';
import type { Assertions } from './assertions.js';
import { emptyEvaluation, failedEvaluation, type Evaluation } from './evaluation.js';
import type { KeywordCheck } from './keyword-check.js';
import type { OwnAjv } from './own-ajv.js';

/** Thrown when the time is up. What was evaluated stays in the cache, so the next try gets further. */
export const OUT_OF_TIME = Symbol('out of time');

interface NodeCache {
  check: KeywordCheck;
  /** The result for each object and list; `null` for a valid one. */
  containers?: WeakMap<Container, Evaluation | null>;
  /** Scalars cannot be weak keys, so only the last one is kept. */
  lastScalar?: Json;
  lastEvaluation?: Evaluation | undefined;
}

/**
 * Evaluates each value of a record against the subschemas that apply to it. Values must never change in place:
 * the result for each group and row is cached, so after an edit only its own path is evaluated again.
 */
export class Evaluator implements SubschemaEvaluator {
  readonly #caches = new Map<SchemaNode, NodeCache>();
  #deadline = Infinity;
  /** Tracked only for the page's own Ajv. */
  #location: { root: Json; path: Step[] } | undefined;

  constructor(
    private readonly assertions: Assertions,
    private readonly ownAjv?: OwnAjv,
  ) {}

  readonly fits: Fits = (node, value) => !this.evaluate(node, value);

  /** Nothing for a valid record. `deadline` is a time of `performance.now()`. */
  evaluateRecord(node: SchemaNode, root: Json, deadline = Infinity): Evaluation | undefined {
    // The page's keywords may read any part of the record, so with them no result is cached and nothing can pause.
    if (this.ownAjv) this.#location = { root, path: [] };
    else this.#deadline = deadline;
    try {
      return this.evaluate(node, root);
    } finally {
      this.#location = undefined;
      this.#deadline = Infinity;
    }
  }

  /** Nothing for a valid value. */
  evaluate(node: SchemaNode, value: Json): Evaluation | undefined {
    const cache = this.#cacheOf(node);
    if (this.ownAjv) return this.#evaluateWithOwnAjv(node, value, cache.check, this.ownAjv);
    return isContainer(value) ? this.#evaluateContainer(node, value, cache) : this.#evaluateScalar(node, value, cache);
  }

  /** The same for a key or a row of the value that is being evaluated. */
  evaluateMember(node: SchemaNode, member: Json, step: Step): Evaluation | undefined {
    this.#location?.path.push(step);
    const evaluation = this.evaluate(node, member);
    this.#location?.path.pop();
    return evaluation;
  }

  #checkTime(): void {
    if (this.#deadline !== Infinity && performance.now() > this.#deadline) throw OUT_OF_TIME;
  }

  #cacheOf(node: SchemaNode): NodeCache {
    let cache = this.#caches.get(node);
    if (!cache) {
      cache = { check: this.assertions.checkOf(node, node.rules) };
      this.#caches.set(node, cache);
      this.#checkTime();
    }
    return cache;
  }

  #evaluateScalar(node: SchemaNode, value: Json, cache: NodeCache): Evaluation | undefined {
    if (cache.lastScalar !== value) {
      cache.lastEvaluation = this.#applyKeywords(node, value, cache.check);
      cache.lastScalar = value;
    }
    return cache.lastEvaluation;
  }

  #evaluateContainer(node: SchemaNode, value: Container, cache: NodeCache): Evaluation | undefined {
    cache.containers ??= new WeakMap();
    const known = cache.containers.get(value);
    if (known !== undefined) return known ?? undefined;
    const evaluation = this.#applyKeywords(node, value, cache.check);
    cache.containers.set(value, evaluation ?? null);
    this.#checkTime();
    return evaluation;
  }

  #evaluateWithOwnAjv(node: SchemaNode, value: Json, nodeCheck: KeywordCheck, ownAjv: OwnAjv): Evaluation | undefined {
    const rules = ownAjv.rulesOf(node, this.#location);
    const check = rules === node.rules ? nodeCheck : this.assertions.checkOf(node, rules);
    const standard = this.#applyKeywords(node, value, check, rules);
    const custom = ownAjv.evaluate(node, value, this.#location);
    if (!custom) return standard;
    const evaluation = standard ?? emptyEvaluation();
    evaluation.also.push(custom);
    return evaluation;
  }

  #applyKeywords(node: SchemaNode, value: Json, check: KeywordCheck, rules = node.rules): Evaluation | undefined {
    if (node.failure) return failedEvaluation({ keyword: '$ref', node });
    if (node.never) return failedEvaluation({ keyword: 'not', node });
    const failed = check(value);
    // Most values are valid scalars, and need no allocation.
    const needsSubschemas = isContainer(value) || node.hasLogic;
    if (!failed && !needsSubschemas) return undefined;

    const evaluation = emptyEvaluation();
    for (const keyword of failed ?? []) evaluation.failedKeywords.push({ keyword, node, rules });
    const applicators = new Applicators(this, node, evaluation);
    if (isObject(value)) applicators.applyToObject(value);
    else if (Array.isArray(value)) applicators.applyToList(value);
    applicators.applyLogic(value);
    const isValid = !evaluation.failedKeywords.length && !evaluation.members.length && !evaluation.also.length;
    return isValid ? undefined : evaluation;
  }
}
