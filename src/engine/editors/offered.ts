import { usableDefault } from '../../record/defaults.js';
import { sourcedChoices } from '../../record/enum-source.js';
import type { Place } from '../../record/place.js';
import { choiceKey, type Choice } from '../../schema/choices.js';
import type { Shape } from '../../schema/shape.js';
import { equal, own } from '../../source/json.js';
import { choiceLabel } from '../../validate/labels.js';
import type { Session } from '../session.js';

const NO_CHOICES: Choice[] = [];
const fixedChoices = new WeakMap<Shape, Choice[] | undefined>();

function choicesOfShape(shape: Shape): Choice[] | undefined {
  if (shape.type === 'null') return [{ value: null }];
  // Emptying the field is how `null` is chosen, unless the schema has a name for it.
  if (shape.choices) return shape.choices.filter(({ value, title }) => value !== null || title);
  if (shape.type !== 'boolean') return undefined;
  return [true, false].map((value, index) => ({
    value,
    title: own(shape.options.enum_titles, index) as string | undefined,
  }));
}

/** What a person can choose at a place; nothing for a field that is typed in. The same list while it is unchanged. */
export function offeredAt(place: Place, { store }: Session): Choice[] | undefined {
  const { shape } = place;
  if (!fixedChoices.has(shape)) fixedChoices.set(shape, choicesOfShape(shape));
  try {
    return sourcedChoices(place, store.compile)?.choices ?? fixedChoices.get(shape);
  } catch {
    // The validator reports the template that failed.
    return NO_CHOICES;
  }
}

const indexes = new WeakMap<Choice[], Map<string, number>>();

export function indexOfChoice(choices: Choice[], { value }: Pick<Place, 'value'>): number {
  if (typeof value === 'object' && value !== null) return choices.findIndex((choice) => equal(choice.value, value));
  if (!indexes.has(choices))
    indexes.set(choices, new Map(choices.map((choice, index) => [choiceKey(choice.value), index])));
  return indexes.get(choices)?.get(choiceKey(value)) ?? -1;
}

/** A stored value that is not among the choices. It is offered too, so that it can be seen and is not lost. */
export function strayAt(place: Place, choices: Choice[], { say }: Session): Choice | undefined {
  const { cell, value } = place;
  const isBlank = (value === null && place.shape.nullable) || (place.isRow && (value === null || value === ''));
  if (!cell || isBlank || indexOfChoice(choices, place) >= 0) return undefined;
  return { ...cell, title: say('notInList', { value: value === null ? 'null' : choiceLabel(cell, say) }) };
}

/** What stands for "no choice": the default that a given record does not take, or a prompt. */
export function blankLabel(place: Place, choices: Choice[], { say }: Session): string {
  const { shape } = place;
  const preset = place.value === undefined ? usableDefault(shape) : undefined;
  if (preset) return say('defaultIs', { value: choiceLabel(choices[indexOfChoice(choices, preset)] ?? preset, say) });
  const given =
    shape.options.placeholder_option_text ??
    own(shape.get('attr'), 'placeholder') ??
    own(shape.options.inputAttributes, 'placeholder');
  return typeof given === 'string' && given.trim()
    ? given
    : say(place.value === undefined || place.isRow ? 'choose' : 'none');
}
