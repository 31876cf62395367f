import type { Condition, SchemaNode, Union } from '../schema/node.js';
import { UNANSWERED, withBranch, type Picks } from '../schema/picks.js';
import { withAlternatives } from '../schema/reach.js';
import type { ResolvedUnion } from '../schema/resolution.js';
import { mentionedKeys } from '../schema/union.js';
import type { Path, Step } from '../source/path.js';
import { RecordField } from './field.js';
import type { PathMap } from './path-map.js';

function isTestedAt({ schema }: RecordField, step: Step | undefined): boolean {
  const decidesUnion = schema.resolvedUnions.some(({ role }) => role.kind === 'decided' && role.key === step);
  const tests = ({ when }: Condition): boolean => typeof when !== 'string' && mentionedKeys(when).has(step as string);
  return decidesUnion || schema.parts.some((part) => part.conditions?.some(tests));
}

/** The picks at one field on the way to an edit. `step` leads on to it. */
function heldAt(field: RecordField, step: Step | undefined): Picks | undefined {
  const { schema } = field;
  let picks = field.picks.get(field.path);
  for (const { union, index, role } of schema.resolvedUnions) {
    const isShown = role.kind === 'picker' && index !== UNANSWERED;
    if (isShown && picks?.branches?.get(union) !== index) picks = withBranch(picks, union, index);
  }
  if (schema.types.length > 1 && !schema.awaitsPick && picks?.type !== schema.type)
    picks = { ...picks, type: schema.type };
  if (picks?.isOnlyShown) picks = { ...picks, isOnlyShown: false };
  if (!picks?.isAsked && isTestedAt(field, step)) picks = { ...picks, isAsked: true };
  return picks;
}

/** Holds the branches and types shown on the way to an edit, so that they do not change under a person's hands. */
export function picksAlong(field: RecordField): PathMap<Picks> {
  return field.picks.withAll(field.lineage().map((above, depth) => [above.path, heldAt(above, field.path[depth])]));
}

function declares(branch: SchemaNode, step: Step): boolean {
  return withAlternatives([branch]).some((part) => part.nodesAt(step).some((node) => !node.never));
}

/** Picks that show a member of a field, if it lies in a branch and none is picked. */
function picksShowing({ schemaSet, value, picks: all, path }: RecordField, step: Step): Picks | undefined {
  const former = all.get(path);
  const isFree = value === undefined || value === null || former?.isOnlyShown;
  const tried = new Set<Union>();
  let picks = former;
  // Showing a branch can bring in a union inside it.
  for (;;) {
    const { keys, resolvedUnions } = schemaSet.resolve(value, () => picks);
    const isOpen = ({ union, index, role }: ResolvedUnion): boolean =>
      role.kind === 'picker' && !tried.has(union) && (Boolean(isFree) || index === UNANSWERED);
    const union = resolvedUnions.find(isOpen)?.union;
    if (!union || keys.has(`${step}`)) return picks;
    tried.add(union);
    const index = union.branches.findIndex((branch) => declares(branch, step));
    if (index >= 0) picks = { ...withBranch(picks, union, index), type: undefined, isOnlyShown: true };
  }
}

/** Shows the branches that have a field at this path, wherever none is picked on the way. */
export function picksLeadingTo(root: RecordField, path: Path): PathMap<Picks> {
  let { picks } = root;
  for (const [depth, step] of path.entries()) {
    const field = RecordField.root(root.schemaSet, root.exact, picks).at(path.slice(0, depth));
    picks = picks.withAll([[field.path, picksShowing(field, step)]]);
  }
  return picks;
}
