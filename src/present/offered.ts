import type { Session } from '../engine/options.js';
import { usableDefault } from '../record/defaults.js';
import { sourcedChoices } from '../record/enum-source.js';
import type { RecordField } from '../record/field.js';
import { choiceKey, type Choice } from '../schema/choices.js';
import type { ResolvedSchema } from '../schema/resolved-schema.js';
import { equal, own } from '../source/json.js';
import { choiceLabel } from './labels.js';

const NO_CHOICES: Choice[] = [];
const fixedChoices = new WeakMap<ResolvedSchema, Choice[] | undefined>();

function choicesOfSchema(schema: ResolvedSchema): Choice[] | undefined {
  if (schema.type === 'null') return [{ value: null }];
  // Emptying the field is how `null` is chosen, unless the schema has a name for it.
  if (schema.choices) return schema.choices.filter(({ value, title }) => value !== null || title);
  if (schema.type !== 'boolean') return undefined;
  return [true, false].map((value, index) => ({
    value,
    title: own(schema.options.enum_titles, index) as string | undefined,
  }));
}

/** What a person can choose at a place; nothing for a field that is typed in. The same list while it is unchanged. */
export function offeredAt(field: RecordField, { store }: Session): Choice[] | undefined {
  const { schema } = field;
  if (!fixedChoices.has(schema)) fixedChoices.set(schema, choicesOfSchema(schema));
  try {
    return sourcedChoices(field, store.compile)?.choices ?? fixedChoices.get(schema);
  } catch {
    // The validator reports the template that failed.
    return NO_CHOICES;
  }
}

const indexes = new WeakMap<Choice[], Map<string, number>>();

export function indexOfChoice(choices: Choice[], { value }: Pick<RecordField, 'value'>): number {
  if (typeof value === 'object' && value !== null) return choices.findIndex((choice) => equal(choice.value, value));
  if (!indexes.has(choices))
    indexes.set(choices, new Map(choices.map((choice, index) => [choiceKey(choice.value), index])));
  return indexes.get(choices)?.get(choiceKey(value)) ?? -1;
}

/** A stored value that is not among the choices. It is offered too, so that it can be seen and is not lost. */
export function strayAt(field: RecordField, choices: Choice[], { translate }: Session): Choice | undefined {
  const { exact, value } = field;
  const isBlank = (value === null && field.schema.nullable) || (field.isRow && (value === null || value === ''));
  if (!exact || isBlank || indexOfChoice(choices, field) >= 0) return undefined;
  return {
    ...exact,
    title: translate('notInList', { value: value === null ? 'null' : choiceLabel(exact, translate) }),
  };
}

/** What stands for "no choice": the default that a given record does not take, or a prompt. */
export function blankLabel(field: RecordField, choices: Choice[], { translate }: Session): string {
  const { schema } = field;
  const preset = field.value === undefined ? usableDefault(schema) : undefined;
  if (preset)
    return translate('defaultIs', { value: choiceLabel(choices[indexOfChoice(choices, preset)] ?? preset, translate) });
  const given =
    schema.options.placeholder_option_text ??
    own(schema.get('attr'), 'placeholder') ??
    own(schema.options.inputAttributes, 'placeholder');
  return typeof given === 'string' && given.trim()
    ? given
    : translate(field.value === undefined || field.isRow ? 'choose' : 'none');
}
