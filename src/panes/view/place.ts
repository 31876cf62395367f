import { MapPanel } from '../../dom/map-panel.js';
import type { Shape } from '../../dom/map/types.js';
import type { PresentContext } from '../../present/context.js';
import { placesOf, placeTitle } from '../../present/places/place.js';
import { shapeOf } from '../../present/places/read-place.js';
import type { RecordField } from '../../record/field.js';

/** Adds a read-only map for each place of a field that is whole. One with no hint, or in a table, waits for a click. */
export function addMaps(element: HTMLElement, field: RecordField, context: PresentContext): MapPanel[] {
  const { translate } = context;
  const styleRoot = element.getRootNode();
  if (!(styleRoot instanceof ShadowRoot)) return [];
  return placesOf(field).flatMap((place) => {
    const shape = shapeOf(field, place, context.language);
    if (!shape) return [];
    const label = placeTitle(field, place, translate);
    const options = { kind: place.kind, translate, label, tiles: field.schemaSet.tree.hints.map };
    const panel = new MapPanel(styleRoot, options, place.isHinted && !element.closest('td') ? 'always' : 'button');
    panel.show(shape as Shape, true);
    // A value or a line of them is no place for a block.
    if (element.matches('td, div:not(.text, .numbers)')) element.append(panel.element);
    else element.after(panel.element);
    return panel;
  });
}
