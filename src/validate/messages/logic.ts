/** Messages for `oneOf`, `anyOf` and `not`. */
import type { Translate } from '../../locales/translate.js';
import { eitherOf, fieldTitle } from '../../present/labels.js';
import type { RecordField } from '../../record/field.js';
import type { SchemaNode } from '../../schema/node.js';
import { typesOfAny } from '../../schema/types.js';
import { constantsOf } from '../../schema/union.js';
import type { FailedUnion } from '../evaluation.js';
import { excludedKeys, onlyRequires } from '../required-keys.js';
import { choiceMessage, exactValuesOf, typeMessage } from './value.js';

export function quotedTitles(keys: string[], group: RecordField, translate: Translate): string[] {
  return keys.map((key) => translate('quoted', { text: fieldTitle(group.child(key), translate) }));
}

/** Names each branch by the fields that it requires. Nothing if a branch does more than that. */
function namesByFields(branches: SchemaNode[], group: RecordField, translate: Translate): string[] | undefined {
  const keyLists = branches.map(onlyRequires);
  if (!keyLists.every((keys) => keys !== undefined)) return undefined;
  return keyLists.map((keys) => quotedTitles(keys, group, translate).join(' + '));
}

function severalValidMessage(valid: SchemaNode[], field: RecordField, translate: Translate): string {
  const names = namesByFields(valid, field, translate);
  return names ? translate('onlyOneOfFields', { choices: names.join(', ') }) : translate('oneOfSeveral');
}

function noneValidMessage(branches: SchemaNode[], field: RecordField, translate: Translate): string {
  const names = namesByFields(branches, field, translate);
  if (names) return translate('oneOfFields', { choices: eitherOf(names, translate) });
  const constants = branches.map(constantsOf);
  if (constants.every((values) => values !== undefined))
    return choiceMessage(constants.flatMap(exactValuesOf), field, translate);
  return typeMessage(typesOfAny(branches) ?? [], field, translate);
}

export function unionMessage(
  { of: { branches }, evaluations }: FailedUnion,
  field: RecordField,
  translate: Translate,
): string {
  const valid = branches.filter((_, index) => !evaluations[index]);
  return valid.length ? severalValidMessage(valid, field, translate) : noneValidMessage(branches, field, translate);
}

export function notMessage(node: SchemaNode, field: RecordField, translate: Translate): string {
  const keys = excludedKeys(node);
  if (keys.length < 2) return translate('notAllowed');
  return translate('notTogether', { choices: quotedTitles(keys, field, translate).join(', ') });
}
