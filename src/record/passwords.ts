import type { SchemaNode } from '../schema/node.js';
import { reaches, withAlternatives } from '../schema/reach.js';
import type { ExactValue } from '../source/exact-value.js';
import { isContainer, own, type Json } from '../source/json.js';
import type { Path } from '../source/path.js';
import { stepsIn } from '../source/path.js';
import { withValues } from './edit.js';
import type { RecordField } from './field.js';

export type IsSecret = (node: SchemaNode) => boolean;

export const hasPasswordFormat: IsSecret = ({ keywords }) =>
  [keywords.format, keywords.widget, own(keywords.options, 'format')].includes('password');

/** A `writeOnly` value is a secret like a password, and so is all that is inside it. */
const isPassword: IsSecret = (node) => node.keywords.writeOnly === true || hasPasswordFormat(node);

export const hasPasswords = reaches(isPassword);

/** A field counts if any branch makes it a password, whether or not that branch applies now. */
function passwordPaths(nodes: readonly SchemaNode[], field: RecordField, isSecret: IsSecret): Path[] {
  const { value } = field;
  const all = withAlternatives(nodes);
  if (all.some(isSecret)) return [field.path];
  if (!isContainer(value) || !all.length) return [];
  return stepsIn(value).flatMap((step) => {
    const memberNodes = all.flatMap((node) => node.nodesAt(step));
    return passwordPaths(memberNodes, field.child(step), isSecret);
  });
}

function passwordsIn(root: RecordField, isSecret = isPassword): RecordField[] {
  if (!hasPasswords(root.schemaSet)) return [];
  return passwordPaths(root.schemaSet.nodes, root, isSecret).map((path) => root.at(path));
}

/** What is left of a secret. A row keeps its position, and the record its type. */
function emptied({ value, isRow, path }: RecordField): ExactValue | undefined {
  if (!isRow && path.length) return undefined;
  if (!isContainer(value)) return { value: '' };
  return { value: Array.isArray(value) ? [] : {} };
}

/** The record without its passwords. A row that is a password stays, empty. */
export function withoutPasswords(root: RecordField, isSecret?: IsSecret): ExactValue {
  const removals = passwordsIn(root, isSecret).map((field) => [field.path, emptied(field)] as const);
  return withValues(root.exact as ExactValue, removals);
}

/**
 * Puts a record's passwords into one that was stored without them. Those in lists stay out, as rows may have moved.
 * @deferred
 */
export function withPasswordsOf(root: RecordField, stored: ExactValue): ExactValue {
  const outsideLists = passwordsIn(root).filter(({ path }) => path.every((step) => typeof step === 'string'));
  // A draft may be from before a field was a secret, and then holds the person's own value.
  const isMissing = ({ path }: RecordField): boolean =>
    !path.length || path.reduce<Json | undefined>(own, stored.value) === undefined;
  const changes = outsideLists.filter(isMissing).map(({ path, exact }) => [path, exact] as const);
  return withValues(stored, changes);
}
