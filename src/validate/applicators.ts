/** The keywords that apply subschemas: to an object's keys, to a list's rows, or to the value itself. */
import { evaluateCondition } from '../schema/conditions.js';
import { hasKeywordsOf } from '../schema/draft.js';
import type { Condition, SchemaNode, Union } from '../schema/node.js';
import type { Container, Json, JsonObject } from '../source/json.js';
import type { Step } from '../source/path.js';
import type { Digits } from './assertions.js';
import { unevaluatedSteps } from './unevaluated.js';
import {
  failedEvaluation,
  isUndecided,
  type Evaluation,
  type FailedKeyword,
  type SubschemaEvaluator,
} from './evaluation.js';

/**
 * Applies one node's subschemas to one value, and adds what fails to `evaluation`. Two results are not definite: a
 * failure from a broken reference, and a pass from an unchecked pattern. A `not` or an `if` refuses nothing on those.
 */
export class Applicators {
  constructor(
    private readonly evaluator: SubschemaEvaluator,
    private readonly node: SchemaNode,
    private readonly evaluation: Evaluation,
    private readonly digits: Digits,
  ) {}

  applyToObject(object: JsonObject): void {
    const { node, evaluator } = this;
    const { required, additionalProperties, propertyNames, unevaluatedProperties } = node;
    for (const key of required ?? []) {
      if (!Object.hasOwn(object, key)) this.#failMember('required', key);
    }
    for (const key of Object.keys(object)) {
      for (const subschema of this.#subschemasOfKey(key)) {
        const keyword = subschema === additionalProperties ? 'additionalProperties' : 'properties';
        this.#applyToMember(keyword, subschema, object, key);
      }
      const nameFailure = propertyNames && evaluator.evaluateMember(propertyNames, key, object, key);
      if (!nameFailure) continue;
      if (isUndecided(nameFailure)) this.evaluation.members.push([key, nameFailure]);
      else this.#failMember('propertyNames', key);
    }
    if (!unevaluatedProperties) return;
    for (const key of unevaluatedSteps(node, object, evaluator)) {
      this.#applyToMember('unevaluatedProperties', unevaluatedProperties, object, key);
    }
  }

  applyToList(list: Json[]): void {
    const { prefixItems, items, contains, unevaluatedItems, rules } = this.node;
    const keyword = Array.isArray(rules.items) ? 'additionalItems' : 'items';
    for (let index = 0; index < list.length; index++) {
      const subschema = prefixItems?.[index] ?? items;
      if (!subschema) break;
      this.#applyToMember(keyword, subschema, list, index);
    }
    if (contains) this.#applyContains(contains, list);
    if (!unevaluatedItems) return;
    for (const index of unevaluatedSteps(this.node, list, this.evaluator)) {
      this.#applyToMember('unevaluatedItems', unevaluatedItems, list, index);
    }
  }

  applyLogic(value: Json): void {
    const { allOf, not, unions, conditions } = this.node;
    for (const part of allOf ?? []) {
      const failure = this.#evaluate(part, value);
      if (failure) this.evaluation.also.push(failure);
    }
    for (const excluded of not ?? []) this.#applyNot(excluded, value);
    for (const union of unions ?? []) this.#applyUnion(union, value);
    for (const condition of conditions ?? []) this.#applyCondition(condition, value);
  }

  #evaluate(subschema: SchemaNode | undefined, value: Json): Evaluation | undefined {
    return subschema && this.evaluator.evaluate(subschema, value, this.digits);
  }

  /** Whether everything has been checked since the evaluator's count was this. */
  #isCertainSince(uncheckedCount: number): boolean {
    return this.evaluator.uncheckedCount === uncheckedCount;
  }

  /** Where a pattern cannot be run on a key, only the key's own subschema is known to apply. */
  #subschemasOfKey(key: string): SchemaNode[] {
    const { uncheckedCount } = this.evaluator;
    const subschemas = this.node.nodesAt(key);
    if (this.#isCertainSince(uncheckedCount)) return subschemas;
    return subschemas.filter((subschema) => subschema === this.node.properties?.get(key));
  }

  #applyContains(contains: SchemaNode, list: Json[]): void {
    const { dialect, rules } = this.node;
    const { minContains = 1, maxContains = Infinity }: JsonObject = hasKeywordsOf(dialect, '2019-09') ? rules : {};
    const { uncheckedCount } = this.evaluator;
    const failures = list.map((row, index) => this.evaluator.evaluateMember(contains, row, list, index));
    const count = failures.filter((failure) => !failure).length;
    if (count < Number(minContains)) {
      if (failures.some(isUndecided)) this.evaluator.markUnchecked();
      else this.#fail('contains');
    }
    if (count > Number(maxContains) && this.#isCertainSince(uncheckedCount)) this.#fail('maxContains');
  }

  #applyNot(excluded: SchemaNode, value: Json): void {
    const { uncheckedCount } = this.evaluator;
    const failure = this.#evaluate(excluded, value);
    if (!failure && this.#isCertainSince(uncheckedCount)) this.#fail('not');
    if (isUndecided(failure)) this.evaluator.markUnchecked();
  }

  #applyUnion(union: Union, value: Json): void {
    const { keyword, branches } = union;
    const { uncheckedCount } = this.evaluator;
    const evaluations = branches.map((branch) => this.#evaluate(branch, value));
    const validCount = evaluations.filter((failure) => !failure).length;
    const needsExactlyOne = keyword === 'oneOf' && this.#isCertainSince(uncheckedCount);
    const passes = needsExactlyOne ? validCount === 1 : validCount > 0;
    if (!passes) this.evaluation.failedKeywords.push({ keyword, node: this.node, union: { of: union, evaluations } });
  }

  #applyCondition(condition: Condition, value: Json): void {
    const { when } = condition;
    const { uncheckedCount } = this.evaluator;
    const whenFailure = typeof when === 'string' ? undefined : this.#evaluate(when, value);
    if (isUndecided(whenFailure)) {
      this.evaluator.markUnchecked();
      return;
    }
    const isGuess = !whenFailure && !this.#isCertainSince(uncheckedCount);
    const { active, inactive } = evaluateCondition(condition, value, () => !whenFailure);
    const failure = this.#evaluate(active, value);
    const mayBeValid = !failure || (isGuess && !this.#evaluate(inactive, value));
    if (mayBeValid) return;
    this.evaluation.also.push(typeof when === 'string' ? requiredBecauseOf(when, failure) : failure);
  }

  /** `keyword` is the one that is reported if the subschema is `false`. */
  #applyToMember(keyword: string, subschema: SchemaNode, parent: Container, step: Step): void {
    if (subschema.never) {
      this.#failMember(keyword, step);
      return;
    }
    const failure = this.evaluator.evaluateMember(subschema, (parent as JsonObject)[step] as Json, parent, step);
    if (failure) this.evaluation.members.push([step, failure]);
  }

  #fail(keyword: string): void {
    this.evaluation.failedKeywords.push({ keyword, node: this.node });
  }

  #failMember(keyword: string, step: Step): void {
    this.evaluation.members.push([step, failedEvaluation({ keyword, node: this.node })]);
  }
}

/** A copy of a dependency's evaluation in which each missing key names the key that requires it. @deferred */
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
