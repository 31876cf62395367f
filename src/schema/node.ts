import type { InputError } from '../source/input-error.js';
import type { Json, JsonObject, JsonType } from '../source/json.js';
import type { Step } from '../source/path.js';
import type { Dialect } from './draft.js';

export type SchemaType = JsonType | 'integer';

/** A `oneOf` or an `anyOf`. */
export interface Union {
  keyword: 'oneOf' | 'anyOf';
  branches: SchemaNode[];
}

/** An `if`, or a dependency: then `when` is the key whose presence counts. */
export interface Condition {
  when: SchemaNode | string;
  met?: SchemaNode | undefined;
  unmet?: SchemaNode | undefined;
}

let nodesMade = 0;

/** One subschema, with its references followed and the drafts' different spellings read into one. */
export class SchemaNode {
  readonly id = nodesMade++;
  /** The keywords that limit the value. Up to draft-07 there are none beside a `$ref`. */
  rules: JsonObject;
  /** The schema `false`. */
  never = false;
  /** Why this subschema is missing a part: a reference in it is broken or endless. No value is valid under it. */
  failure?: InputError;
  types?: SchemaType[];
  /** `pattern`, ready for the `u` flag. */
  pattern?: string;

  properties?: Map<string, SchemaNode>;
  patternProperties?: [Pick<RegExp, 'source' | 'test'>, SchemaNode][];
  additionalProperties?: SchemaNode;
  unevaluatedProperties?: SchemaNode;
  propertyNames?: SchemaNode;
  required?: string[];

  prefixItems?: SchemaNode[];
  items?: SchemaNode;
  unevaluatedItems?: SchemaNode;
  contains?: SchemaNode;

  /** `allOf`, and the targets of references. */
  allOf?: SchemaNode[];
  unions?: Union[];
  conditions?: Condition[];
  not?: SchemaNode[];

  #conjuncts?: SchemaNode[];

  constructor(
    /** The keywords as written. */
    readonly keywords: JsonObject,
    readonly pointer: string,
    readonly dialect: Dialect,
  ) {
    this.rules = keywords;
  }

  /** This node, and each that always applies with it, once. */
  get conjuncts(): SchemaNode[] {
    this.#conjuncts ??= this.allOf ? [...new Set([this, ...this.allOf.flatMap((part) => part.conjuncts)])] : [this];
    return this.#conjuncts;
  }

  /** Whether other subschemas are evaluated against the same value. */
  get hasLogic(): boolean {
    return (this.allOf ?? this.unions ?? this.conditions ?? this.not) !== undefined;
  }

  /** The values of `const` or `enum`. */
  get constants(): Json[] | undefined {
    const { const: only, enum: listed } = this.rules;
    if (only !== undefined) return [only];
    return Array.isArray(listed) ? listed : undefined;
  }

  /** The subschemas that this node itself applies to a key or a row. */
  nodesAt(step: Step): SchemaNode[] {
    if (typeof step === 'number') {
      const item = this.prefixItems?.[step] ?? this.items;
      return item ? [item] : [];
    }
    const named = this.properties?.get(step);
    const nodes = named ? [named] : [];
    for (const [pattern, node] of this.patternProperties ?? []) {
      if (pattern.test(step)) nodes.push(node);
    }
    if (!nodes.length && this.additionalProperties) nodes.push(this.additionalProperties);
    return nodes;
  }

  /** The subschemas that may apply to the same value. */
  alternatives(): SchemaNode[] {
    const outcomes = (this.conditions ?? []).flatMap(({ met, unmet }) =>
      [met, unmet].filter((node) => node !== undefined),
    );
    return [...(this.allOf ?? []), ...(this.unions ?? []).flatMap((union) => union.branches), ...outcomes];
  }

  /** The subschemas that may apply to the value's keys and rows. */
  members(): SchemaNode[] {
    const rest = [this.additionalProperties, this.unevaluatedProperties, this.items, this.unevaluatedItems].filter(
      (node) => node !== undefined,
    );
    return [
      ...(this.properties?.values() ?? []),
      ...(this.patternProperties ?? []).map(([, node]) => node),
      ...(this.prefixItems ?? []),
      ...rest,
    ];
  }
}

/** Whether a value is valid under a subschema. The validator provides it. */
export type Fits = (node: SchemaNode, value: Json) => boolean;

/** The first value that these nodes, or their conjuncts, give a keyword. */
export function keywordOf(nodes: readonly SchemaNode[], keyword: string): Json | undefined {
  for (const node of nodes) {
    for (const part of node.conjuncts) {
      if (part.keywords[keyword] !== undefined) return part.keywords[keyword];
    }
  }
  return undefined;
}
