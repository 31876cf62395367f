import type { Outline } from '../schema/outline.js';
import { reaches } from '../schema/reach.js';
import { isObject, type JsonObject } from '../source/json.js';
import { toPointer, type Path } from '../source/path.js';
import { entriesOf, keysOf, objectFrom, type Cell } from '../source/spelling.js';
import { surveyComputed, type Computation } from './computed.js';
import { applies, dependenciesOf } from './dependencies.js';
import { withCells } from './edit.js';
import { Place } from './place.js';
import type { RecordState, SetAside } from './state.js';
import { Survey } from './survey.js';
import type { CompileTemplate } from './template.js';

/** Each round settles one more link of a chain. Only a circle that cannot be seen in the schema needs them all. */
const MAX_ROUNDS = 100;

const canHide = reaches((node) => Boolean(node.conditions ?? node.unions) || dependenciesOf(node).length > 0);

function hiddenMembers(place: Place): Path[] | undefined {
  const { value, shape } = place;
  if (!isObject(value)) return undefined;
  const paths = keysOf(value).filter(
    (key) => (shape.dormantKeys.has(key) || canHide(shape.child(key))) && !applies(place.child(key)),
  );
  return paths.length ? paths.map((key) => [...place.path, key]) : undefined;
}

function reinserted(group: Place, key: string, { cell, before }: SetAside): Cell {
  const entries = isObject(group.value) ? entriesOf(group.value) : [];
  const next = entries.findIndex(([other]) => before.includes(other));
  entries.splice(next < 0 ? entries.length : next, 0, [key, cell]);
  return { value: objectFrom(entries) };
}

/** Makes the changes that follow from an edit: computed fields, and fields that are hidden or shown again. */
export class Settler {
  readonly #computed: Survey<Computation>;
  readonly #hidden = new Survey(canHide, hiddenMembers);
  /** The fields that could not be computed in the state last settled. */
  faults: Computation[] = [];

  constructor(
    private readonly outline: Outline,
    compile: CompileTemplate,
  ) {
    this.#computed = surveyComputed(compile);
  }

  rootOf({ cell, pins }: RecordState): Place {
    return Place.root(this.outline.root, cell, pins);
  }

  /** The paths that hold a value although their field does not apply. */
  hiddenPaths(state: RecordState): Path[] {
    return this.#hidden.run(this.rootOf(state)).flat();
  }

  compute(start: RecordState): RecordState {
    let state = start;
    for (let round = 0; ; round++) {
      const found = this.#computed.run(this.rootOf(state));
      const changes = found.flatMap((entry) => (entry.fault ? [] : [[entry.path, entry.cell] as const]));
      if (!changes.length || round === MAX_ROUNDS) {
        this.faults = found.map((entry) => (entry.fault ? entry : { path: entry.path, fault: 'templateCircle' }));
        return changes.length ? start : state;
      }
      state = { ...state, cell: withCells(state.cell, changes) };
    }
  }

  /** `spared` were hidden before the edit, so they stay: only what a person's edit hides leaves the record. */
  settle(start: RecordState, spared: Path[]): RecordState {
    const sparedPointers = new Set(spared.map(toPointer));
    let state = this.compute(start);
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const leaving = this.hiddenPaths(state).filter((path) => !sparedPointers.has(toPointer(path)));
      const next = leaving.length ? this.#setAside(state, leaving) : this.#bringBack(state);
      if (next === state) break;
      state = this.compute(next);
    }
    return state;
  }

  #setAside(state: RecordState, paths: Path[]): RecordState {
    const root = this.rootOf(state);
    const entries = paths.map((path) => {
      const place = root.at(path);
      const keys = keysOf(place.parent?.value as JsonObject);
      return [path, { cell: place.cell as Cell, before: keys.slice(keys.indexOf(place.step as string) + 1) }] as const;
    });
    return {
      ...state,
      setAside: state.setAside.withAll(entries),
      cell: withCells(
        state.cell,
        paths.map((path) => [path, undefined]),
      ),
    };
  }

  #bringBack(start: RecordState): RecordState {
    let state = start;
    const returned = new Set<Path>();
    for (const [path, aside] of start.setAside.entries()) {
      const place = this.rootOf(state).at(path);
      const group = place.parent as Place;
      if (!place.lineage().every(applies) || group.shape.type !== 'object') continue;
      returned.add(path);
      if (place.value === undefined)
        state = {
          ...state,
          cell: withCells(state.cell, [[group.path, reinserted(group, place.step as string, aside)]]),
        };
    }
    return returned.size
      ? { ...state, setAside: state.setAside.shifted((path) => (returned.has(path) ? undefined : path)) }
      : start;
  }
}
