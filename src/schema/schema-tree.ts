import { typeOf, type Json } from '../source/json.js';
import { NO_FORM_HINTS, type FormHints, type HintNode } from './hints/form-hints.js';
import type { Fits, SchemaNode, SchemaType } from './node.js';
import type { Picks } from './picks.js';
import { resolveNodes, type Resolution } from './resolution.js';
import { ResolvedSchema } from './resolved-schema.js';
import { isContainerType, resemblesType } from './types.js';
import type { UnionRole } from './union-role.js';

/** The page's settings that change what a schema asks for. */
export interface Policy {
  /** `required` leaves optional groups empty in a new record or row. */
  defaults?: 'all' | 'required' | undefined;
  required_by_default?: boolean | undefined;
  no_additional_properties?: boolean | undefined;
}

/** The subschemas that apply at a path whatever its value. With a value, they give a `ResolvedSchema`. */
export class SchemaSet {
  readonly #resolved = new Map<string, ResolvedSchema>();
  /** Set once the nodes prove to have no condition and no branch: the value's type alone then decides the result. */
  #unconditional?: Resolution;
  readonly #roles = new Map<string, UnionRole>();

  constructor(
    readonly tree: SchemaTree,
    readonly nodes: readonly SchemaNode[],
    /** One of the nodes, from the parent's branch or condition, whose default goes before the others'. */
    readonly defaultNode?: SchemaNode,
    readonly hintNode?: HintNode,
  ) {}

  fits(value: Json): boolean {
    return this.nodes.every((node) => this.tree.fits(node, value));
  }

  /** Values that lead to the same branches, outcomes and type get the same object. */
  resolve(value: Json | undefined, picks: () => Picks | undefined = () => undefined): ResolvedSchema {
    const resolution =
      this.#unconditional ?? resolveNodes(this.nodes, value, { fits: this.tree.fits, picks, roles: this.#roles });
    if (!resolution.key) this.#unconditional = resolution;
    const type = drawnType(resolution.types, value, picks);
    const key = resolution.key + type;
    let schema = this.#resolved.get(key);
    if (!schema) {
      schema = new ResolvedSchema(this, resolution, type);
      this.#resolved.set(key, schema);
    }
    return schema;
  }
}

/** A scalar is drawn in any scalar's input. Otherwise the value's own type wins, so that it can be seen. */
function drawnType(types: readonly SchemaType[], value: Json | undefined, picks: () => Picks | undefined): SchemaType {
  const first = types[0] as SchemaType;
  const picked = types.length > 1 ? types.find((type) => type === picks()?.type) : undefined;
  if (value === undefined) return picked ?? first;
  const expected = picked ?? types.find((candidate) => resemblesType(value, candidate)) ?? first;
  const actual = typeOf(value);
  if (actual === 'null') return expected;
  const cannotShowValue = isContainerType(expected) || isContainerType(actual) || expected === 'null';
  return cannotShowValue ? actual : expected;
}

/** A loaded schema as the form sees it: which subschemas apply at each path. */
export class SchemaTree {
  readonly root: SchemaSet;
  readonly #schemaSets = new Map<string | number, SchemaSet>();

  constructor(
    root: SchemaNode,
    readonly fits: Fits,
    readonly policy: Policy = {},
    readonly hints: FormHints = NO_FORM_HINTS,
  ) {
    this.root = this.schemaSetOf([root], undefined, hints.root);
  }

  /** The same schema under other hints. */
  withHints(hints: FormHints): SchemaTree {
    return new SchemaTree(this.root.nodes[0] as SchemaNode, this.fits, this.policy, hints);
  }

  /** The same nodes and hints always give the same set. */
  schemaSetOf(nodes: readonly SchemaNode[], defaultNode?: SchemaNode, hintNode?: HintNode): SchemaSet {
    const nodesKey =
      nodes.length === 1 ? (nodes[0] as SchemaNode).id : `${nodes.map((node) => node.id).join()} ${defaultNode?.id}`;
    const key = hintNode ? `${nodesKey}/${hintNode.id}` : nodesKey;
    let schemaSet = this.#schemaSets.get(key);
    if (!schemaSet) {
      schemaSet = new SchemaSet(this, nodes, defaultNode, hintNode);
      this.#schemaSets.set(key, schemaSet);
    }
    return schemaSet;
  }
}
