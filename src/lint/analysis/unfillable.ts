/** Why nobody can give a field a valid value. */
import { dependenciesOf } from '../../record/dependencies.js';
import { keywordOf, type SchemaNode } from '../../schema/node.js';
import type { SchemaSet, SchemaTree } from '../../schema/schema-tree.js';
import { isForbidden, possibleTypes } from '../../schema/types.js';
import { areHidden } from '../../schema/union-role.js';
import { constantsOf } from '../../schema/union.js';
import { isObject, type Json } from '../../source/json.js';
import { quoted } from './names.js';

export interface Field {
  key: string;
  node: SchemaNode;
  group: SchemaNode;
  tree: SchemaTree;
}

type Reason = (field: Field) => string | false | undefined;

const isRequired = ({ key, group }: Field): boolean => group.required?.includes(key) ?? false;

function hasOwnValue(node: SchemaNode): boolean {
  const isSupplied = ['default', 'template'].some((keyword) => keywordOf([node], keyword) !== undefined);
  return isSupplied || constantsOf(node)?.length === 1;
}

const forbidden: Reason = (field) =>
  isForbidden(field.node) && isRequired(field) && 'it is required, and allows no value. Take it out of "required".';

const clashingTypes: Reason = ({ node }) =>
  !isForbidden(node) &&
  !node.constants &&
  possibleTypes(node)?.length === 0 &&
  'its parts ask for different types. Keep one of them.';

const rejectedChoices: Reason = ({ node, tree }) => {
  const choices = constantsOf(node);
  if (choices?.length === 0) return 'its list of choices is empty. Add one.';
  if (!choices || choices.some((choice) => tree.fits(node, choice))) return undefined;
  return `its own type or limits reject each of its choices, such as ${quoted(choices[0])}. Change the one or the other.`;
};

const tooFewChoices: Reason = ({ node: { rules, items } }) => {
  const count = rules.uniqueItems === true && items ? constantsOf(items)?.length : undefined;
  const isShort = count !== undefined && count < Number(rules.minItems);
  return isShort && `it needs ${rules.minItems} different rows, and has ${count} to choose from. Lower "minItems".`;
};

const noRows: Reason = ({ node: { rules, items, prefixItems } }) => {
  const takesNone = rules.maxItems === 0 || (items !== undefined && isForbidden(items) && !prefixItems?.length);
  return (
    takesNone && !(Number(rules.minItems) > 0 && rules.maxItems === 0) && 'it takes no rows. Allow some, or remove it.'
  );
};

const noText: Reason = ({ node }) => node.rules.maxLength === 0 && 'its "maxLength" is 0. Raise or remove that.';

const noFields: Reason = ({ node }) => {
  const isClosed = node.additionalProperties?.never && !node.patternProperties && !node.hasLogic;
  return (
    isClosed && node.types?.includes('object') && !node.properties?.size && 'it is a group with no fields. Add one.'
  );
};

const hiddenAndNeeded: Reason = (field) =>
  isRequired(field) &&
  areHidden([field.node]) &&
  !hasOwnValue(field.node) &&
  'it is required and hidden, and has no default. Give it one, or show it.';

function canHave(other: SchemaSet, wanted: Json): boolean {
  // `true` and `false` ask only whether the field is filled in, and an object names some of its members.
  if (typeof wanted === 'boolean' || isObject(wanted)) return true;
  return [wanted].flat().some((value) => other.fits(value));
}

const neverShown: Reason = ({ key, node, group, tree }) => {
  for (const [path, wanted] of dependenciesOf(node)) {
    const [first = ''] = path.split('.');
    const sibling = group.properties?.get(path);
    if (path === key && wanted !== false) return 'it is shown only once it has a value itself. Name another field.';
    const isUnknown = !sibling && first !== 'root' && !group.properties?.has(first) && !group.hasLogic;
    if (isUnknown)
      return `it is shown only for a value of ${quoted(path)}, and its group has no such field. Name one that it has.`;
    if (sibling && !canHave(tree.schemaSetOf([sibling]), wanted)) {
      return `it is shown only while ${quoted(path)} is ${quoted(wanted)}, which that field rejects. Name a value that it takes.`;
    }
  }
  return undefined;
};

/** Whether a value must hold another of the same kind, and so on without end. */
const endless: Reason = (field) => {
  const reached = new Set(isRequired(field) ? [field.node] : []);
  // The loop also visits the nodes that it adds.
  for (const node of reached) {
    if (possibleTypes(node)?.join() !== 'object') continue;
    if (node.conjuncts.includes(field.group)) return 'it must contain itself without end. Make it optional.';
    const needed = node.conjuncts.flatMap(
      (part) => part.required?.flatMap((key) => part.properties?.get(key) ?? []) ?? [],
    );
    for (const member of needed) reached.add(member);
  }
  return undefined;
};

const REASONS = [
  forbidden,
  rejectedChoices,
  clashingTypes,
  tooFewChoices,
  noRows,
  noText,
  noFields,
  hiddenAndNeeded,
  neverShown,
  endless,
];

/** The reason, and what to do about it. Nothing for a field that can be filled in. */
export function whyUnfillable(field: Field): string | undefined {
  for (const reason of REASONS) {
    const text = reason(field);
    if (text) return text;
  }
  return undefined;
}

/** A closed group knows only its own `properties`, so it refuses the fields that its `allOf` adds, and the reverse. */
export function keysShutOutOf(group: SchemaNode): string[] {
  const closed = group.conjuncts.filter((part) => part.additionalProperties?.never);
  const keys = new Set(group.conjuncts.flatMap((part) => [...(part.properties?.keys() ?? [])]));
  return [...keys].filter((key) => closed.some((part) => part.nodesAt(key)[0] === part.additionalProperties));
}
