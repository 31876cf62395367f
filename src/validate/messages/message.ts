import type { MessageKey, Translate } from '../../locales/translate.js';
import { fieldTitle } from '../../present/labels.js';
import type { RecordField } from '../../record/field.js';
import { FORMAT_LIMITS } from '../../schema/keywords.js';
import { unicodePattern } from '../../schema/pattern.js';
import { possibleTypes } from '../../schema/types.js';
import { exactAt, type ExactValue } from '../../source/exact-value.js';
import type { Json } from '../../source/json.js';
import { limitOf } from '../bounds.js';
import type { FailedKeyword } from '../evaluation.js';
import { firstRepeat } from '../fingerprint.js';
import { formatIn } from '../formats.js';
import { NUMBER_KEYWORDS } from '../number-checks.js';
import { customMessage } from './custom.js';
import { notMessage, unionMessage } from './logic.js';
import { formatMessage, patternAdvice, textSubject, unexpectedFormMessage } from './text.js';
import { choiceMessage, enumMessage, missingMessage, typeMessage } from './value.js';
import { containsMessage, keyNameMessage } from './wanted.js';

/** `minLength`, `maxItems` and the like. Each has a message under its own name. */
const COUNT_KEYWORD = /^(min|max)(Length|Items|Properties|Contains)$/;

/** The keywords whose message is always the same. */
const PLAIN_MESSAGES = new Map<string, MessageKey>([
  ['additionalProperties', 'unknownKey'],
  ['unevaluatedProperties', 'unknownKey'],
  ['$ref', 'brokenField'],
  ['items', 'extraRow'],
  ['additionalItems', 'extraRow'],
  ['unevaluatedItems', 'extraRow'],
]);

/** Whether a list is drawn as choices to tick, and not as rows. */
function isMultipleChoice(field: RecordField): boolean {
  const { schema } = field;
  return schema.get('uniqueItems') === true && schema.format !== 'table' && Boolean(field.child(0).schema.choices);
}

function countMessage(keyword: string, count: number, field: RecordField, translate: Translate): string {
  const { value } = field;
  if (keyword === 'minLength' && value === '') return translate('required');
  const countsChoices = keyword.endsWith('Items') && isMultipleChoice(field);
  const key = countsChoices ? keyword.replace('Items', 'Choices') : keyword;
  const actual = typeof value === 'string' ? [...value].length : '';
  return translate(key as MessageKey, { count, actual });
}

function requiredMessage({ because }: FailedKeyword, field: RecordField, translate: Translate): string {
  if (!because) return missingMessage(field, translate);
  const other = (field.parent as RecordField).child(because);
  return translate('requiredBecause', { other: fieldTitle(other, translate) });
}

function repeatMessage(field: RecordField, translate: Translate): string {
  const [first = 0, second = 0] = firstRepeat(field.value as Json[]) ?? [];
  return translate('uniqueItems', { first: first + 1, second: second + 1 });
}

function textMessage(
  { keyword, node, rules = node.rules }: FailedKeyword,
  field: RecordField,
  translate: Translate,
): string {
  const subject = textSubject(field, [node, ...field.schema.parts], field.value);
  if (keyword === 'format') return formatMessage(formatIn(rules.format as string, node.dialect), subject, translate);
  const pattern = node.pattern ?? unicodePattern(rules.pattern as string) ?? '';
  return patternAdvice(pattern, subject, translate) ?? unexpectedFormMessage(subject, translate);
}

function builtInMessage(failed: FailedKeyword, field: RecordField, translate: Translate): string {
  const { keyword, node, rules = node.rules } = failed;
  if (failed.message) return failed.message;
  if (failed.hasInvalidLimit) return translate('notAllowed');
  if (failed.union) return unionMessage(failed.union, field, translate);
  if (COUNT_KEYWORD.test(keyword)) return countMessage(keyword, rules[keyword] as number, field, translate);
  if (NUMBER_KEYWORDS.includes(keyword)) {
    const limit = limitOf(node, rules, keyword);
    return translate(keyword as MessageKey, { limit: limit?.digits ?? (limit?.value as number) });
  }
  if (FORMAT_LIMITS.includes(keyword)) return translate(keyword as MessageKey, { limit: rules[keyword] as string });
  switch (keyword) {
    case 'required':
      return requiredMessage(failed, field, translate);
    case 'type':
      return typeMessage(possibleTypes(node) ?? [], field, translate);
    case 'enum':
      return enumMessage(rules.enum as Json[], field, translate);
    case 'const':
      return choiceMessage([exactAt(rules, keyword) as ExactValue], field, translate);
    case 'pattern':
    case 'format':
      return textMessage(failed, field, translate);
    case 'uniqueItems':
      return repeatMessage(field, translate);
    case 'contains':
      return containsMessage(node, field, translate);
    case 'propertyNames':
      return keyNameMessage(node, field, translate);
    case 'not':
      return notMessage(node, field, translate);
    default:
      return translate(PLAIN_MESSAGES.get(keyword) ?? 'notAllowed');
  }
}

/** What is wrong with a field, and what to do about it, in plain words. */
export function messageOf(failed: FailedKeyword, field: RecordField, translate: Translate): string {
  return customMessage(failed, field, translate) ?? builtInMessage(failed, field, translate);
}
