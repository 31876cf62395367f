import { coordinateOf, placesOf } from '../../../present/places/place.js';
import type { Place } from '../../../present/places/types.js';
import type { RecordField } from '../../../record/field.js';
import { isContainerType } from '../../../schema/types.js';
import { startsWith } from '../../../source/path.js';
import type { AddOn } from '../field/add-ons.js';
import type { FieldHost } from '../field/field-host.js';
import type { Widget } from '../field/widget.js';
import { TextWidget } from '../widgets/text.js';
import { labelListItem } from './axis-labels.js';
import { readCoordinatesIn } from './coordinate-input.js';
import { PlaceEditor } from './place-editor.js';
import { placeStyles } from './places.styles.js';

/** At the end of a larger group, the map would be far from its numbers. */
const MOST_KEYS_BEFORE_MAP = 12;

interface HeldPlace {
  holder: RecordField;
  place: Place;
}

function isInListOfPlace({ isRow, parent }: RecordField): boolean {
  return isRow && placesOf(parent as RecordField).length > 0;
}

function hasNumberInSection(holder: RecordField, { paths }: Place): boolean {
  const placed = holder.schemaSet.tree.hints.sections.flatMap((section) => section.fields);
  const below = placed.filter((path) => path.length > holder.path.length);
  const numbers = [...paths.values()].map((path) => [...holder.path, ...path].map(String));
  return numbers.some((number) => below.some((path) => startsWith(number, path)));
}

/** Whether the map stands at the end of the field that holds the place. If not, it follows the last number. */
function hasMapAtEnd(holder: RecordField): boolean {
  const { schema } = holder;
  const [place, other] = placesOf(holder);
  if (!place || other || schema.format === 'categories' || hasNumberInSection(holder, place)) return false;
  return place.storage !== 'group' || schema.keys.size <= MOST_KEYS_BEFORE_MAP;
}

/** The row of a table has no host: its cells belong to the table's. */
function isDrawnInside(host: FieldHost, holder: RecordField): boolean {
  if (host.path.length <= holder.path.length) return host.path.length === holder.path.length;
  return host.parent !== undefined && isDrawnInside(host.parent, holder);
}

/** The place whose map this field draws. */
function placeDrawnBy(host: FieldHost, field: RecordField): HeldPlace | undefined {
  if (hasMapAtEnd(field)) return { holder: field, place: placesOf(field)[0] as Place };
  const coordinate = coordinateOf(field);
  if (!coordinate) return undefined;
  const { holder, place, axis } = coordinate;
  const isLast = [...place.paths.keys()].at(-1) === axis;
  const isLeftToHolder = hasMapAtEnd(holder) && isDrawnInside(host, holder);
  return isLast && !isLeftToHolder ? coordinate : undefined;
}

/** Gives a point or a box its map, and lets the inputs of its numbers read coordinates. */
export default class PlaceAddOn implements AddOn {
  static readonly styles = [placeStyles];

  /** A group keeps its widget under another branch, which may have a place. */
  static appliesTo({ field }: FieldHost): boolean {
    if (isContainerType(field.schema.type) || placesOf(field).length) return true;
    return isInListOfPlace(field) || coordinateOf(field) !== undefined;
  }

  #editor: PlaceEditor | undefined;

  constructor(
    private readonly host: FieldHost,
    private readonly widget: Widget,
  ) {
    if (widget instanceof TextWidget) readCoordinatesIn(widget);
  }

  update(): void {
    const { host } = this;
    // GeoJSON's `coordinates` are a point or not by the `type` beside them.
    const dependsOnGroup = host.field.step === 'coordinates';
    const isNumber = !isContainerType(host.field.schema.type);
    const field = isNumber || dependsOnGroup ? host.current() : host.field;
    const drawn = placeDrawnBy(host, field);
    const isListItem = isNumber && isInListOfPlace(field);
    if (isListItem) labelListItem(this.widget, field);
    if (dependsOnGroup || isListItem || (drawn && drawn.holder !== field)) host.form.watchers.add(host);

    if (!drawn || !this.#editor?.isFor(drawn.place)) {
      this.#editor?.destroy();
      this.#editor = drawn && new PlaceEditor(host, drawn.holder, drawn.place);
    }
    if (drawn) this.#editor?.update(drawn.holder, drawn.place);
  }

  showNotes(): void {
    this.#editor?.showNote();
  }

  destroy(): void {
    this.#editor?.destroy();
  }
}
