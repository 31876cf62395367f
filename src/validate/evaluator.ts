import { evaluateCondition } from '../schema/conditions.js';
import { isAtLeast } from '../schema/draft.js';
import type { Fits, SchemaNode } from '../schema/node.js';
import { isContainer, isObject, type Container, type Json, type JsonObject } from '../source/json.js';
import type { Step } from '../source/path.js';
import type { Assertions } from './assertions.js';
import { unevaluatedSteps } from './evaluated.js';
import { emptyEvaluation, failedEvaluation, type Evaluation, type FailedKeyword } from './evaluation.js';
import type { KeywordCheck } from './keyword-compiler.js';
import type { OwnAjv } from './own-ajv.js';

/** Thrown when the time is up. What was examined is remembered, so the next try gets further. */
export const OUT_OF_TIME = Symbol('out of time');

interface NodeMemory {
  test: KeywordCheck;
  /** `null` for a valid value. */
  containers?: WeakMap<Container, Evaluation | null>;
  lastScalar?: Json;
  lastEvaluation?: Evaluation | undefined;
}

/**
 * Takes each value of a record to the subschemas that apply to it, where the judge checks it. Values must never
 * change in place: the verdict on each group and row is remembered, so an edit rechecks only its own path.
 */
export class Evaluator {
  readonly #memory = new Map<SchemaNode, NodeMemory>();
  #deadline = Infinity;
  #where: { root: Json; path: Step[] } | undefined;

  constructor(
    private readonly assertions: Assertions,
    private readonly ownAjv?: OwnAjv,
  ) {}

  readonly fits: Fits = (node, value) => !this.#evaluate(node, value);

  /** Nothing for a valid record. `deadline` is a time of `performance.now()`. */
  evaluateRecord(node: SchemaNode, root: Json, deadline = Infinity): Evaluation | undefined {
    // The page's keywords may read any part of the record, so with them nothing is remembered and nothing can pause.
    if (this.ownAjv) this.#where = { root, path: [] };
    else this.#deadline = deadline;
    try {
      return this.#evaluate(node, root);
    } finally {
      this.#where = undefined;
      this.#deadline = Infinity;
    }
  }

  #checkTime(): void {
    if (this.#deadline !== Infinity && performance.now() > this.#deadline) throw OUT_OF_TIME;
  }

  #evaluate(node: SchemaNode, value: Json): Evaluation | undefined {
    let memory = this.#memory.get(node);
    if (!memory) {
      this.#memory.set(node, (memory = { test: this.assertions.testOf(node, node.rules) }));
      this.#checkTime();
    }
    if (this.ownAjv) return this.#apply(node, value, memory.test);
    if (!isContainer(value)) {
      if (memory.lastScalar !== value)
        [memory.lastEvaluation, memory.lastScalar] = [this.#apply(node, value, memory.test), value];
      return memory.lastEvaluation;
    }
    let evaluation = (memory.containers ??= new WeakMap()).get(value);
    if (evaluation === undefined) {
      memory.containers.set(value, (evaluation = this.#apply(node, value, memory.test) ?? null));
      this.#checkTime();
    }
    return evaluation ?? undefined;
  }

  #apply(node: SchemaNode, value: Json, test: KeywordCheck): Evaluation | undefined {
    if (node.never) return failedEvaluation({ keyword: 'not', node });
    const rules = this.ownAjv?.rulesOf(node, this.#where) ?? node.rules;
    const broken = (rules === node.rules ? test : this.assertions.testOf(node, rules))(value);
    const isLeaf = !(isContainer(value) || this.ownAjv || node.allOf || node.unions || node.conditions || node.not);
    if (isLeaf && !broken) return undefined;

    const evaluation = emptyEvaluation();
    for (const keyword of broken ?? []) evaluation.failedKeywords.push({ keyword, node, rules });
    if (isObject(value)) this.#applyToObject(node, value, evaluation);
    else if (Array.isArray(value)) this.#applyToList(node, value, evaluation);
    this.#applyLogic(node, value, evaluation);
    const custom = this.ownAjv?.evaluate(node, value, this.#where);
    if (custom) evaluation.also.push(custom);
    return evaluation.failedKeywords.length || evaluation.members.length || evaluation.also.length
      ? evaluation
      : undefined;
  }

  /** `keyword` is the one at fault if the member's schema is `false`. */
  #member(
    node: SchemaNode,
    container: Container,
    step: Step,
    member: SchemaNode,
    keyword: string,
    evaluation: Evaluation,
  ): void {
    this.#where?.path.push(step);
    const found = member.never
      ? failedEvaluation({ keyword, node })
      : this.#evaluate(member, (container as JsonObject)[step] as Json);
    this.#where?.path.pop();
    if (found) evaluation.members.push([step, found]);
  }

  #applyToObject(node: SchemaNode, object: JsonObject, evaluation: Evaluation): void {
    const { required, propertyNames, unevaluatedProperties } = node;
    for (const key of required ?? [])
      if (!Object.hasOwn(object, key)) evaluation.members.push([key, failedEvaluation({ keyword: 'required', node })]);
    for (const key of Object.keys(object)) {
      for (const member of node.nodesAt(key))
        this.#member(
          node,
          object,
          key,
          member,
          member === node.additionalProperties ? 'additionalProperties' : 'properties',
          evaluation,
        );
      if (propertyNames && !this.fits(propertyNames, key))
        evaluation.members.push([key, failedEvaluation({ keyword: 'propertyNames', node })]);
    }
    if (!unevaluatedProperties) return;
    for (const key of unevaluatedSteps(node, object, this.fits))
      this.#member(node, object, key, unevaluatedProperties, 'unevaluatedProperties', evaluation);
  }

