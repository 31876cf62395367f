import { english } from '../locales/wording.js';
import type { Place } from '../record/place.js';
import { equal, type Json } from '../source/json.js';
import { fieldTitle } from '../validate/labels.js';
import { textOf, type Helper } from './helpers.js';

/** Each argument is a key or a dotted path. A list's row need not be named. */
function placeAt(root: Place | undefined, paths: unknown[]): Place {
  if (!root) throw new Error('Titles come from a schema, and none was given.');
  return paths.map(textOf).reduce((place, path) => {
    const steps = place.shape.keys.has(path) ? [path] : path.split('.').filter(Boolean);
    return steps.reduce(
      (at, step) => at.at(at.shape.type === 'array' && !/^\d+$/.test(step) ? [0, step] : [step]),
      place,
    );
  }, root);
}

/** The helpers by which a template reaches the schema's names for fields and choices. */
export function titleHelpers(root: Place | undefined): Record<string, Helper> {
  return {
    title_of: (...parameters: unknown[]) => fieldTitle(placeAt(root, parameters.slice(0, -1)), english),
    label_of: (...parameters: unknown[]) => {
      const { shape } = placeAt(root, parameters.slice(0, -2));
      const value = parameters.at(-2) as Json;
      return (
        (shape.type === 'array' ? shape.child(0).shapeOf(value) : shape).choices?.find((choice) =>
          equal(choice.value, value),
        )?.title ?? value
      );
    },
  };
}
