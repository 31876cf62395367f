import { textButton } from '../../../dom/buttons.js';
import { make, withAttributes } from '../../../dom/elements.js';
import { icon } from '../../../dom/icons.js';
import { placeTexts } from '../../../locales/features/places.js';
import type { Translate } from '../../../locales/translate.js';
import type { Doubt } from '../../../present/places/read-place.js';
import type { Place } from '../../../present/places/types.js';
import { axisLabel } from './axis-labels.js';

const NOTE_KEYS = {
  swapped: 'noteSwapped',
  latitudeRange: 'noteLatitudeRange',
  longitudeRange: 'noteLongitudeRange',
  southAboveNorth: 'noteSouthAboveNorth',
  unreadableText: 'noteNumbersOfPlace',
} as const;

/** With `swap`, the note has a button that calls it. */
export function createNote(doubt: Doubt, place: Place, translate: Translate, swap?: () => void): HTMLElement {
  const texts = placeTexts(translate);
  const names = [...place.paths.keys()].map((axis) => axisLabel(axis, translate)).join(', ');
  const text = make('bdi', '', texts(NOTE_KEYS[doubt], { names }));
  const note = make('div', 'note', icon('info'), text, swap && textButton(texts('swapCoordinates'), swap));
  return withAttributes(note, { part: 'note' });
}
