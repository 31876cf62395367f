import { InputError } from '../source/input-error.js';
import { MAX_DEPTH, MAX_EXPANSION } from '../source/limits.js';
import { appliedInPlace, type Expansion } from './expansion.js';
import { SchemaNode, type Union } from './node.js';

export interface Failures {
  warnings: string[];
  /** The nodes that apply without one of their parts. */
  incomplete: ReadonlySet<SchemaNode>;
}

function nonEmpty<T>(list: T[] | undefined): T[] | undefined {
  return list?.length ? list : undefined;
}

function replaceInPlace(node: SchemaNode, old: SchemaNode, replacement: SchemaNode): void {
  const replace = <T>(part: T): T | SchemaNode => (part === old ? replacement : part);
  node.allOf = node.allOf?.map(replace);
  node.not = node.not?.map(replace);
  for (const union of node.unions ?? []) union.branches = union.branches.map(replace);
  node.conditions = node.conditions?.map(({ when, met, unmet }) => ({
    when: replace(when),
    met: replace(met),
    unmet: replace(unmet),
  }));
}

function isAllBroken({ branches }: Union): boolean {
  return branches.every((branch) => branch.failure);
}

/** Decides what each broken or endless reference costs, from the innermost subschemas outward. */
class FailureConfiner {
  /** What became of each failure, as a sentence. */
  readonly outcomes = new Map<InputError, string>();
  readonly incomplete = new Set<SchemaNode>();
  readonly #finished = new Map<SchemaNode, Expansion>();
  readonly #withFields = new Set<SchemaNode>();

  constructor(private readonly nodes: SchemaNode[]) {}

  /** Depth first, with a stack of its own: a chain of references can be longer than the call stack. */
  visit(start: SchemaNode): void {
    if (this.#finished.has(start)) return;
    const open = new Map([[start, appliedInPlace(start).values()]]);
    const stack = [start];
    while (stack.length) {
      const node = stack.at(-1) as SchemaNode;
      const next = open.get(node)?.next().value;
      if (!next) {
        this.#finish(node);
        open.delete(node);
        stack.pop();
      } else if (open.has(next)) {
        this.#cutCycle(node, next);
      } else if (!this.#finished.has(next)) {
        open.set(next, appliedInPlace(next).values());
        stack.push(next);
      }
    }
  }

  /** A rule that cannot be evaluated would refuse, or ask for, things that its author never meant. */
  skipBrokenRules(node: SchemaNode): void {
    for (const keyword of ['propertyNames', 'contains'] as const) {
      if (this.#isSkipped(node[keyword], node)) node[keyword] = undefined;
    }
  }

  #cutCycle(node: SchemaNode, target: SchemaNode): void {
    const stub = new SchemaNode({}, node.pointer, node.dialect);
    stub.failure = new InputError('refCircle', { where: target.pointer });
    this.nodes.push(stub);
    this.#finish(stub);
    replaceInPlace(node, target, stub);
  }

  #finish(node: SchemaNode): void {
    if (node.hasLogic) this.#removeBrokenParts(node);
    const expansion = this.#limitExpansion(node);
    this.#finished.set(node, expansion);

    const hasOwnFields = node.members().some((member) => !member.never);
    const hasFields = hasOwnFields || node.alternatives().some((part) => this.#withFields.has(part));
    if (hasFields) this.#withFields.add(node);
    const { failure } = node;
    if (!failure) return;
    if (!this.outcomes.has(failure)) this.outcomes.set(failure, 'No value is accepted there.');
    // Failing a group for one missing part would cost all its other fields.
    if (hasFields) {
      this.#isSkipped(node, node);
      node.failure = undefined;
    }
  }

  /** A node takes over the failure of a part that always applies. One broken branch leaves the others to choose. */
  #removeBrokenParts(node: SchemaNode): void {
    const brokenBranches = (node.unions ?? []).filter(isAllBroken).flatMap(({ branches }) => branches);
    const brokenPart = [...(node.allOf ?? []), ...brokenBranches].find((part) => part.failure);
    node.failure ??= brokenPart?.failure;
    node.allOf = nonEmpty(node.allOf?.filter((part) => !part.failure));
    node.unions = nonEmpty(node.unions?.filter((union) => !isAllBroken(union)));
    node.not = nonEmpty(node.not?.filter((part) => !this.#isSkipped(part, node)));

    const decidable = node.conditions?.filter(({ when }) => typeof when === 'string' || !this.#isSkipped(when, node));
    node.conditions = nonEmpty(decidable)?.map(({ when, met, unmet }) => ({
      when,
      met: this.#isSkipped(met, node) ? undefined : met,
      unmet: this.#isSkipped(unmet, node) ? undefined : unmet,
    }));
  }

  /** Whether a part is broken. If so, its owner is noted as going on without it. */
  #isSkipped(part: SchemaNode | undefined, owner: SchemaNode): boolean {
    if (!part?.failure) return false;
    this.outcomes.set(part.failure, `That part of ${owner.pointer} is not checked.`);
    this.incomplete.add(owner);
    return true;
  }

  /** A node that is past a limit fails, and loses its logic. */
  #limitExpansion(node: SchemaNode): Expansion {
    const total = { size: 1, depth: 1 };
    for (const part of appliedInPlace(node)) {
      const { size, depth } = this.#finished.get(part) ?? { size: 1, depth: 1 };
      total.size += size;
      total.depth = Math.max(total.depth, depth + 1);
    }
    const where = node.pointer;
    if (total.size > MAX_EXPANSION) node.failure = new InputError('refExpansion', { where, limit: MAX_EXPANSION });
    else if (total.depth > MAX_DEPTH) node.failure = new InputError('refChain', { where, limit: MAX_DEPTH });
    else return total;
    Object.assign(node, { allOf: undefined, unions: undefined, conditions: undefined, not: undefined });
    return { size: 1, depth: 1 };
  }
}

/**
 * Leaves a graph with no cycle on one value, and within the limits. `failure` ends up on each node that has nothing
 * to draw without its broken part.
 */
export function confineFailures(nodes: SchemaNode[]): Failures {
  const confiner = new FailureConfiner(nodes);
  for (const node of nodes) confiner.visit(node);
  for (const node of nodes) confiner.skipBrokenRules(node);
  const warnings = [...confiner.outcomes].map(([{ message }, outcome]) => `${message} ${outcome}`);
  return { warnings, incomplete: confiner.incomplete };
}
