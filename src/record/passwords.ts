import type { SchemaNode } from '../schema/node.js';
import { reaches, withAlternatives } from '../schema/reach.js';
import { isContainer, own } from '../source/json.js';
import type { Path } from '../source/path.js';
import type { Cell } from '../source/spelling.js';
import { withCells } from './edit.js';
import type { Place } from './place.js';

const isPassword = ({ keywords }: SchemaNode): boolean =>
  [keywords.format, keywords.widget, own(keywords.options, 'format')].includes('password');

export const hasPasswords = reaches(isPassword);

/** A field counts if any branch makes it a password, whether or not that branch applies now. */
function passwordPaths(nodes: readonly SchemaNode[], place: Place): Path[] {
  const { value } = place;
  const all = withAlternatives(nodes);
  if (all.some(isPassword)) return [place.path];
  if (!isContainer(value) || !all.length) return [];
  const steps = Array.isArray(value) ? [...value.keys()] : Object.keys(value);
  return steps.flatMap((step) =>
    passwordPaths(
      all.flatMap((node) => node.nodesAt(step)),
      place.child(step),
    ),
  );
}

const passwordsIn = (root: Place): Place[] =>
  hasPasswords(root.slot) ? passwordPaths(root.slot.nodes, root).map((path) => root.at(path)) : [];

export function withoutPasswords(root: Place): Cell {
  return withCells(
    root.cell as Cell,
    passwordsIn(root).map(({ path, isRow }) => [path, isRow ? { value: '' } : undefined]),
  );
}

/** Puts a record's passwords into one that was stored without them. Rows may have moved since, so theirs stay out. */
export function withPasswordsOf(root: Place, stored: Cell): Cell {
  return withCells(
    stored,
    passwordsIn(root)
      .filter(({ path }) => path.every((step) => typeof step === 'string'))
      .map(({ path, cell }) => [path, cell]),
  );
}
