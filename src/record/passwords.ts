import type { SchemaNode } from '../schema/node.js';
import { reaches, withAlternatives } from '../schema/reach.js';
import type { ExactValue } from '../source/exact-value.js';
import { isContainer, own } from '../source/json.js';
import type { Path } from '../source/path.js';
import { withValues } from './edit.js';
import type { RecordField } from './field.js';

const isPassword = ({ keywords }: SchemaNode): boolean =>
  [keywords.format, keywords.widget, own(keywords.options, 'format')].includes('password');

export const hasPasswords = reaches(isPassword);

/** A field counts if any branch makes it a password, whether or not that branch applies now. */
function passwordPaths(nodes: readonly SchemaNode[], field: RecordField): Path[] {
  const { value } = field;
  const all = withAlternatives(nodes);
  if (all.some(isPassword)) return [field.path];
  if (!isContainer(value) || !all.length) return [];
  const steps = Array.isArray(value) ? [...value.keys()] : Object.keys(value);
  return steps.flatMap((step) =>
    passwordPaths(
      all.flatMap((node) => node.nodesAt(step)),
      field.child(step),
    ),
  );
}

const passwordsIn = (root: RecordField): RecordField[] =>
  hasPasswords(root.schemaSet) ? passwordPaths(root.schemaSet.nodes, root).map((path) => root.at(path)) : [];

export function withoutPasswords(root: RecordField): ExactValue {
  return withValues(
    root.exact as ExactValue,
    passwordsIn(root).map(({ path, isRow }) => [path, isRow ? { value: '' } : undefined]),
  );
}

/** Puts a record's passwords into one that was stored without them. Rows may have moved since, so theirs stay out. */
export function withPasswordsOf(root: RecordField, stored: ExactValue): ExactValue {
  return withValues(
    stored,
    passwordsIn(root)
      .filter(({ path }) => path.every((step) => typeof step === 'string'))
      .map(({ path, exact }) => [path, exact]),
  );
}
