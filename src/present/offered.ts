import { sourcedChoices } from '../record/enum-source.js';
import type { RecordField } from '../record/field.js';
import { usableDefault } from '../record/presets.js';
import { choiceKey, titled, type Choice } from '../schema/choices.js';
import { plainTitle } from '../schema/light-markup.js';
import { keywordOf } from '../schema/node.js';
import type { ResolvedSchema } from '../schema/resolved-schema.js';
import { isNullOnly } from '../schema/union.js';
import { copyJson } from '../source/copy.js';
import type { ExactValue } from '../source/exact-value.js';
import { equal, isContainer, own } from '../source/json.js';
import type { PresentContext } from './context.js';
import { withDisplayNames } from './display-names.js';
import { labelForNothing, withDistinctLabels } from './distinct-choices.js';
import { choiceLabel } from './labels.js';
import { textOf } from './text.js';

const NO_CHOICES: Choice[] = [];
const fixedChoices = new WeakMap<ResolvedSchema, Choice[] | undefined>();
const hintedChoices = new WeakMap<object, { choices: Choice[]; labelled: Choice[] }>();
const indexesByKey = new WeakMap<Choice[], Map<string, number>>();

function choicesOfSchema(schema: ResolvedSchema): Choice[] | undefined {
  if (schema.type === 'null') return [{ value: null }];
  if (!schema.choices && schema.type !== 'boolean') return undefined;
  const titles = schema.options.enum_titles ?? schema.get('enumNames');
  const all = schema.choices ?? [true, false].map((value, index) => ({ value, ...titled(own(titles, index)) }));
  // Emptying the field is how `null` is chosen, unless the schema has a name for it.
  const choices = all.filter(({ value, title }) => value !== null || title);
  const title = nullTitle(schema);
  return title && choices.every(({ value }) => value !== null) ? [...choices, { value: null, title }] : choices;
}

/** The choices with the page's labels. Those of a list count for its rows. */
function withHintedLabels(choices: Choice[], { schema, parent, isRow }: RecordField): Choice[] {
  const labels = schema.hints.labels ?? (isRow ? parent?.schema.hints.labels : undefined);
  if (!labels) return choices;
  const known = hintedChoices.get(labels);
  if (known?.choices === choices) return known.labelled;
  const labelled = choices.map((choice) => ({ ...choice, title: labels.get(textOf(choice)) ?? choice.title }));
  hintedChoices.set(labels, { choices, labelled });
  return labelled;
}

/** The schema's name for `null`, such as "Not measured". */
export function nullTitle({ parts, nullable }: ResolvedSchema): string | undefined {
  const branches = nullable ? parts.flatMap((part) => part.unions ?? []).flatMap((union) => union.branches) : [];
  const title = keywordOf(branches.filter(isNullOnly), 'title');
  return typeof title === 'string' && title.trim() ? plainTitle(title) : undefined;
}

/** What a person can choose in a field; nothing for one that is typed in. It is the same list while it is unchanged. */
export function offeredAt(field: RecordField, { compile, translate, language }: PresentContext): Choice[] | undefined {
  const { schema } = field;
  if (!fixedChoices.has(schema)) fixedChoices.set(schema, choicesOfSchema(schema));
  try {
    const choices = sourcedChoices(field, compile)?.choices ?? fixedChoices.get(schema);
    if (!choices) return undefined;
    return withDistinctLabels(withHintedLabels(withDisplayNames(field, choices, language), field), translate);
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
  // Neither a row nor the root can be absent, so an empty one holds one of these.
  const isBlank = (field.isRow || !field.parent) && (value === null || value === '');
  const isEmpty = isBlank || (value === null && field.schema.nullable);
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
    schema.hints.placeholder ??
    schema.options.placeholder_option_text ??
    own(schema.get('attr'), 'placeholder') ??
    own(schema.options.inputAttributes, 'placeholder');
  if (typeof given === 'string' && given.trim()) return given;
  const isUnanswered = value === undefined || isRow || (!field.parent && !schema.nullable);
  return labelForNothing(translate(isUnanswered ? 'choose' : 'none'), choices, translate);
}
