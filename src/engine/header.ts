import type { Place } from '../record/place.js';
import { printed } from '../record/template.js';
import { watchedValues } from '../record/watch.js';
import { own, type JsonObject } from '../source/json.js';
import { asError } from '../validate/error.js';
import { fieldTitle } from '../validate/labels.js';
import type { Session } from './session.js';

/** json-editor's `properties.name.enumTitle`. */
function enumTitles(place: Place): JsonObject {
  const titleAt = (key: string): string =>
    place.child(key).shape.choices?.find(({ value }) => value === own(place.value, key))?.title ?? '';
  return Object.fromEntries([...place.shape.keys].map((key) => [key, { enumTitle: titleAt(key) }]));
}

/** What a field, group, row or tab is headed with: its `headerTemplate`, or else its title. */
export function headerOf(place: Place, { say, store }: Session): string {
  const { shape, step, value } = place;
  const template = shape.text('headerTemplate');
  const title = fieldTitle(place, say);
  if (!template) return title;
  const position = typeof step === 'number' ? { i0: step, i1: step + 1, title: shape.title ?? title } : { title };
  const properties = template.includes('properties.') ? enumTitles(place) : undefined;
  try {
    return (
      printed(
        store.compile(template)({ ...watchedValues(place), ...position, properties, key: step, i: step, self: value }),
      ).trim() || title
    );
  } catch (error) {
    return `${title} (${asError(error).message})`;
  }
}
