import type { Choice } from '../schema/choices.js';
import { searchText, textOf } from './text.js';

const textsByList = new WeakMap<Choice[], string[]>();

function searchTextsOf(choices: Choice[]): string[] {
  const texts =
    textsByList.get(choices) ?? choices.map((choice) => searchText(`${choice.title ?? ''} ${textOf(choice)}`.trim()));
  textsByList.set(choices, texts);
  return texts;
}

/** The choices whose title or value holds the query. Those that start with it come first. */
export function searchChoices(choices: Choice[], query: string): Choice[] {
  const wanted = searchText(query.trim());
  const starting: Choice[] = [];
  const containing: Choice[] = [];
  for (const [index, text] of searchTextsOf(choices).entries()) {
    const choice = choices[index] as Choice;
    if (text.startsWith(wanted)) starting.push(choice);
    else if (text.includes(wanted)) containing.push(choice);
  }
  return starting.concat(containing);
}
