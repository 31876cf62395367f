import { AXES, kindWith, type Axis, type PlaceKind } from '../../schema/hints/coordinates.js';
import { axisLooselyNamed } from './names.js';

/** A word, or two that name one bound, as in "min lon" and "minimum latitude". */
const NAME = /(?:(?:min|max)(?:imum)?[ _.-]*)?[a-z]+(?:_[a-z]+)*/gi;

/** The order in which a description lists all the numbers of a place, with at most `fillers` between them. */
export function describedOrder(description: string, kind: PlaceKind, fillers: string[] = []): Axis[] | undefined {
  const names = (description.match(NAME) ?? []).filter((word) => word !== 'then' && !fillers.includes(word));
  const axes = names.map((name) => axisLooselyNamed(name)?.axis);
  const count = AXES[kind].length;
  for (let start = 0; start + count <= axes.length; start++) {
    const run = axes.slice(start, start + count).filter((axis) => axis !== undefined);
    if (kindWith(run) === kind) return run;
  }
  return undefined;
}
