import type { SchemaNode, SchemaType, Union } from '../schema/node.js';
import type { Picks } from '../schema/schema-tree.js';
import type { Path, Step } from '../source/path.js';
import { RecordField } from './field.js';
import type { PathMap } from './path-map.js';

/** Holds the branches and types shown along a path, so that they do not change under a person's hands. */
export function picksAlong(field: RecordField): PathMap<Picks> {
  let { picks } = field;
  for (const { schema, path } of field.lineage()) {
    const shown: [Union | 'type', number | SchemaType][] = schema.resolvedUnions
      .filter(({ index }) => index >= 0)
      .map(({ union, index }) => [union, index]);
    if (schema.types.length > 1) shown.push(['type', schema.type]);
    if (shown.some(([key, picked]) => picks.get(path)?.get(key) !== picked))
      picks = picks.with(path, new Map([...(picks.get(path) ?? []), ...shown]));
  }
  return picks;
}

function declares(branch: SchemaNode, step: Step): boolean {
  return branch.conjuncts.some(
    (part) =>
      part.nodesAt(step).some((node) => !node.never) ||
      part.unions?.some(({ branches }) => branches.some((inner) => declares(inner, step))),
  );
}

/** Pins the branches that have a field at this path, wherever the value on the way is absent. */
export function picksLeadingTo(root: RecordField, path: Path): PathMap<Picks> {
  let { picks } = root;
  for (const [depth, step] of path.entries()) {
    const settled = new Set<Union>();
    for (;;) {
      const field = RecordField.root(root.schemaSet, root.exact, picks).at(path.slice(0, depth));
      const { keys, resolvedUnions } = field.schema;
      const resolvedUnion = resolvedUnions.find(({ union }) => !settled.has(union));
      if (field.value !== undefined || !resolvedUnion || keys.has(`${step}`)) break;
      settled.add(resolvedUnion.union);
      const index = resolvedUnion.union.branches.findIndex((branch) => declares(branch, step));
      if (index >= 0) picks = picks.with(field.path, new Map(picks.get(field.path)).set(resolvedUnion.union, index));
    }
  }
  return picks;
}
