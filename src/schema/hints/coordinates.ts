/** The names of the numbers of a place, and the `coordinates` hint that says where each is kept. */

export const AXES = {
  point: ['lat', 'lon'],
  box: ['north', 'east', 'south', 'west'],
} as const;

export type PlaceKind = keyof typeof AXES;
export type Axis = (typeof AXES)[PlaceKind][number];

export interface CoordinatesHint {
  kind: PlaceKind;
  /** The key of each number in a group, or its index in a list or a text. */
  steps: ReadonlyMap<Axis, string | number>;
}

export function isLatitude(axis: Axis): boolean {
  return axis === 'lat' || axis === 'north' || axis === 'south';
}

/** The kind of place that has exactly these numbers. */
export function kindWith(axes: readonly Axis[]): PlaceKind | undefined {
  const hasAll = (kind: PlaceKind): boolean =>
    AXES[kind].length === axes.length && AXES[kind].every((axis) => axes.includes(axis));
  return (['point', 'box'] as const).find(hasAll);
}
