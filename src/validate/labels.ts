/** The names that people see for fields and values, in the form and in its errors alike. */
import type { MessageKey, Wording } from '../locales/wording.js';
import type { Place } from '../record/place.js';
import type { Choice } from '../schema/choices.js';
import type { SchemaType } from '../schema/node.js';
import { stringify } from '../source/stringify.js';

/** The key of a text that there is one of for each type, such as `typeString`. */
export function keyForType(prefix: 'type' | 'kind' | 'label', type: SchemaType): MessageKey {
  return `${prefix}${type.charAt(0).toUpperCase()}${type.slice(1)}` as MessageKey;
}

export function choiceLabel(choice: Choice, say: Wording): string {
  const { value, title } = choice;
  if (title) return title;
  if (typeof value === 'string') return value.trim() ? value : say('blank');
  if (typeof value === 'boolean') return say(value ? 'yes' : 'no');
  return value === null ? say('none') : stringify(choice);
}

export function fieldTitle(place: Place, say: Wording): string {
  const { step, shape, parent } = place;
  if (step === undefined) return shape.title ?? say('value');
  // The title of a map's entries is the same for all, so the key has to tell them apart.
  if (typeof step === 'string') return (place.isDeclared && shape.title) || step || say('blank');
  if (shape.title && step < (parent as Place).shape.tupleLength) return shape.title;
  return shape.title ? say('numbered', { name: shape.title, number: step + 1 }) : say('row', { number: step + 1 });
}

/** The titles that lead to a field, as in "Study Area › Total Width". */
export function titleTrail(place: Place, say: Wording): string {
  return (
    place
      .lineage()
      .slice(1)
      .map((above) => fieldTitle(above, say))
      .join(' › ') || say('wholeRecord')
  );
}

export function eitherOf(names: string[], say: Wording): string {
  return names.length > 1
    ? say('or', { first: names.slice(0, -1).join(', '), last: names.at(-1) as string })
    : (names[0] ?? '');
}
