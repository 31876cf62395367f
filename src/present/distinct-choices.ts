import type { Translate } from '../locales/translate.js';
import type { Choice } from '../schema/choices.js';
import { stringify } from '../source/stringify.js';
import { choiceLabel } from './labels.js';
import { textOf } from './text.js';

type Relabel = (choice: Choice, label: string) => string;

/** Ways to tell apart choices with one label, the plainest first. */
const RELABELINGS: readonly Relabel[] = [
  (choice, label) => (label === textOf(choice) ? label : `${label} (${textOf(choice) || stringify(choice)})`),
  // 1 and "1" differ only as JSON. A page would run together the spaces in a text.
  (choice) => {
    const json = stringify(choice).replace(/ (?= )/g, '\u00b7');
    return choice.title && choice.title !== textOf(choice) ? `${choice.title} (${json})` : json;
  },
];

const known = new WeakMap<Choice[], { translate: Translate; distinct: Choice[] }>();

/** A label as it looks on a page. */
function looksOf(label: string): string {
  return label.trim().replace(/\s+/g, ' ');
}

/** The indexes of the choices that share their label with one of another value. */
function clashesIn(choices: Choice[], labels: string[]): number[] {
  const looks = labels.map(looksOf);
  if (new Set(looks).size === looks.length) return [];
  const firstWith = new Map<string, Choice>();
  const shared = new Set<string>();
  for (const [index, look] of looks.entries()) {
    const choice = choices[index] as Choice;
    const first = firstWith.get(look);
    if (!first) firstWith.set(look, choice);
    else if (stringify(first) !== stringify(choice)) shared.add(look);
  }
  return looks.flatMap((look, index) => (shared.has(look) ? [index] : []));
}

function relabeled(choices: Choice[], translate: Translate): Choice[] {
  const labels = choices.map((choice) => choiceLabel(choice, translate));
  let distinct = choices;
  for (const relabel of RELABELINGS) {
    const clashes = clashesIn(choices, labels);
    if (!clashes.length) break;
    distinct = [...distinct];
    for (const index of clashes) {
      const choice = choices[index] as Choice;
      labels[index] = relabel(choice, labels[index] as string);
      distinct[index] = { ...choice, title: labels[index] };
    }
  }
  return distinct;
}

/** The choices, with the value added to each label that would otherwise look like another's. */
export function withDistinctLabels(choices: Choice[], translate: Translate): Choice[] {
  const before = known.get(choices);
  if (before?.translate === translate) return before.distinct;
  const distinct = relabeled(choices, translate);
  known.set(choices, { translate, distinct });
  return distinct;
}

/** The label for choosing nothing. It is another one if a choice is itself called "None", or the like. */
export function labelForNothing(label: string, choices: (Choice | undefined)[], translate: Translate): string {
  const taken = label === translate('none') ? [label.toLowerCase(), 'none'] : [label.toLowerCase()];
  const isTaken = choices.some((choice) => choice && taken.includes(choiceLabel(choice, translate).toLowerCase()));
  return isTaken ? `(${translate('leaveEmpty')})` : label;
}
