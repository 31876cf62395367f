/** The keywords that apply subschemas: to an object's keys, to a list's rows, or to the value itself. */
import { evaluateCondition } from '../schema/conditions.js';
import { hasKeywordsOf } from '../schema/draft.js';
import type { Condition, Fits, SchemaNode, Union } from '../schema/node.js';
import type { Json, JsonObject } from '../source/json.js';
import type { Step } from '../source/path.js';
import { unevaluatedSteps } from './evaluated.js';
import { failedEvaluation, type Evaluation, type FailedKeyword } from './evaluation.js';

/** How these keywords evaluate their subschemas. The evaluator provides it, with its cache behind it. */
export interface SubschemaEvaluator {
  fits: Fits;
  evaluate(node: SchemaNode, value: Json): Evaluation | undefined;
  evaluateMember(node: SchemaNode, member: Json, step: Step): Evaluation | undefined;
}

/** Applies one node's subschemas to one value, and adds what fails to `evaluation`. */
export class Applicators {
  constructor(
    private readonly evaluator: SubschemaEvaluator,
    private readonly node: SchemaNode,
    private readonly evaluation: Evaluation,
  ) {}

  applyToObject(object: JsonObject): void {
    const { node } = this;
    const { fits } = this.evaluator;
    const { required, additionalProperties, propertyNames, unevaluatedProperties } = node;
    for (const key of required ?? []) {
      if (!Object.hasOwn(object, key)) this.#failMember('required', key);
    }
    for (const key of Object.keys(object)) {
      for (const subschema of node.nodesAt(key)) {
        const keyword = subschema === additionalProperties ? 'additionalProperties' : 'properties';
        this.#applyToMember(keyword, subschema, object[key] as Json, key);
      }
      if (propertyNames && !fits(propertyNames, key)) this.#failMember('propertyNames', key);
    }
    if (!unevaluatedProperties) return;
    for (const key of unevaluatedSteps(node, object, fits)) {
      this.#applyToMember('unevaluatedProperties', unevaluatedProperties, object[key] as Json, key);
    }
  }

  applyToList(list: Json[]): void {
    const { prefixItems, items, contains, unevaluatedItems, rules } = this.node;
    const keyword = Array.isArray(rules.items) ? 'additionalItems' : 'items';
    for (let index = 0; index < list.length; index++) {
      const subschema = prefixItems?.[index] ?? items;
      if (!subschema) break;
      this.#applyToMember(keyword, subschema, list[index] as Json, index);
    }
    if (contains) this.#applyContains(contains, list);
    if (!unevaluatedItems) return;
    for (const index of unevaluatedSteps(this.node, list, this.evaluator.fits)) {
      this.#applyToMember('unevaluatedItems', unevaluatedItems, list[index as number] as Json, index);
    }
  }

  applyLogic(value: Json): void {
    const { allOf, not, unions, conditions } = this.node;
    for (const part of allOf ?? []) {
      const failure = this.evaluator.evaluate(part, value);
      if (failure) this.evaluation.also.push(failure);
    }
    for (const excluded of not ?? []) {
      if (this.evaluator.fits(excluded, value)) this.#fail('not');
    }
    for (const union of unions ?? []) this.#applyUnion(union, value);
    for (const condition of conditions ?? []) this.#applyCondition(condition, value);
  }

  #applyContains(contains: SchemaNode, list: Json[]): void {
    const { dialect, rules } = this.node;
    const { minContains = 1, maxContains = Infinity }: JsonObject = hasKeywordsOf(dialect, '2019-09') ? rules : {};
    const count = list.filter((row) => this.evaluator.fits(contains, row)).length;
    if (count < Number(minContains)) this.#fail('contains');
    if (count > Number(maxContains)) this.#fail('maxContains');
  }

  #applyUnion(union: Union, value: Json): void {
    const { keyword, branches } = union;
    const evaluations = branches.map((branch) => this.evaluator.evaluate(branch, value));
    const validCount = evaluations.filter((failure) => !failure).length;
    const passes = keyword === 'oneOf' ? validCount === 1 : validCount > 0;
    if (!passes) this.evaluation.failedKeywords.push({ keyword, node: this.node, union: { of: union, evaluations } });
  }

  #applyCondition(condition: Condition, value: Json): void {
    const { active } = evaluateCondition(condition, value, this.evaluator.fits);
    const failure = active && this.evaluator.evaluate(active, value);
    if (!failure) return;
    const { when } = condition;
    this.evaluation.also.push(typeof when === 'string' ? requiredBecauseOf(when, failure) : failure);
  }

  /** `keyword` is the one that is reported if the subschema is `false`. */
  #applyToMember(keyword: string, subschema: SchemaNode, member: Json, step: Step): void {
    if (subschema.never) {
      this.#failMember(keyword, step);
      return;
    }
    const failure = this.evaluator.evaluateMember(subschema, member, step);
    if (failure) this.evaluation.members.push([step, failure]);
  }

  #fail(keyword: string): void {
    this.evaluation.failedKeywords.push({ keyword, node: this.node });
  }

  #failMember(keyword: string, step: Step): void {
    this.evaluation.members.push([step, failedEvaluation({ keyword, node: this.node })]);
  }
}

/** A copy of a dependency's evaluation in which each missing key names the key that requires it. */
function requiredBecauseOf(because: string, evaluation: Evaluation): Evaluation {
  const addReason = (failed: FailedKeyword): FailedKeyword =>
    failed.keyword === 'required' ? { ...failed, because } : failed;
  return {
    ...evaluation,
    members: evaluation.members.map(([step, member]) => [
      step,
      { ...member, failedKeywords: member.failedKeywords.map(addReason) },
    ]),
  };
}
