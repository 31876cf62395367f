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
  return steps.flatMap((step) => {
    const memberNodes = all.flatMap((node) => node.nodesAt(step));
    return passwordPaths(memberNodes, field.child(step));
  });
}

function passwordsIn(root: RecordField): RecordField[] {
  if (!hasPasswords(root.schemaSet)) return [];
  return passwordPaths(root.schemaSet.nodes, root).map((path) => root.at(path));
}

/** The record without its passwords. A row that is a password stays, as empty text. */
export function withoutPasswords(root: RecordField): ExactValue {
  const removals = passwordsIn(root).map(({ path, isRow }) => [path, isRow ? { value: '' } : undefined] as const);
  return withValues(root.exact as ExactValue, removals);
}

/** Puts a record's passwords into one that was stored without them. Those in lists stay out, as rows may have moved. */
export function withPasswordsOf(root: RecordField, stored: ExactValue): ExactValue {
  const outsideLists = passwordsIn(root).filter(({ path }) => path.every((step) => typeof step === 'string'));
  const changes = outsideLists.map(({ path, exact }) => [path, exact] as const);
  return withValues(stored, changes);
}
