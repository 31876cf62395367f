import type { Translate } from '../locales/translate.js';
import type { Choice } from '../schema/choices.js';
import { isContainer } from '../source/json.js';
import { choiceLabel } from './labels.js';
import type { Searchable } from './search.js';
import { textOf } from './text.js';

export interface ChoiceOption extends Searchable {
  choice: Choice;
}

const known = new WeakMap<Choice[], { translate: Translate; options: ChoiceOption[] }>();

function optionOf(choice: Choice, translate: Translate): ChoiceOption {
  const label = choiceLabel(choice, translate);
  const code = isContainer(choice.value) ? '' : textOf(choice);
  const aliases = code && code !== label ? [code] : [];
  const remarks = [choice.deprecated && translate('deprecated'), choice.description];
  return { choice, label, aliases, detail: remarks.filter(Boolean).join(' · ') };
}

/** Choices as a searchable list shows them. Each is found by its label and by its value. */
export function choiceOptions(choices: Choice[], translate: Translate): ChoiceOption[] {
  const before = known.get(choices);
  if (before?.translate === translate) return before.options;
  const options = choices.map((choice) => optionOf(choice, translate));
  known.set(choices, { translate, options });
  return options;
}
