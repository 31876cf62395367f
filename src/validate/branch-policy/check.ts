/**
 * json-editor's `no_additional_properties` and `required_by_default` decide which branch a value fits. A key that no
 * branch names is left to `FormRules`: it says nothing about the branch, and is one error and not one for each.
 */
import { dependenciesOf } from '../../record/dependencies.js';
import { keywordOf, type SchemaNode } from '../../schema/node.js';
import { withAlternatives } from '../../schema/reach.js';
import type { Policy } from '../../schema/schema-tree.js';
import { isForbidden } from '../../schema/types.js';
import { isNullOnly, styleOf } from '../../schema/union.js';
import { isContainer, isObject, own, type Container, type Json } from '../../source/json.js';
import type { Step } from '../../source/path.js';
import { emptyEvaluation, failedEvaluation, type Evaluation } from '../evaluation.js';
import type { ExtensionCheck } from '../extensions/check.js';
import { unionScopes } from './scope.js';

/** The subschemas at one path in or below a branch. */
interface NodesAtPath {
  always: SchemaNode[];
  possible: SchemaNode[];
  /** Those of the union's other branches. */
  rivals: SchemaNode[];
}

function nodesAt(nodes: SchemaNode[], step: Step): SchemaNode[] {
  return nodes.flatMap((node) => node.nodesAt(step)).filter((node) => !node.never);
}

function namesKey(nodes: SchemaNode[], key: string): boolean {
  const takesKey = ({ required, unevaluatedProperties }: SchemaNode): boolean =>
    required?.includes(key) === true || unevaluatedProperties?.never === false;
  return nodesAt(nodes, key).length > 0 || nodes.some(takesKey);
}

function mayBeAbsent(node: SchemaNode): boolean {
  const isOptional = keywordOf([node], 'required') === false || dependenciesOf(node).length > 0;
  return isOptional || isForbidden(node) || isNullOnly(node);
}

/** The keys that `required_by_default` asks for. */
function keysRequiredBy(nodes: SchemaNode[]): string[] {
  if (nodes.some(({ rules }) => Array.isArray(rules.required))) return [];
  const fields = nodes.flatMap(({ properties }) => [...(properties ?? [])]);
  const optional = new Set(fields.filter(([, node]) => mayBeAbsent(node)).map(([key]) => key));
  return [...new Set(fields.map(([key]) => key))].filter((key) => !optional.has(key));
}

/** Checks the values at one place. It remembers its verdict on each, so an edit checks only its own path again. */
class PathCheck {
  readonly #verdicts = new WeakMap<Container, Evaluation | undefined>();
  readonly #below = new Map<Step, PathCheck>();
  readonly #required: string[];
  readonly #tupleLength: number;

  constructor(
    private readonly place: NodesAtPath,
    private readonly branch: SchemaNode,
    private readonly policy: Policy,
  ) {
    this.#required = policy.required_by_default ? keysRequiredBy(place.always) : [];
    this.#tupleLength = Math.max(
      0,
      ...[...place.possible, ...place.rivals].map((node) => node.prefixItems?.length ?? 0),
    );
  }

  evaluate(value: Json | undefined): Evaluation | undefined {
    if (!isContainer(value) || !this.place.possible.length) return undefined;
    if (!this.#verdicts.has(value)) this.#verdicts.set(value, this.#evaluateMembers(value));
    return this.#verdicts.get(value);
  }

  #evaluateMembers(value: Container): Evaluation | undefined {
    const evaluation = emptyEvaluation();
    const missing = isObject(value) ? this.#required.filter((key) => !Object.hasOwn(value, key)) : [];
    for (const key of missing) evaluation.members.push([key, this.#failure('required')]);
    for (const step of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      const failure = this.#isRivalKey(step) ? this.#failure('additionalProperties') : this.#evaluateAt(value, step);
      if (failure) evaluation.members.push([step, failure]);
    }
    return evaluation.members.length ? evaluation : undefined;
  }

  #isRivalKey(step: Step): boolean {
    if (!this.policy.no_additional_properties || typeof step === 'number') return false;
    return !namesKey(this.place.possible, step) && namesKey(this.place.rivals, step);
  }

  #failure(keyword: string): Evaluation {
    return failedEvaluation({ keyword, node: this.branch });
  }

  #evaluateAt(parent: Container, step: Step): Evaluation | undefined {
    const member = own(parent, step);
    if (!isContainer(member)) return undefined;
    // All the rows after a tuple share one check.
    const key = typeof step === 'number' ? Math.min(step, this.#tupleLength) : step;
    const check = this.#below.get(key) ?? new PathCheck(this.#placeAt(key), this.branch, this.policy);
    this.#below.set(key, check);
    return check.evaluate(member);
  }

  #placeAt(step: Step): NodesAtPath {
    const { always, possible, rivals } = this.place;
    return {
      always: [...new Set(nodesAt(always, step).flatMap((node) => node.conjuncts))],
      possible: withAlternatives(nodesAt(possible, step)),
      rivals: withAlternatives(nodesAt(rivals, step)),
    };
  }
}

/** Gives each branch that describes a value the check of these options, after any check that it has. */
export function addBranchChecks(checks: Map<SchemaNode, ExtensionCheck>, root: SchemaNode, policy: Policy): void {
  const scopes = unionScopes(root).filter(({ union }) => !['rules', 'constants', 'single'].includes(styleOf(union)));
  for (const { union, always, possible } of scopes) {
    for (const branch of union.branches) {
      const place: NodesAtPath = {
        always: [...always, ...branch.conjuncts],
        possible: [...possible, ...withAlternatives([branch])],
        rivals: withAlternatives(union.branches.filter((other) => other !== branch)),
      };
      const check = new PathCheck(place, branch, policy);
      const earlier = checks.get(branch);
      checks.set(branch, (exact, location) => earlier?.(exact, location) ?? check.evaluate(exact.value));
    }
  }
}
