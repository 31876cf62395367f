import { textButton } from '../../../dom/buttons.js';
import { noteElement } from '../../../dom/note.js';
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
  return noteElement(texts(NOTE_KEYS[doubt], { names }), swap && textButton(texts('swapCoordinates'), swap));
}
