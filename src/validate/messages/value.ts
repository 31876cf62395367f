/** Messages for a value that is missing, of the wrong type, or not among the choices. */
import type { MessageKey, Translate } from '../../locales/translate.js';
import { choiceLabel, eitherOf, keyForType } from '../../present/labels.js';
import type { RecordField } from '../../record/field.js';
import { readNumber } from '../../record/numbers.js';
import { fixedValue, mustBeTicked } from '../../record/presets.js';
import { choiceKey } from '../../schema/choices.js';
import type { SchemaType } from '../../schema/node.js';
import { UNANSWERED } from '../../schema/picks.js';
import { digitsAt, type ExactValue } from '../../source/exact-value.js';
import { isContainer, type Json } from '../../source/json.js';
import { isWhole } from '../decimal.js';
import type { FailedKeyword } from '../evaluation.js';
import { customMessage } from './custom.js';

export const MOST_CHOICES_NAMED = 6;

function missingMessageKey({ schema }: RecordField): MessageKey {
  if (mustBeTicked(schema)) return 'mustBeTicked';
  if (schema.isCheckbox) return 'requiredCheckbox';
  const offersChoices = schema.choices || schema.type === 'boolean' || schema.get('enumSource');
  const awaitsBranch = schema.resolvedUnions.some(({ role, index }) => role.kind === 'picker' && index === UNANSWERED);
  if (offersChoices || awaitsBranch) return 'requiredChoice';
  if (schema.type === 'array') return 'requiredList';
  return schema.type === 'object' ? 'requiredGroup' : 'required';
}

/** Asks for the value in the words of the field's widget: fill in, choose, tick or add. */
export function missingMessage(field: RecordField, translate: Translate): string {
  const fixed = fixedValue(field.schema);
  const canBeNamed = fixed !== undefined && !isContainer(fixed.value);
  if (canBeNamed) return translate('const', { value: quotedChoice(fixed, field, translate) });
  return translate(missingMessageKey(field));
}

/** Whether the value is text that would be of the wanted type if it were stored as a number. */
function isNumberAsText(value: Json | undefined, wanted: SchemaType): boolean {
  if (typeof value !== 'string') return false;
  const number = readNumber(value, 'en')?.value;
  if (wanted === 'integer') return Number.isInteger(number);
  return wanted === 'number' && typeof number === 'number';
}

function singleTypeMessageKey(wanted: SchemaType, { schema, value, exact }: RecordField): MessageKey {
  if (schema.choices && wanted !== 'boolean') return 'enumLong';
  // In these cases the field shows a value that looks right, so "Enter a number" or "Enter text" would confuse.
  if (isNumberAsText(value, wanted)) return 'numberAsText';
  if (wanted === 'integer' && exact?.digits && isWhole(exact)) return 'wholeWithPoint';
  const looksLikeText = typeof value === 'number' || typeof value === 'boolean';
  if (wanted === 'string' && looksLikeText) return 'textAsOther';
  return keyForType('type', wanted);
}

export function typeMessage(types: readonly SchemaType[], field: RecordField, translate: Translate): string {
  // A row or a whole record cannot be absent, so `null` stands for an empty one.
  const isEmpty = field.value === null && (field.isRow || !field.parent);
  if (isEmpty) return missingMessage(field, translate);
  const wanted = types.length > 1 ? types.filter((type) => type !== 'null') : types;
  const [first] = wanted;
  if (!first) return translate('notAllowed');
  if (wanted.length === 1) return translate(singleTypeMessageKey(first, field));
  const kinds = wanted.map((type) => translate(keyForType('kind', type)));
  return translate('typeSeveral', { kinds: eitherOf(kinds, translate) });
}

/** The values of an `enum`, each with its own digits. */
export function exactValuesOf(values: readonly Json[]): ExactValue[] {
  return values.map((value, index) => ({ value, digits: digitsAt(values as Json[], index) }));
}

export function quotedChoice(exact: ExactValue, { schema }: RecordField, translate: Translate): string {
  const listed = schema.choices?.find((choice) => choiceKey(choice.value) === choiceKey(exact.value));
  return translate('quoted', {
    text: choiceLabel({ ...exact, title: listed?.title, digits: exact.digits ?? listed?.digits }, translate),
  });
}

export function choiceMessage(values: ExactValue[], field: RecordField, translate: Translate): string {
  if (mustBeTicked(field.schema)) return translate('mustBeTicked');
  const offered = values.length > 1 ? values.filter(({ value }) => value !== null) : values;
  if (!offered.length) return translate('notAllowed');
  if (offered.length > MOST_CHOICES_NAMED) return translate('enumLong');
  const labels = offered.map((value) => quotedChoice(value, field, translate));
  if (labels.length === 1) return translate('const', { value: labels[0] as string });
  return translate('enum', { choices: eitherOf(labels, translate) });
}

/** A long list is not gone through, as there may be an error against it in each row, and at each keystroke. */
export function enumMessage(values: readonly Json[], field: RecordField, translate: Translate): string {
  // One of them may be `null`, which is not named.
  const isLong = values.length > MOST_CHOICES_NAMED + 1 && !mustBeTicked(field.schema);
  return isLong ? translate('enumLong') : choiceMessage(exactValuesOf(values), field, translate);
}

/** In the form a stored `""` looks like an empty field, and a message about its format would make no sense. */
export function correctionMessage(failed: FailedKeyword, field: RecordField, translate: Translate): string | undefined {
  const isOptionalEmptyText = field.value === '' && field.isDeclared && !field.isRequired;
  return isOptionalEmptyText && !customMessage(failed, field, translate) ? translate('emptyText') : undefined;
}
