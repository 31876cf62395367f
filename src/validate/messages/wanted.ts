/** Messages for `contains` and `propertyNames`, which have to say what a subschema wants. */
import type { Translate } from '../../locales/translate.js';
import { eitherOf, fieldTitle, keyForType } from '../../present/labels.js';
import type { RecordField } from '../../record/field.js';
import { plainTitle } from '../../schema/light-markup.js';
import { keywordOf, type SchemaNode } from '../../schema/node.js';
import { possibleTypes } from '../../schema/types.js';
import { constantsOf } from '../../schema/union.js';
import { formatIn } from '../formats.js';
import type { TextSubject } from '../patterns/examples.js';
import { loadedPattern } from '../patterns/load.js';
import { quotedTitles } from './logic.js';
import { formatMessage, patternAdvice, textSubject } from './text.js';
import { exactValuesOf, MOST_CHOICES_NAMED, quotedChoice } from './value.js';

const NUMBER_LIMITS = ['minimum', 'exclusiveMinimum', 'maximum', 'exclusiveMaximum', 'multipleOf'] as const;
const FOR_ONE_ROW = { value: 'containsValue', member: 'containsWith', rule: 'containsRule' } as const;
const FOR_SEVERAL_ROWS = { value: 'minContainsValue', member: 'minContainsWith', rule: 'minContainsRule' } as const;

/** "“a”, “b” or “c”", if the subschema takes only some values. */
function namedChoices(node: SchemaNode, field: RecordField, translate: Translate): string | undefined {
  const values = exactValuesOf(constantsOf(node) ?? []);
  const labels = values.slice(0, MOST_CHOICES_NAMED).map((exact) => quotedChoice(exact, field, translate));
  if (values.length > labels.length) return `${labels.join(', ')}, …`;
  return eitherOf(labels, translate) || undefined;
}

/** What one subschema asks of a text, less what the subject's text already meets. */
function textRule(node: SchemaNode, subject: TextSubject, translate: Translate): string | undefined {
  const { pattern, rules } = node;
  const { text } = subject;
  const actual = [...(text ?? '')].length;
  if (actual > Number(rules.maxLength)) return translate('maxLength', { count: Number(rules.maxLength), actual });
  const lacksPattern = pattern !== undefined && (text === undefined || !loadedPattern(pattern)?.test(text));
  if (lacksPattern) return patternAdvice(pattern, subject, translate);
  if (actual < Number(rules.minLength)) return translate('minLength', { count: Number(rules.minLength) });
  if (typeof rules.format !== 'string') return undefined;
  return formatMessage(formatIn(rules.format, node.dialect), subject, translate);
}

/** A subschema's limits as sentences, or else its own words. Empty if there is nothing to tell. */
function rulesOf(node: SchemaNode, field: RecordField, translate: Translate, key?: string): string {
  const subject = textSubject(field, node.conjuncts, key);
  const sentences = node.conjuncts.flatMap((part) => {
    const limits = NUMBER_LIMITS.filter((keyword) => typeof part.rules[keyword] === 'number');
    const forNumber = limits.map((keyword) => translate(keyword, { limit: part.rules[keyword] as number }));
    return [...forNumber, textRule(part, subject, translate) ?? []].flat();
  });
  const ownWords = keywordOf([node], 'description') ?? keywordOf([node], 'title');
  return sentences.join(' ') || (typeof ownWords === 'string' ? plainTitle(ownWords) : '');
}

function wantedRows(wanted: SchemaNode, count: number, row: RecordField, translate: Translate): string | undefined {
  const keys = count > 1 ? FOR_SEVERAL_ROWS : FOR_ONE_ROW;
  const choices = namedChoices(wanted, row, translate);
  if (choices) return translate(keys.value, { choices, count });

  const details = [rulesOf(wanted, row, translate)];
  for (const [key, node] of wanted.conjuncts.flatMap((part) => [...(part.properties ?? [])])) {
    const member = row.child(key);
    const name = fieldTitle(member, translate);
    const memberChoices = namedChoices(node, member, translate);
    if (memberChoices) return translate(keys.member, { name, choices: memberChoices, count });
    const rules = rulesOf(node, member, translate);
    if (rules) details.push(`${name} – ${rules}`);
  }
  const detail = details.join(' ').trim() || shapeOf(wanted, row, translate);
  return detail && translate(keys.rule, { detail, count });
}

/** The fields that a subschema requires, or else its type. */
function shapeOf(node: SchemaNode, row: RecordField, translate: Translate): string | undefined {
  const required = node.conjuncts.flatMap((part) => part.required ?? []);
  if (required.length) return translate('oneOfFields', { choices: quotedTitles(required, row, translate).join(' + ') });
  const kinds = possibleTypes(node)?.map((type) => translate(keyForType('kind', type)));
  return kinds && translate('typeSeveral', { kinds: eitherOf(kinds, translate) });
}

export function containsMessage({ contains, rules }: SchemaNode, list: RecordField, translate: Translate): string {
  const count = Number(rules.minContains ?? 1);
  const nextRow = list.child(Array.isArray(list.value) ? list.value.length : 0);
  const wanted = contains && wantedRows(contains, count, nextRow, translate);
  return wanted || translate('contains', { count });
}

export function keyNameMessage({ propertyNames }: SchemaNode, field: RecordField, translate: Translate): string {
  if (!propertyNames) return translate('keyName');
  const names = namedChoices(propertyNames, field, translate);
  const detail = names
    ? translate('enum', { choices: names })
    : rulesOf(propertyNames, field, translate, String(field.step));
  return detail ? translate('keyNameRule', { detail }) : translate('keyName');
}
