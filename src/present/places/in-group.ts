/** Finds the keys of a group that hold a point or a box. */

import { AXES, kindWith, type Axis, type PlaceKind } from '../../schema/hints/coordinates.js';
import type { ResolvedSchema } from '../../schema/resolved-schema.js';
import { fromPointer, type Path } from '../../source/path.js';
import { isHidden } from '../field-kinds.js';
import { axisLooselyNamed, axisNamed, type AxisName } from './names.js';
import type { Place } from './types.js';

/** JSON-LD wraps a plain value in a group with this key. */
const VALUE_KEY = '@value';

/** Words that make `lat_error` or `longitude_column` something other than a coordinate. */
const NO_COORDINATE =
  /\b(err(or)?|uncertainty|accuracy|precision|res(olution)?|units?|step|delta|span|spacing|offset|size|count|sec(onds)?|minutes|ref|dir(ection)?|hemisphere|name|col(umn)?|field|var(iable)?|format|label)\b/;

interface Member extends AxisName {
  path: Path;
  schema: ResolvedSchema;
}

export function hintedKind({ hints: { widget } }: ResolvedSchema): PlaceKind | undefined {
  return widget === 'point' || widget === 'box' ? widget : undefined;
}

/** The way to the value at a key, and its schema. */
function valueBelow(group: ResolvedSchema, key: string): Pick<Member, 'path' | 'schema'> {
  const schema = group.child(key).resolve(undefined);
  const isWrapper = schema.type === 'object' && schema.keys.has(VALUE_KEY);
  return isWrapper
    ? { path: [key, VALUE_KEY], schema: schema.child(VALUE_KEY).resolve(undefined) }
    : { path: [key], schema };
}

function holdsDegrees({ schema, isVague, rest }: Member, isHinted: boolean): boolean {
  const { type, types } = schema;
  if (schema.choices) return false;
  if (isHinted) return type === 'number' || type === 'integer' || type === 'string';
  if (isHidden(schema) || NO_COORDINATE.test(rest)) return false;
  // `north_wall` is no bound, and neither is a `north` that holds a neighbour's name.
  if (isVague) return type === 'number' && rest === '';
  return type === 'number' || type === 'string' || (type === 'integer' && types.includes('number'));
}

function membersOf(group: ResolvedSchema, isHinted: boolean): Member[] {
  const read = isHinted ? axisLooselyNamed : axisNamed;
  return [...group.keys].flatMap((key) => {
    const title = group.child(key).nodes.find((node) => node.keywords.title)?.keywords.title;
    const name = read(key) ?? (typeof title === 'string' ? read(title) : undefined);
    const member = name && { ...name, ...valueBelow(group, key) };
    return member && holdsDegrees(member, isHinted) ? member : [];
  });
}

/** Dublin Core's point has a `north` and an `east`. In a national grid those are metres, so the limits must show degrees. */
function asPoint(members: Member[], isHinted: boolean): Member[] {
  const [north, east] = ['north', 'east'].map((axis) => members.find((member) => member.axis === axis));
  if (members.length !== 2 || !north || !east) return members;
  const limit = north.schema.number('maximum') ?? north.schema.number('exclusiveMaximum');
  if (!isHinted && limit !== 90) return members;
  return members.map((member) => ({ ...member, axis: member === north ? 'lat' : 'lon' }));
}

function namedPlaces(group: ResolvedSchema, wanted: PlaceKind | undefined): Place[] {
  const all = membersOf(group, wanted !== undefined);
  const isHinted = wanted !== undefined;
  const places = [...new Set(all.map(({ rest }) => rest))].flatMap((name) => {
    const related = all.filter(({ rest }) => rest === name);
    const members = asPoint(related, isHinted);
    return (['point', 'box'] as const).flatMap((kind): Place[] => {
      const own = members.filter(({ axis }) => (AXES[kind] as readonly Axis[]).includes(axis));
      if (kindWith(own.map(({ axis }) => axis)) !== kind) return [];
      return [{ kind, storage: 'group', paths: new Map(own.map(({ axis, path }) => [axis, path])), isHinted, name }];
    });
  });
  // Under another branch, a hinted point may be a box.
  const hasWanted = places.some(({ kind }) => kind === wanted);
  return places.map((place) => (hasWanted && place.kind !== wanted ? { ...place, isHinted: false } : place));
}

/** A key of the group, or a JSON Pointer from it. */
function hintedPath(group: ResolvedSchema, step: string): Path | undefined {
  if (group.keys.has(step)) return valueBelow(group, step).path;
  const keys = fromPointer(step.startsWith('/') ? step : `/${step}`);
  const isAllowed = group.keys.has(keys[0] as string) || (group.takesFreeKeys && keys.length === 1);
  if (!isAllowed) return undefined;
  let schema = group;
  return keys.map((key) => {
    const next = schema.type === 'array' && /^\d+$/.test(key) ? Number(key) : key;
    schema = schema.child(next).resolve(undefined);
    return next;
  });
}

function hintedPlace(group: ResolvedSchema): Place | undefined {
  const { coordinates } = group.hints;
  if (!coordinates) return undefined;
  const paths = new Map<Axis, Path>();
  for (const [axis, step] of coordinates.steps) {
    const path = typeof step === 'string' ? hintedPath(group, step) : undefined;
    if (!path) return undefined;
    paths.set(axis, path);
  }
  return { kind: coordinates.kind, storage: 'group', paths, isHinted: true, name: '' };
}

const placesBySchema = new WeakMap<ResolvedSchema, readonly Place[]>();

/** It is asked at each keystroke, so the keys of a schema are read once. */
export function placesInGroup(group: ResolvedSchema): readonly Place[] {
  let places = placesBySchema.get(group);
  if (!places) {
    const hinted = hintedPlace(group);
    places = hinted ? [hinted] : namedPlaces(group, hintedKind(group));
    placesBySchema.set(group, places);
  }
  return places;
}
