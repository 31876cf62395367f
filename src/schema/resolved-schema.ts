import { isObject, own, type Json, type JsonObject } from '../source/json.js';
import type { Step } from '../source/path.js';
import { choicesOf, type Choice } from './choices.js';
import { optionsFrom, type FieldHints } from './hints.js';
import { keywordOf, type SchemaNode, type SchemaType } from './node.js';
import { UNANSWERED } from './picks.js';
import { withAlternatives } from './reach.js';
import type { PartOrigin, Resolution, ResolvedUnion, WaitingCondition } from './resolution.js';
import type { SchemaSet } from './schema-tree.js';
import { isForbidden, possibleTypes } from './types.js';
import { namedNodes } from './union-role.js';

export type { ResolvedUnion };

/** json-editor's order for a field with no `propertyOrder`. */
const DEFAULT_ORDER = 1000;
const NO_HINTS: FieldHints = {};

function propertyKeys(node: SchemaNode): string[] {
  return [...(node.properties?.keys() ?? [])];
}

/** The keys that a node names, itself or under any of its branches and conditions. */
function declaredKeys(node: SchemaNode, seen = new Set<SchemaNode>()): string[] {
  if (seen.has(node)) return [];
  seen.add(node);
  return [...propertyKeys(node), ...node.alternatives().flatMap((next) => declaredKeys(next, seen))];
}

/** All that applies to one value, once its conditions and branches are resolved. */
export class ResolvedSchema {
  readonly parts: SchemaNode[];
  readonly resolvedUnions: ResolvedUnion[];
  readonly types: readonly SchemaType[];
  readonly #children = new Map<Step, SchemaSet>();
  #keys?: ReadonlySet<string>;
  #required?: ReadonlySet<string>;
  #dormantKeys?: ReadonlySet<string>;
  #options?: JsonObject;
  /** `null` once it is known that there are none. */
  #choices?: Choice[] | null;

  constructor(
    readonly schemaSet: SchemaSet,
    private readonly resolution: Resolution,
    /** The type that is drawn. It is not among `types` when the value does not fit. */
    readonly type: SchemaType,
  ) {
    this.parts = resolution.parts;
    this.resolvedUnions = resolution.resolvedUnions;
    this.types = resolution.types;
  }

  /** The page's hints. `title`, `description`, `format`, `options`, `choices` and `keys` already follow them. */
  get hints(): FieldHints {
    return this.schemaSet.hintNode?.hints ?? NO_HINTS;
  }

  /** The outermost value of a keyword. */
  get(keyword: string): Json | undefined {
    for (const part of this.parts) {
      if (part.keywords[keyword] !== undefined) return part.keywords[keyword];
    }
    return undefined;
  }

  text(keyword: string): string | undefined {
    const value = this.get(keyword);
    return typeof value === 'string' && value.trim() ? value : undefined;
  }

  number(keyword: string): number | undefined {
    const value = this.get(keyword);
    return typeof value === 'number' ? value : undefined;
  }

  /** The `if`s whose `then` is not shown until a field is answered. */
  get waitingConditions(): readonly WaitingCondition[] {
    return this.resolution.waitingConditions;
  }

  /** Whether a person has yet to pick a branch. An empty input of the first may be shown meanwhile. */
  get awaitsPick(): boolean {
    const isUnanswered = ({ role, index }: ResolvedUnion): boolean => role.kind === 'picker' && index === UNANSWERED;
    return this.resolvedUnions.some(isUnanswered) || this.parts.some((part) => this.originOf(part) === 'unpicked');
  }

  /** Why a part of the schema is missing, if one is. */
  get failure(): Error | undefined {
    return this.parts.find((part) => part.failure)?.failure;
  }

  /** Nothing for a part that applies whatever the value. */
  originOf(part: SchemaNode): PartOrigin | undefined {
    return this.resolution.origins.get(part);
  }

