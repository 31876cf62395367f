import { isAtLeast } from '../schema/draft.js';
import type { Fits, SchemaNode } from '../schema/node.js';
import { isContainer, isObject, own, type Container, type Json, type JsonObject } from '../source/json.js';
import type { Step } from '../source/path.js';
import type { Assertions } from './assertions.js';
import { unevaluatedSteps } from './evaluated.js';
import type { Test } from './judge.js';
import type { OwnAjv } from './own-ajv.js';
import { emptyReport, reportOf, type Fault, type Report } from './report.js';

/** Thrown when the time is up. What was examined is remembered, so the next try gets further. */
export const OUT_OF_TIME = Symbol('out of time');

interface NodeMemory {
  test: Test;
  /** `null` for a valid value. */
  containers?: WeakMap<Container, Report | null>;
  lastScalar?: Json;
  lastReport?: Report | undefined;
}

/**
 * Takes each value of a record to the subschemas that apply to it, where the judge checks it. Values must never
 * change in place: the verdict on each group and row is remembered, so an edit rechecks only its own path.
 */
export class Examiner {
  readonly #memory = new Map<SchemaNode, NodeMemory>();
  #deadline = Infinity;
  #where: { root: Json; path: Step[] } | undefined;

  constructor(
    private readonly assertions: Assertions,
    private readonly ownAjv?: OwnAjv,
  ) {}

  readonly fits: Fits = (node, value) => !this.#examine(node, value);

  /** Nothing for a valid record. `deadline` is a time of `performance.now()`. */
  examineRecord(node: SchemaNode, root: Json, deadline = Infinity): Report | undefined {
    // The page's keywords may read any part of the record, so with them nothing is remembered and nothing can pause.
    if (this.ownAjv) this.#where = { root, path: [] };
    else this.#deadline = deadline;
    try {
      return this.#examine(node, root);
    } finally {
      this.#where = undefined;
      this.#deadline = Infinity;
    }
  }

  #checkTime(): void {
    if (this.#deadline !== Infinity && performance.now() > this.#deadline) throw OUT_OF_TIME;
  }

  #examine(node: SchemaNode, value: Json): Report | undefined {
    let memory = this.#memory.get(node);
    if (!memory) {
      this.#memory.set(node, (memory = { test: this.assertions.testOf(node, node.rules) }));
      this.#checkTime();
    }
    if (this.ownAjv) return this.#apply(node, value, memory.test);
    if (!isContainer(value)) {
      if (memory.lastScalar !== value)
        [memory.lastReport, memory.lastScalar] = [this.#apply(node, value, memory.test), value];
      return memory.lastReport;
    }
    let report = (memory.containers ??= new WeakMap()).get(value);
    if (report === undefined) {
      memory.containers.set(value, (report = this.#apply(node, value, memory.test) ?? null));
      this.#checkTime();
    }
    return report ?? undefined;
  }

  #apply(node: SchemaNode, value: Json, test: Test): Report | undefined {
    if (node.never) return reportOf({ keyword: 'not', node });
    const rules = this.ownAjv?.rulesOf(node, this.#where) ?? node.rules;
    const broken = (rules === node.rules ? test : this.assertions.testOf(node, rules))(value);
    const isLeaf = !(isContainer(value) || this.ownAjv || node.allOf || node.unions || node.conditions || node.not);
    if (isLeaf && !broken) return undefined;

    const report = emptyReport();
    for (const keyword of broken ?? []) report.faults.push({ keyword, node, rules });
    if (isObject(value)) this.#applyToObject(node, value, report);
    else if (Array.isArray(value)) this.#applyToList(node, value, report);
    this.#applyLogic(node, value, report);
    const custom = this.ownAjv?.examine(node, value, this.#where);
    if (custom) report.also.push(custom);
    return report.faults.length || report.members.length || report.also.length ? report : undefined;
  }

  /** `keyword` is the one at fault if the member's schema is `false`. */
  #member(
    node: SchemaNode,
    container: Container,
    step: Step,
    member: SchemaNode,
    keyword: string,
    report: Report,
  ): void {
    this.#where?.path.push(step);
    const found = member.never
      ? reportOf({ keyword, node })
      : this.#examine(member, (container as JsonObject)[step] as Json);
    this.#where?.path.pop();
    if (found) report.members.push([step, found]);
  }

  #applyToObject(node: SchemaNode, object: JsonObject, report: Report): void {
    const { required, propertyNames, unevaluatedProperties } = node;
    for (const key of required ?? [])
      if (!Object.hasOwn(object, key)) report.members.push([key, reportOf({ keyword: 'required', node })]);
    for (const key of Object.keys(object)) {
      for (const member of node.nodesAt(key))
        this.#member(
          node,
          object,
          key,
          member,
          member === node.additionalProperties ? 'additionalProperties' : 'properties',
          report,
        );
      if (propertyNames && !this.fits(propertyNames, key))
        report.members.push([key, reportOf({ keyword: 'propertyNames', node })]);
    }
    if (!unevaluatedProperties) return;
    for (const key of unevaluatedSteps(node, object, this.fits))
      this.#member(node, object, key, unevaluatedProperties, 'unevaluatedProperties', report);
  }

  #applyToList(node: SchemaNode, list: Json[], report: Report): void {
    const { prefixItems, items, contains, unevaluatedItems, dialect, rules } = node;
    const restKeyword = Array.isArray(rules.items) ? 'additionalItems' : 'items';
    for (let index = 0; index < list.length; index++) {
      const member = prefixItems?.[index] ?? items;
      if (!member) break;
      this.#member(node, list, index, member, restKeyword, report);
    }
    if (contains) {
      const { minContains = 1, maxContains = Infinity } =
        dialect.guessed || isAtLeast(dialect.draft, '2019-09') ? rules : ({} as JsonObject);
      const count = list.filter((row) => this.fits(contains, row)).length;
      if (count < Number(minContains)) report.faults.push({ keyword: 'contains', node });
      if (count > Number(maxContains)) report.faults.push({ keyword: 'maxContains', node });
    }
    if (!unevaluatedItems) return;
    for (const index of unevaluatedSteps(node, list, this.fits))
      this.#member(node, list, index, unevaluatedItems, 'unevaluatedItems', report);
  }

  #applyLogic(node: SchemaNode, value: Json, report: Report): void {
    const add = (found: Report | undefined): void => void (found && report.also.push(found));
    for (const part of node.allOf ?? []) add(this.#examine(part, value));
    for (const excluded of node.not ?? []) if (this.fits(excluded, value)) report.faults.push({ keyword: 'not', node });
    for (const union of node.unions ?? []) {
      const reports = union.branches.map((branch) => this.#examine(branch, value));
      const valid = reports.filter((found) => !found).length;
      if (!valid || (valid > 1 && union.keyword === 'oneOf'))
        report.faults.push({ keyword: union.keyword, node, union: { of: union, reports } });
    }
    for (const { when, met, unmet } of node.conditions ?? []) {
      const holds =
        typeof when === 'string' ? isObject(value) && own(value, when) !== undefined : this.fits(when, value);
      const outcome = holds ? met : unmet;
      const found = outcome && this.#examine(outcome, value);
      add(found && typeof when === 'string' ? blamingKey(found, when) : found);
    }
  }
}

function blamingKey(report: Report, because: string): Report {
  const blame = (fault: Fault): Fault => (fault.keyword === 'required' ? { ...fault, because } : fault);
  return {
    ...report,
    members: report.members.map(([step, member]) => [step, { ...member, faults: member.faults.map(blame) }]),
  };
}
