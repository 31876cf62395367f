import { isObject, own, type Json, type JsonObject } from '../source/json.js';
import type { Step } from '../source/path.js';
import { choicesOf, type Choice } from './choices.js';
import { keywordOf, type SchemaNode, type SchemaType, type Union } from './node.js';
import type { SchemaSet } from './schema-tree.js';
import { possibleTypes } from './types.js';
import { constantsOf } from './union.js';

/** A union that a person picks a branch of, and the one shown; -1 for none yet. */
export interface ResolvedUnion {
  union: Union;
  index: number;
}

export interface Resolution {
  key: string;
  /** The subschemas that apply, outermost first. */
  parts: SchemaNode[];
  /** Those of them that come from a picked branch. */
  branchParts: ReadonlySet<SchemaNode>;
  resolvedUnions: ResolvedUnion[];
  /** The branches and outcomes that do not apply. */
  idle: SchemaNode[];
  /** The types on offer. `null` is left out where emptying the field gives it. */
  types: readonly SchemaType[];
}

/** json-editor's place for a field with no `propertyOrder`. */
const DEFAULT_ORDER = 1000;

function declaredKeys(node: SchemaNode, seen = new Set<SchemaNode>()): string[] {
  if (seen.has(node)) return [];
  seen.add(node);
  return [...(node.properties?.keys() ?? []), ...node.alternatives().flatMap((next) => declaredKeys(next, seen))];
}

/** All that applies to one value, once its conditions and branches are settled. */
export class ResolvedSchema {
  readonly parts: SchemaNode[];
  readonly resolvedUnions: ResolvedUnion[];
  readonly types: readonly SchemaType[];
  readonly #children = new Map<Step, SchemaSet>();
  #keys?: ReadonlySet<string>;
  #required?: ReadonlySet<string>;
  #dormantKeys?: ReadonlySet<string>;
  #options?: JsonObject;
  #choices?: [Choice[] | undefined];

  constructor(
    readonly schemaSet: SchemaSet,
    private readonly source: Resolution,
    /** The type that is drawn. It is not among `types` when the value does not fit. */
    readonly type: SchemaType,
  ) {
    ({ parts: this.parts, resolvedUnions: this.resolvedUnions, types: this.types } = source);
  }

  /** The outermost value of a keyword. */
  get(keyword: string): Json | undefined {
    for (const part of this.parts) if (part.keywords[keyword] !== undefined) return part.keywords[keyword];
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

  /** A branch's title names the branch, not the field. */
  get title(): string | undefined {
    const titles = this.parts.filter((part) => !this.source.branchParts.has(part)).map((part) => part.keywords.title);
    return titles.find((title): title is string => typeof title === 'string' && title.trim() !== '');
  }

  /** json-editor's `options`. */
  get options(): JsonObject {
    return (this.#options ??= this.parts.reduce<JsonObject>(
      (merged, { keywords }) => (isObject(keywords.options) ? { ...keywords.options, ...merged } : merged),
      {},
    ));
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
    return (
      ['readOnly', 'readonly', 'disabled'].some((keyword) => this.get(keyword) === true) ||
      own(this.get('attr'), 'readonly') === true
    );
  }

  get isCheckbox(): boolean {
    return this.type === 'boolean' && (this.format === 'checkbox' || this.options.checkbox === true);
  }

  /** The fixed list of values, if there is one. */
  get choices(): Choice[] | undefined {
    return (this.#choices ??= [choicesOf(this)])[0];
  }

  /** The fields that the schema names, in the order in which they are drawn. */
  get keys(): ReadonlySet<string> {
    if (this.#keys) return this.#keys;
    const named = new Set(this.parts.flatMap((part) => [...(part.properties?.keys() ?? [])]));
    for (const part of this.parts) for (const key of part.required ?? []) named.add(key);
    const fields = [...named].flatMap((key) => {
      const nodes = this.#nodesAt(key);
      const order = keywordOf(nodes, 'propertyOrder');
      return nodes.some((node) => node.never)
        ? []
        : [{ key, order: typeof order === 'number' ? order : DEFAULT_ORDER }];
    });
    return (this.#keys = new Set(fields.sort((a, b) => a.order - b.order).map(({ key }) => key)));
  }

  get required(): ReadonlySet<string> {
    const isAll =
      this.schemaSet.tree.policy.required_by_default && !this.parts.some((part) => Array.isArray(part.rules.required));
    return (this.#required ??= new Set(
      isAll
        ? [...this.keys].filter((key) => keywordOf(this.child(key).nodes, 'required') !== false)
        : this.parts.flatMap((part) => part.required ?? []),
    ));
  }

  /** The fields of the conditions and branches that do not apply. */
  get dormantKeys(): ReadonlySet<string> {
    if (this.#dormantKeys) return this.#dormantKeys;
    const forbidden = this.parts
      .filter((part) => !this.schemaSet.nodes.includes(part))
      .flatMap((part) => [...(part.properties?.keys() ?? [])]);
    return (this.#dormantKeys = new Set(
      [...this.source.idle.flatMap((node) => declaredKeys(node)), ...forbidden].filter((key) => !this.keys.has(key)),
    ));
  }

  /** Whether a person may name keys. An object with fields of its own has to ask for that. */
  get takesFreeKeys(): boolean {
    const rest = this.parts.flatMap((part) =>
      [part.additionalProperties ?? [], part.unevaluatedProperties ?? []].flat(),
    );
    if (this.parts.some((part) => part.patternProperties?.some(([, node]) => !node.never))) return true;
    if (rest.length) return !rest.some((node) => node.never);
    return !this.schemaSet.tree.policy.no_additional_properties && !this.keys.size && !this.dormantKeys.size;
  }

  /** Whether the schema has a place for this key or row. */
  allows(step: Step): boolean {
    const { fits, policy } = this.schemaSet.tree;
    const nodes = this.#nodesAt(step);
    if (nodes.some((node) => node.never)) return false;
    if (typeof step === 'number') return true;
    if (policy.no_additional_properties && !nodes.length && !this.keys.has(step) && this.schemaSet.nodes.length)
      return false;
    return this.parts.every((part) => !part.propertyNames || fits(part.propertyNames, step));
  }

  /** How many rows have a schema of their own. */
  get tupleLength(): number {
    return this.parts.reduce((length, part) => Math.max(length, part.prefixItems?.length ?? 0), 0);
  }

  child(step: Step): SchemaSet {
    const key = typeof step === 'number' ? Math.min(step, this.tupleLength) : step;
    let schemaSet = this.#children.get(key);
    if (!schemaSet)
      this.#children.set(
        key,
        (schemaSet = this.schemaSet.tree.schemaSetOf(this.#nodesAt(key).filter((node) => !node.never))),
      );
    return schemaSet;
  }

  #nodesAt(step: Step): SchemaNode[] {
    const [only] = this.parts;
    let nodes =
      this.parts.length === 1 && only
        ? only.nodesAt(step)
        : [...new Set(this.parts.flatMap((part) => part.nodesAt(step)))];
    if (!nodes.length)
      return this.parts.flatMap(
        (part) => (typeof step === 'number' ? part.unevaluatedItems : part.unevaluatedProperties) ?? [],
      );
    if (nodes.length > 1 && this.source.branchParts.size) {
      // A field that picks the branch must keep offering the other branches' values.
      const outer = this.parts
        .filter((part) => !this.source.branchParts.has(part))
        .flatMap((part) => part.nodesAt(step));
      if (outer.some(constantsOf))
        nodes = nodes.filter((node) => outer.includes(node) || constantsOf(node)?.length !== 1);
    }
    return nodes;
  }
}