  #applyToList(node: SchemaNode, list: Json[], evaluation: Evaluation): void {
    const { prefixItems, items, contains, unevaluatedItems, dialect, rules } = node;
    const restKeyword = Array.isArray(rules.items) ? 'additionalItems' : 'items';
    for (let index = 0; index < list.length; index++) {
      const member = prefixItems?.[index] ?? items;
      if (!member) break;
      this.#member(node, list, index, member, restKeyword, evaluation);
    }
    if (contains) {
      const { minContains = 1, maxContains = Infinity } =
        dialect.guessed || isAtLeast(dialect.draft, '2019-09') ? rules : ({} as JsonObject);
      const count = list.filter((row) => this.fits(contains, row)).length;
      if (count < Number(minContains)) evaluation.failedKeywords.push({ keyword: 'contains', node });
      if (count > Number(maxContains)) evaluation.failedKeywords.push({ keyword: 'maxContains', node });
    }
    if (!unevaluatedItems) return;
    for (const index of unevaluatedSteps(node, list, this.fits))
      this.#member(node, list, index, unevaluatedItems, 'unevaluatedItems', evaluation);
  }

  #applyLogic(node: SchemaNode, value: Json, evaluation: Evaluation): void {
    const add = (found: Evaluation | undefined): void => void (found && evaluation.also.push(found));
    for (const part of node.allOf ?? []) add(this.#evaluate(part, value));
    for (const excluded of node.not ?? [])
      if (this.fits(excluded, value)) evaluation.failedKeywords.push({ keyword: 'not', node });
    for (const union of node.unions ?? []) {
      const evaluations = union.branches.map((branch) => this.#evaluate(branch, value));
      const valid = evaluations.filter((found) => !found).length;
      if (!valid || (valid > 1 && union.keyword === 'oneOf'))
        evaluation.failedKeywords.push({ keyword: union.keyword, node, union: { of: union, evaluations } });
    }
    for (const condition of node.conditions ?? []) {
      const { when } = condition;
      const { active } = evaluateCondition(condition, value, this.fits);
      const found = active && this.#evaluate(active, value);
      add(found && typeof when === 'string' ? blamingKey(found, when) : found);
    }
  }
}

function blamingKey(evaluation: Evaluation, because: string): Evaluation {
  const blame = (failed: FailedKeyword): FailedKeyword =>
    failed.keyword === 'required' ? { ...failed, because } : failed;
  return {
    ...evaluation,
    members: evaluation.members.map(([step, member]) => [
      step,
      { ...member, failedKeywords: member.failedKeywords.map(blame) },
    ]),
  };
}
