/**
 * json-editor's `describedBy` link gives a field the schema that another field names, as in `#/definitions/{{kind}}`.
 * It is read as one condition of their group for each choice of that field, so it holds for undrawn fields too.
 */
import { InputError } from '../source/input-error.js';
import { own, type Json } from '../source/json.js';
import { describedByHref } from './described-by-link.js';
import type { SchemaGraph } from './graph.js';
import { SchemaNode } from './node.js';

const VARIABLE = /\{\{\s*([^{}\s]+)\s*\}\}/g;

/** A node and the targets of its references. `conjuncts` is cached, and the graph is not complete yet. */
function partsOf(node: SchemaNode | undefined): SchemaNode[] {
  const parts = new Set(node && [node]);
  for (const part of parts) {
    for (const next of part.allOf ?? []) parts.add(next);
  }
  return [...parts];
}

/** The key that a `watch` path names, if that is a key of the field's own group. */
function watchedSibling(path: Json | undefined, group: SchemaNode, root: SchemaNode): string | undefined {
  const steps = [path].flat().join('.').split('.');
  const key = steps.pop();
  const rootNames = partsOf(root).includes(group) ? ['', 'root', '#'] : [];
  const groupNames: unknown[] = [group.keywords.id, group.keywords.$id, ...rootNames];
  return groupNames.includes(steps.join('.')) ? key : undefined;
}

class LinkReader {
  /** The groups that stand for a link. They are not searched for links, which could go on for ever. */
  readonly generated = new Set<SchemaNode>();

  constructor(
    private readonly graph: SchemaGraph,
    private readonly warnings: string[],
  ) {}

  async read(group: SchemaNode, key: string, linked: SchemaNode, href: string): Promise<void> {
    const [name, ...otherNames] = new Set([...href.matchAll(VARIABLE)].map((match) => match[1] as string));
    if (!href.startsWith('#')) return this.#ignore(linked, 'leads out of the schema');
    if (name === undefined) {
      const target = await this.#targetOf(linked, href);
      if (target) group.allOf = [...(group.allOf ?? []), this.#groupWith(key, target)];
      return;
    }
    const sibling = watchedSibling(own(linked.keywords.watch, name), group, this.graph.root);
    const choices = partsOf(group.properties?.get(sibling ?? '')).find((part) => part.constants)?.constants;
    if (!sibling || !choices || otherNames.length) return this.#ignore(linked, 'does not watch one enum beside it');
    for (const choice of choices) {
      const target = await this.#targetOf(
        linked,
        href.replace(VARIABLE, () => encodeURIComponent(String(choice))),
      );
      if (!target) continue;
      const when = this.#groupWith(
        sibling,
        this.#add(new SchemaNode({ const: choice }, linked.pointer, group.dialect)),
      );
      when.required = [sibling];
      group.conditions = [...(group.conditions ?? []), { when, met: this.#groupWith(key, target) }];
    }
  }

  async #targetOf(linked: SchemaNode, ref: string): Promise<SchemaNode | undefined> {
    const target = await this.graph.resolve(linked, ref);
    await this.graph.followLinks();
    if (!(target instanceof InputError)) return target;
    this.#ignore(linked, `finds no schema at "${ref}"`);
    return undefined;
  }

  #groupWith(key: string, member: SchemaNode): SchemaNode {
    const group = new SchemaNode({ properties: { [key]: member.keywords } }, member.pointer, member.dialect);
    group.properties = new Map([[key, member]]);
    this.generated.add(group);
    return this.#add(group);
  }

  #add(node: SchemaNode): SchemaNode {
    this.graph.nodes.push(node);
    return node;
  }

  #ignore({ pointer }: SchemaNode, reason: string): void {
    this.warnings.push(`The "describedBy" link at ${pointer} ${reason}. It is ignored there.`);
  }
}

export async function readDescribedBy(graph: SchemaGraph, warnings: string[]): Promise<void> {
  const reader = new LinkReader(graph, warnings);
  // The loop also visits the nodes that the links add on the way.
  for (const group of graph.nodes) {
    if (reader.generated.has(group)) continue;
    for (const [key, field] of group.properties ?? []) {
      for (const part of partsOf(field)) {
        const href = describedByHref(part.keywords);
        if (href !== undefined) await reader.read(group, key, part, href);
      }
    }
  }
}
