/** OpenAPI's `discriminator`: each branch is made to fix the key to its name, as if it had a `const` there. */
import { equal, type Json, type JsonObject } from '../source/json.js';
import { aliasesOf, unionOf, type Discriminator } from './discriminator-mapping.js';
import { SchemaNode, type Union } from './node.js';
import { nameOfReference } from './reference-name.js';
import { possibleTypes } from './types.js';
import { constantsOf } from './union.js';

function objectBranches({ branches }: Union): SchemaNode[] {
  return branches.filter((branch) => possibleTypes(branch)?.includes('object') ?? true);
}

function keyNodes(branch: SchemaNode, key: string): SchemaNode[] {
  return branch.conjuncts.flatMap((part) => part.nodesAt(key));
}

/** The shortest list of values that the branch itself allows for the key. */
function listedValues(branch: SchemaNode, key: string): Json[] | undefined {
  const lists = keyNodes(branch, key).map((node) => constantsOf(node));
  return lists.filter((list) => list !== undefined).sort((a, b) => a.length - b.length)[0];
}

function mappedNames(branch: SchemaNode, { mapping }: Discriminator): string[] {
  const aliases = aliasesOf(branch);
  // A branch that extends another mapped one is not that one, so the nearest mapped alias counts.
  for (const alias of aliases) {
    const entries = mapping.filter(({ target, ref }) => (target ? target === alias : ref === alias.keywords.$ref));
    if (entries.length) return entries.map(({ name }) => name);
    const isDefinition = alias !== branch && alias.keywords.allOf !== undefined;
    if (isDefinition) break;
  }
  return [];
}

function definitionName(branch: SchemaNode): string[] {
  const ref = aliasesOf(branch).find(({ keywords }) => keywords.$ref)?.keywords.$ref;
  const name = typeof ref === 'string' ? nameOfReference(ref) : '';
  return name ? [name] : [];
}

/** A mapping's names are texts, also where the key holds a number. */
function asValue(name: string, branch: SchemaNode, key: string): Json {
  const takesText = keyNodes(branch, key).every((node) => possibleTypes(node)?.includes('string') ?? true);
  if (takesText) return name;
  if (name === 'true' || name === 'false') return name === 'true';
  return Number.isFinite(Number(name)) ? Number(name) : name;
}

class BranchNamer {
  readonly #values = new Map<Union, Map<SchemaNode, Json[]>>();

  constructor(private readonly byUnion: ReadonlyMap<Union, Discriminator>) {}

  /** The key's values for each branch that can be an object. There are none for a branch with no name. */
  valuesOf(union: Union, discriminator: Discriminator): Map<SchemaNode, Json[]> {
    let values = this.#values.get(union);
    if (!values) {
      const branches = objectBranches(union);
      const lists = branches.map((branch) => listedValues(branch, discriminator.key));
      values = new Map();
      for (const [index, branch] of branches.entries()) {
        const listed = lists[index];
        // Children often inherit one list of all the names from their parent. That tells none of them apart.
        const isShared = listed?.length !== 1 && lists.some((other, at) => at !== index && equal(other, listed));
        values.set(branch, listed && !isShared ? listed : this.#namesOf(branch, discriminator, listed));
      }
      this.#values.set(union, values);
    }
    return values;
  }

  #namesOf(branch: SchemaNode, discriminator: Discriminator, listed: Json[] | undefined): Json[] {
    const { key } = discriminator;
    const mapped = mappedNames(branch, discriminator);
    const inner = this.#innerValues(branch, discriminator);
    const names = mapped.length || inner.length ? mapped : definitionName(branch);
    const values = [...new Set([...names.map((name) => asValue(name, branch, key)), ...inner])];
    if (!listed) return values;
    const spellings = new Set(values.map((value) => String(value).toLowerCase()));
    return listed.filter((value) => spellings.has(String(value).toLowerCase()));
  }

