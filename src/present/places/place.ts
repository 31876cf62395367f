/** Where a field keeps a point or a box: as its hints say, or as its names plainly show. */

import type { Translate } from '../../locales/translate.js';
import type { RecordField } from '../../record/field.js';
import { kindWith, type Axis, type PlaceKind } from '../../schema/hints/coordinates.js';
import type { ResolvedSchema } from '../../schema/resolved-schema.js';
import { isContainerType } from '../../schema/types.js';
import { own } from '../../source/json.js';
import { samePath, type Path } from '../../source/path.js';
import { isSecret } from '../field-kinds.js';
import { fieldTitle } from '../labels.js';
import { describedOrder } from './described-order.js';
import { hintedKind, placesInGroup } from './in-group.js';
import { axisLooselyNamed } from './names.js';
import type { Place } from './types.js';

/** One number of a place that has an input of its own. */
export interface Coordinate {
  /** The group or the list. */
  holder: RecordField;
  place: Place;
  axis: Axis;
}

type Order = readonly (Axis | undefined)[];

const TEXT_ORDER: Record<PlaceKind, Order> = { point: ['lat', 'lon'], box: ['north', 'east', 'south', 'west'] };
const GEOJSON_ORDER: Record<PlaceKind, Order> = { point: ['lon', 'lat'], box: ['west', 'south', 'east', 'north'] };
const BOX_WITH_HEIGHTS: Order = ['west', 'south', undefined, 'east', 'north'];
/** A `bbox` beside none of these may be of an image. */
const GEOJSON_KEYS = ['geometry', 'geometries', 'coordinates', 'features'];
/** A number is at most this far below its place, as in `corner/lat/@value`. */
const DEEPEST_NUMBER = 3;

function pathsIn(order: Order): Map<Axis, Path> {
  return new Map(order.flatMap((axis, index) => (axis ? [[axis, [index]]] : [])));
}

function hintedOrder({ hints: { coordinates } }: ResolvedSchema, kind: PlaceKind): Order | undefined {
  if (coordinates?.kind !== kind) return undefined;
  const order: (Axis | undefined)[] = [];
  for (const [axis, step] of coordinates.steps) {
    if (typeof step !== 'number') return undefined;
    order[step] = axis;
  }
  return Array.from(order);
}

/** The order of a tuple whose items have titles, and whether those plainly name coordinates. */
function titledOrder(list: ResolvedSchema): { order: Order; kind: PlaceKind; isPlain: boolean } | undefined {
  const titles = Array.from(
    { length: Math.min(list.tupleLength, 6) },
    (_, index) => list.child(index).resolve(undefined).title,
  );
  const names = titles.map((title) => axisLooselyNamed(title ?? ''));
  const order = names.map((name) => name?.axis);
  const kind = kindWith(order.filter((axis) => axis !== undefined));
  return kind && { order, kind, isPlain: !names.some((name) => name?.isVague) };
}

function isGeoJsonPoint(group: RecordField): boolean {
  const type = own(group.value, 'type');
  if (type !== undefined) return type === 'Point';
  const { choices } = group.child('type').schema;
  return choices?.length === 1 && choices[0]?.value === 'Point';
}

/** The kind of a list that is a GeoJSON position or `bbox`, or that a hint on its group stands for. */
function kindFromGroup({ parent, step }: RecordField): PlaceKind | undefined {
  if (!parent) return undefined;
  const wanted = hintedKind(parent.schema);
  if (step === 'coordinates') return wanted === 'point' || isGeoJsonPoint(parent) ? 'point' : undefined;
  const isBox = step === 'bbox' && (wanted === 'box' || GEOJSON_KEYS.some((key) => parent.schema.keys.has(key)));
  return isBox ? 'box' : undefined;
}

function placeInList(list: RecordField): Place | undefined {
  const { schema, value, parent } = list;
  const titled = titledOrder(schema);
  const ownKind = hintedKind(schema);
  const fromGroup = kindFromGroup(list);
  const kind = ownKind ?? fromGroup ?? (titled?.isPlain ? titled.kind : undefined);
  if (!kind || isContainerType(list.child(0).schema.type)) return undefined;

  const group = fromGroup && parent && hintedKind(parent.schema) === kind ? parent.schema : undefined;
  const length = Math.max(Array.isArray(value) ? value.length : 0, schema.number('minItems') ?? 0);
  const hasHeights = kind === 'box' && length > 4;
  const order =
    hintedOrder(schema, kind) ??
    (group && hintedOrder(group, kind)) ??
    (titled?.kind === kind ? titled.order : undefined) ??
    (hasHeights ? BOX_WITH_HEIGHTS : describedOrder(schema.description ?? '', kind)) ??
    GEOJSON_ORDER[kind];
  return { kind, storage: 'list', paths: pathsIn(order), isHinted: Boolean(ownKind ?? group), name: '' };
}

/** Nothing in a text says which number is which, so it takes a hint. That may be on the group around a `box`. */
function placeInText({ schema, parent, step }: RecordField): Place | undefined {
  const ofGroup = parent && hintedKind(parent.schema);
  const kind = hintedKind(schema) ?? (step === 'box' && ofGroup ? step : undefined);
  if (!kind || schema.choices) return undefined;
  const order =
    hintedOrder(schema, kind) ?? describedOrder(schema.description ?? '', kind, ['and']) ?? TEXT_ORDER[kind];
  return { kind, storage: 'text', paths: pathsIn(order), isHinted: true, name: '' };
}

function placesOfType(field: RecordField): readonly Place[] {
  const { type } = field.schema;
  if (type === 'object') return placesInGroup(field.schema);
  if (type !== 'array' && type !== 'string') return [];
  const place = type === 'array' ? placeInList(field) : placeInText(field);
  return place ? [place] : [];
}

/** Most fields have none. A group may have several. */
export function placesOf(field: RecordField): readonly Place[] {
  const places = placesOfType(field);
  return places.length && isSecret(field) ? [] : places;
}

/** It leaves out the heading of a row, which changes as a person types. */
export function placeTitle(holder: RecordField, { name }: Place, translate: Translate): string {
  const title = fieldTitle(holder, translate);
  return name ? `${title} (${name})` : title;
}

/** The place that a field is one number of. */
export function coordinateOf(field: RecordField): Coordinate | undefined {
  let holder = field.parent;
  for (let depth = 1; holder && depth <= DEEPEST_NUMBER; depth++) {
    const path = field.path.slice(-depth);
    for (const place of placesOf(holder)) {
      const [axis] = [...place.paths].find(([, candidate]) => samePath(candidate, path)) ?? [];
      if (axis) return { holder, place, axis };
    }
    holder = holder.parent;
  }
  return undefined;
}