  /** The outermost part with a title. A branch's title names the branch, not the field. */
  get titledPart(): SchemaNode | undefined {
    const hasTitle = ({ keywords: { title } }: SchemaNode): boolean => typeof title === 'string' && title.trim() !== '';
    return this.#partsOutsideBranches().find(hasTitle);
  }

  get title(): string | undefined {
    return this.hints.title || (this.titledPart?.keywords.title as string | undefined);
  }

  get description(): string | undefined {
    return this.hints.description ?? this.text('description');
  }

  /** json-editor's `options`, merged. The outermost value of each wins. */
  get options(): JsonObject {
    this.#options ??= this.parts.reduce<JsonObject>(
      (merged, { keywords }) => (isObject(keywords.options) ? { ...keywords.options, ...merged } : merged),
      optionsFrom(this.hints),
    );
    return this.#options;
  }

  /** How to draw it: json-editor's `format`, or Liform's `widget`. */
  get format(): string | undefined {
    const { format } = this.options;
    return typeof format === 'string' ? format : (this.text('widget') ?? this.text('format'));
  }

  get nullable(): boolean {
    return this.schemaSet.nodes.some((node) => possibleTypes(node)?.includes('null')) && this.schemaSet.fits(null);
  }

  get readOnly(): boolean {
    const isMarked = ['readOnly', 'readonly', 'disabled'].some((keyword) => this.get(keyword) === true);
    return isMarked || own(this.get('attr'), 'readonly') === true;
  }

  get isCheckbox(): boolean {
    return this.type === 'boolean' && (this.format === 'checkbox' || this.options.checkbox === true);
  }

  /** The fixed list of values, if there is one. */
  get choices(): Choice[] | undefined {
    if (this.#choices === undefined) this.#choices = choicesOf(this) ?? null;
    return this.#choices ?? undefined;
  }

  /** The fields that the schema names, in the order in which they are drawn. */
  get keys(): ReadonlySet<string> {
    this.#keys ??= new Set(this.#orderedKeys());
    return this.#keys;
  }

  get required(): ReadonlySet<string> {
    this.#required ??= new Set(this.#requiredKeys());
    return this.#required;
  }

  /** The fields of the conditions and branches that do not apply, and the fields that those which apply forbid. */
  get dormantKeys(): ReadonlySet<string> {
    if (!this.#dormantKeys) {
      const ofInactive = this.resolution.inactive.flatMap((node) => declaredKeys(node));
      const ofActive = this.parts.filter((part) => !this.schemaSet.nodes.includes(part)).flatMap(propertyKeys);
      this.#dormantKeys = new Set([...ofInactive, ...ofActive].filter((key) => !this.keys.has(key)));
    }
    return this.#dormantKeys;
  }

  /** Whether a person may add keys. In an object with named fields, only if the schema says so. */
  get takesFreeKeys(): boolean {
    const hasOpenPattern = this.parts.some((part) => part.patternProperties?.some(([, node]) => !node.never));
    if (hasOpenPattern) return true;
    const forOtherKeys = this.parts
      .flatMap((part) => [part.additionalProperties, part.unevaluatedProperties])
      .filter((node) => node !== undefined);
    if (forOtherKeys.length) return !forOtherKeys.some((node) => node.never);
    return !this.schemaSet.tree.policy.no_additional_properties && !this.keys.size && !this.dormantKeys.size;
  }

  /** Whether the schema allows this key or row. */
  allows(step: Step): boolean {
    const { fits, policy } = this.schemaSet.tree;
    const nodes = this.#nodesAt(step);
    if (nodes.some((node) => node.never)) return false;
    if (typeof step === 'number') return true;
    const isClosed = policy.no_additional_properties && this.schemaSet.nodes.length > 0;
    if (isClosed && !nodes.length && !this.keys.has(step)) return false;
    return this.parts.every((part) => !part.propertyNames || fits(part.propertyNames, step));
  }

  /** How many rows have a schema of their own. */
  get tupleLength(): number {
    return this.parts.reduce((length, part) => Math.max(length, part.prefixItems?.length ?? 0), 0);
  }

  child(step: Step): SchemaSet {
    // All the rows after a tuple share one entry.
    const key = typeof step === 'number' ? Math.min(step, this.tupleLength) : step;
    const hintNode = this.schemaSet.hintNode?.child(step);
    let schemaSet = this.#children.get(key);
    if (!schemaSet || schemaSet.hintNode !== hintNode) {
      const nodes = this.#nodesAt(key).filter((node) => !node.never);
      const defaultNode = nodes.length > 1 ? this.#defaultNodeAt(key) : undefined;
      schemaSet = this.schemaSet.tree.schemaSetOf(nodes, defaultNode, hintNode);
      this.#children.set(key, schemaSet);
    }
    return schemaSet;
  }

  #partsOutsideBranches(): SchemaNode[] {
    return this.parts.filter((part) => [undefined, 'condition'].includes(this.originOf(part)));
  }

  /** The default of a branch or a condition is more to the point than the field's general one. */
  #defaultNodeAt(step: Step): SchemaNode | undefined {
    const conditional = this.parts.filter((part) => this.originOf(part)).flatMap((part) => part.nodesAt(step));
    return conditional.findLast((node) => keywordOf([node], 'default') !== undefined);
  }

  #orderedKeys(): string[] {
    const named = new Set([
      ...this.parts.flatMap(propertyKeys),
      ...this.parts.flatMap((part) => part.required ?? []),
      ...this.resolution.alternativeKeys,
    ]);
    const fields: { key: string; order: number }[] = [];
    for (const key of named) {
      const nodes = this.#nodesAt(key);
      if (nodes.some(isForbidden) || this.#awaitsBranchOf(key)) continue;
      const order = this.schemaSet.hintNode?.child(key)?.hints.order ?? keywordOf(nodes, 'propertyOrder');
      fields.push({ key, order: typeof order === 'number' ? order : DEFAULT_ORDER });
    }
    return fields.sort((a, b) => a.order - b.order).map(({ key }) => key);
  }

  /** A key may be required by the group and described only by its branches. It is then shown once there is one. */
  #awaitsBranchOf(key: string): boolean {
    const unanswered = this.resolvedUnions.filter(({ index }) => index === UNANSWERED);
    const describes = ({ union }: ResolvedUnion): boolean =>
      namedNodes(withAlternatives(union.branches), key).length > 0;
    return unanswered.some(describes) && !namedNodes(this.parts, key).length;
  }

  #requiredKeys(): string[] {
    const listsRequired = this.parts.some((part) => Array.isArray(part.rules.required));
    const requiresAll = this.schemaSet.tree.policy.required_by_default && !listsRequired;
    if (!requiresAll) return this.parts.flatMap((part) => part.required ?? []);
    return [...this.keys].filter((key) => keywordOf(this.child(key).nodes, 'required') !== false);
  }

  #nodesAt(step: Step): SchemaNode[] {
    const { parts } = this;
    const only = parts.length === 1 ? parts[0] : undefined;
    const nodes = only ? only.nodesAt(step) : [...new Set(parts.flatMap((part) => part.nodesAt(step)))];
    if (!nodes.length) {
      const keyword = typeof step === 'number' ? 'unevaluatedItems' : 'unevaluatedProperties';
      return parts.flatMap((part) => part[keyword] ?? []);
    }
    if (nodes.length === 1 || !this.resolvedUnions.length) return nodes;
    // A field that decides the branch must keep offering the other branches' values.
    const decided = this.resolvedUnions.filter(({ role }) => role.kind === 'decided' && role.key === step);
    const branches = decided.flatMap(({ union, index }) => union.branches[index] ?? []);
    const ofBranches = withAlternatives(branches).flatMap((part) => part.nodesAt(step));
    const outer = this.#partsOutsideBranches().flatMap((part) => part.nodesAt(step));
    return nodes.filter((node) => outer.includes(node) || !ofBranches.includes(node));
  }
}
