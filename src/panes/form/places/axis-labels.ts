import { setText, withAttributes } from '../../../dom/elements.js';
import { placeTexts } from '../../../locales/features/places.js';
import type { Translate } from '../../../locales/translate.js';
import { placesOf } from '../../../present/places/place.js';
import type { Place } from '../../../present/places/types.js';
import type { RecordField } from '../../../record/field.js';
import type { Axis } from '../../../schema/hints/coordinates.js';
import type { Widget } from '../field/widget.js';

const AXIS_KEYS = {
  lat: 'axisLatitude',
  lon: 'axisLongitude',
  north: 'axisNorth',
  east: 'axisEast',
  south: 'axisSouth',
  west: 'axisWest',
} as const;

export function axisLabel(axis: Axis, translate: Translate): string {
  return placeTexts(translate)(AXIS_KEYS[axis]);
}

/** The numbers that are no coordinates are heights, where GeoJSON has them. */
function labelAt(index: number, { kind, paths }: Place, translate: Translate): string | undefined {
  const axes = new Map([...paths].map(([axis, [step]]) => [step, axis]));
  const axis = axes.get(index);
  if (axis) return axisLabel(axis, translate);
  const texts = placeTexts(translate);
  if (kind === 'point') return index === 2 ? texts('axisHeight') : undefined;
  if (axes.has(2)) return undefined;
  if (index === 2) return texts('axisLowest');
  return index === 5 ? texts('axisHighest') : undefined;
}

/** Names an input of a list "Longitude" in place of "Coordinates 1". A title from the schema or a hint stays. */
export function labelListItem({ host, input, label, session }: Widget, item: RecordField): void {
  const list = item.parent as RecordField;
  const index = item.step as number;
  const hasOwnTitle = index < list.schema.tupleLength && item.schema.title !== undefined;
  const text = item.schema.hints.title ?? labelAt(index, placesOf(list)[0] as Place, session.translate);
  if (hasOwnTitle || !text || !label) return;
  setText(label, text);
  label.classList.add('axis');
  if (host.options.bareName) withAttributes(input, { 'aria-label': text });
}