  /** A branch may be a union that the same key decides. It then goes by the names of its own branches. */
  #innerValues(branch: SchemaNode, outer: Discriminator): Json[] {
    const isNamed = (inner: SchemaNode): boolean =>
      listedValues(inner, outer.key)?.length === 1 || mappedNames(inner, outer).length > 0;
    return branch.conjuncts
      .flatMap((part) => part.unions ?? [])
      .flatMap((union) => {
        const discriminator = this.byUnion.get(union) ?? (objectBranches(union).every(isNamed) ? outer : undefined);
        return discriminator?.key === outer.key ? [...this.valuesOf(union, discriminator).values()].flat() : [];
      });
  }
}

/** The discriminator of a parent that all the branches extend. */
function inheritedBy(union: Union, byKeywords: ReadonlyMap<JsonObject, Discriminator>): Discriminator | undefined {
  const [first, ...others] = objectBranches(union);
  const isInherited = (keywords: JsonObject): boolean =>
    others.every((branch) => branch.conjuncts.some((part) => part.keywords === keywords));
  // A part that still has its union is used as it is, and not as a parent.
  const parent = first?.conjuncts.find(
    ({ keywords, unions }) => !unions && byKeywords.has(keywords) && isInherited(keywords),
  );
  const discriminator = parent && others.length ? byKeywords.get(parent.keywords) : undefined;
  if (!discriminator?.mapping.length) return discriminator;
  return union.branches.some((branch) => mappedNames(branch, discriminator).length) ? discriminator : undefined;
}

function discriminatorsByUnion(discriminators: Discriminator[], nodes: SchemaNode[]): Map<Union, Discriminator> {
  const byUnion = new Map<Union, Discriminator>();
  for (const discriminator of discriminators) {
    const union = unionOf(discriminator);
    if (union) byUnion.set(union, discriminator);
  }
  const byKeywords = new Map(discriminators.map((discriminator) => [discriminator.owner.keywords, discriminator]));
  for (const union of nodes.flatMap((node) => node.unions ?? [])) {
    const discriminator = byUnion.get(union) ?? inheritedBy(union, byKeywords);
    if (discriminator) byUnion.set(union, discriminator);
  }
  return byUnion;
}

/** The branch with the key required and fixed. The new nodes are added to `nodes`. */
function wrap(branch: SchemaNode, values: Json[], { owner, key }: Discriminator, nodes: SchemaNode[]): SchemaNode {
  const forbidsKey = keyNodes(branch, key).some((node) => node.never);
  if (!values.length || forbidsKey || branch.failure) return branch;
  const fixesKey = equal(listedValues(branch, key), values);
  const keyRules: JsonObject = values.length === 1 ? { const: values[0] as Json } : { enum: values };
  const wrapper = new SchemaNode(fixesKey ? {} : { properties: { [key]: keyRules } }, branch.pointer, branch.dialect);
  wrapper.allOf = [branch];
  wrapper.required = [key];
  nodes.push(wrapper);
  if (fixesKey) return wrapper;
  const keyNode = new SchemaNode(keyRules, `${owner.pointer}/discriminator`, owner.dialect);
  wrapper.properties = new Map([[key, keyNode]]);
  nodes.push(keyNode);
  return wrapper;
}

/** Each mapped name is a branch of its own, so that one pick answers both which schema and which name. */
function branchesFor(branch: SchemaNode, values: Json[], found: Discriminator, nodes: SchemaNode[]): SchemaNode[] {
  const areMapped = values.length > 1 && mappedNames(branch, found).length === values.length;
  const valueLists = areMapped ? values.map((value) => [value]) : [values];
  return [...new Set(valueLists.map((list) => wrap(branch, list, found, nodes)))];
}

/** The graph must have no cycles left. */
export function applyDiscriminators(discriminators: Discriminator[], nodes: SchemaNode[]): void {
  if (!discriminators.length) return;
  const byUnion = discriminatorsByUnion(discriminators, nodes);
  const namer = new BranchNamer(byUnion);
  // All the names are found first, as a wrapped branch no longer shows which definition it is.
  const named = [...byUnion].map(([union, found]) => ({ union, found, values: namer.valuesOf(union, found) }));
  for (const { union, found, values } of named) {
    union.branches = union.branches.flatMap((branch) => branchesFor(branch, values.get(branch) ?? [], found, nodes));
  }
}
