/** Reads the `coordinates` hint, and checks it against the schema. */

import { axisLooselyNamed } from '../present/places/names.js';
import { kindWith, type Axis, type CoordinatesHint } from '../schema/hints/coordinates.js';
import type { FieldHints } from '../schema/hints/form-hints.js';
import type { SchemaNode } from '../schema/node.js';
import { withAlternatives } from '../schema/reach.js';
import { isObject, type Json } from '../source/json.js';
import { fromPointer, toPointer } from '../source/path.js';
import { findField, mayBe } from './find-field.js';
import { didYouMean, type Reader, type HintContext } from './readers.js';

/** A box with two heights has six numbers. */
const LAST_INDEX = 5;
const HEIGHT = /^(?:min|max)?[ _-]?(?:height|alt(?:itude)?|elev(?:ation)?|depth|z)(?:min|max)?$/i;
const EXPECTED = '"lat" and "lon", or "north", "east", "south" and "west", each with its key or in their order';

function namedSteps(value: Json): [name: Json, step: Json][] {
  if (isObject(value)) return Object.entries(value);
  const names = typeof value === 'string' ? value.split(/[\s,;]+/).filter(Boolean) : value;
  return Array.isArray(names) ? names.map((name, index) => [name, index]) : [];
}

function isStep(step: Json): step is string | number {
  if (typeof step === 'string') return step !== '';
  return typeof step === 'number' && Number.isInteger(step) && step >= 0 && step <= LAST_INDEX;
}

export const readCoordinates: Reader<CoordinatesHint> = (value, context) => {
  const given = namedSteps(value).filter(([name]) => name !== null && !(typeof name === 'string' && HEIGHT.test(name)));
  const steps = new Map<Axis, string | number>();
  for (const [name, step] of given) {
    const axis = typeof name === 'string' ? axisLooselyNamed(name)?.axis : undefined;
    if (axis && isStep(step)) steps.set(axis, step);
  }
  const kind = kindWith([...steps.keys()]);
  const isEachOnce = new Set(steps.values()).size === given.length;
  return kind && isEachOnce ? { kind, steps } : context.expected(EXPECTED);
};

/** `coordinates` alone ask for their widget. Those of another kind than the widget are dropped. */
export function withPlaceWidget(hints: FieldHints, context: HintContext): FieldHints {
  const { coordinates, ...others } = hints;
  if (!coordinates) return hints;
  const { widget = coordinates.kind } = hints;
  if (widget === coordinates.kind) return { ...hints, widget };
  context.at('coordinates').warn(`is ignored: it describes a ${coordinates.kind}, but the widget is "${widget}".`);
  return others;
}

function whyKeyMisfits(key: string, nodes: readonly SchemaNode[]): string | undefined {
  const isOwnKey = withAlternatives(nodes).some((node) => node.properties?.has(key));
  if (isOwnKey) return undefined;
  const steps = fromPointer(key.startsWith('/') ? key : `/${key}`);
  const found = findField(nodes, steps);
  if (found && toPointer(found.steps) === toPointer(steps)) return undefined;
  return `the group has no ${JSON.stringify(key)}.${didYouMean(found?.steps.join('/'))}`;
}

/** Why the numbers of a place can be found under none of a field's branches. */
export function whyPlaceMisfits({ widget, coordinates }: FieldHints, nodes: readonly SchemaNode[]): string | undefined {
  if ((widget !== 'point' && widget !== 'box') || !nodes.length) return undefined;
  const parts = withAlternatives(nodes);
  const keys = [...(coordinates?.steps.values() ?? [])].filter((step) => typeof step === 'string');
  if (keys.length) {
    if (!mayBe(parts, 'object')) return 'a list or a text takes the order of its numbers as "coordinates", not keys.';
    return keys.map((key) => whyKeyMisfits(key, nodes)).find(Boolean);
  }
  if (mayBe(parts, 'array') || mayBe(parts, 'string') || !mayBe(parts, 'object')) return undefined;

  const members = parts.flatMap((node) => [...(node.properties ?? [])]);
  const names = members
    .flatMap(([key, { keywords }]) => [key, keywords.title])
    .filter((name) => typeof name === 'string');
  const keysOfWholePlace = widget === 'point' ? ['coordinates'] : ['bbox', 'box'];
  if (keysOfWholePlace.some((key) => names.includes(key))) return undefined;
  const axes = new Set(names.map((name) => axisLooselyNamed(name)?.axis));
  const hasAll = (...wanted: Axis[]): boolean => wanted.every((axis) => axes.has(axis));
  const isFound =
    widget === 'box' ? hasAll('north', 'east', 'south', 'west') : hasAll('lat', 'lon') || hasAll('north', 'east');
  if (!isFound) return `the group's keys do not show where the ${widget} is. Name them in "coordinates".`;
  return coordinates && 'a group takes its keys as "coordinates", not an order. They were found by their names.';
}
