import { sourcedChoices } from '../record/enum-source.js';
import type { RecordField } from '../record/field.js';
import { usableDefault } from '../record/presets.js';
import { choiceKey, type Choice } from '../schema/choices.js';
import type { ResolvedSchema } from '../schema/resolved-schema.js';
import { copyJson } from '../source/copy.js';
import type { ExactValue } from '../source/exact-value.js';
import { equal, isContainer, own } from '../source/json.js';
import type { PresentContext } from './context.js';
import { labelForNothing, withDistinctLabels } from './distinct-choices.js';
import { choiceLabel } from './labels.js';

const NO_CHOICES: Choice[] = [];
const fixedChoices = new WeakMap<ResolvedSchema, Choice[] | undefined>();
const indexesByKey = new WeakMap<Choice[], Map<string, number>>();

function choicesOfSchema(schema: ResolvedSchema): Choice[] | undefined {
  if (schema.type === 'null') return [{ value: null }];
  // Emptying the field is how `null` is chosen, unless the schema has a name for it.
  if (schema.choices) return schema.choices.filter(({ value, title }) => value !== null || title);
  if (schema.type !== 'boolean') return undefined;
  const titles = schema.options.enum_titles;
  return [true, false].map((value, index) => ({ value, title: own(titles, index) as string | undefined }));
}

/** What a person can choose in a field; nothing for one that is typed in. It is the same list while it is unchanged. */
export function offeredAt(field: RecordField, { compile, translate }: PresentContext): Choice[] | undefined {
  const { schema } = field;
  if (!fixedChoices.has(schema)) fixedChoices.set(schema, choicesOfSchema(schema));
  try {
    const choices = sourcedChoices(field, compile)?.choices ?? fixedChoices.get(schema);
    return choices && withDistinctLabels(choices, translate);
  } catch {
    // The validator reports the template that failed.
    return NO_CHOICES;
  }
}

/** Where a value stands among the choices, or -1. */
export function indexOfChoice(choices: Choice[], { value }: Pick<RecordField, 'value'>): number {
  if (isContainer(value)) return choices.findIndex((choice) => equal(choice.value, value));
  let indexes = indexesByKey.get(choices);
  if (!indexes) {
    indexes = new Map(choices.map((choice, index) => [choiceKey(choice.value), index]));
    indexesByKey.set(choices, indexes);
  }
  return indexes.get(choiceKey(value)) ?? -1;
}

/** A choice as a value for the record. It is a copy, as the schema's own must not become part of a record. */
export function exactValueOf(choice: Choice | undefined): ExactValue | undefined {
  return choice && { value: copyJson(choice.value).value, digits: choice.digits };
}

/** A stored value that is not among the choices. It is offered too, so that it can be seen and is not lost. */
export function unlistedChoice(
  field: RecordField,
  choices: Choice[],
  { translate }: PresentContext,
): Choice | undefined {
  const { exact, value } = field;
  const isEmptyRow = field.isRow && (value === null || value === '');
  const isEmpty = isEmptyRow || (value === null && field.schema.nullable);
  if (!exact || isEmpty || indexOfChoice(choices, field) >= 0) return undefined;
  const label = value === null ? 'null' : choiceLabel(exact, translate);
  return { ...exact, title: translate('notInList', { value: label }) };
}

/** What stands for "no choice": the default that a given record does not take, or a prompt. */
export function emptyChoiceLabel(field: RecordField, choices: Choice[], { translate }: PresentContext): string {
  const { schema, value, isRow } = field;
  const preset = value === undefined ? usableDefault(schema) : undefined;
  if (preset) {
    const choice = choices[indexOfChoice(choices, preset)] ?? preset;
    return translate('defaultIs', { value: choiceLabel(choice, translate) });
  }
  const given =
    schema.options.placeholder_option_text ??
    own(schema.get('attr'), 'placeholder') ??
    own(schema.options.inputAttributes, 'placeholder');
  if (typeof given === 'string' && given.trim()) return given;
  return labelForNothing(translate(value === undefined || isRow ? 'choose' : 'none'), choices, translate);
}
