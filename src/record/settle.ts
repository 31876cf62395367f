import { reaches } from '../schema/reach.js';
import type { SchemaTree } from '../schema/schema-tree.js';
import { entriesOf, keysOf, objectFrom, type ExactValue } from '../source/exact-value.js';
import { isObject, type JsonObject } from '../source/json.js';
import { toPointer, type Path } from '../source/path.js';
import { scanComputed, type Computation } from './computed.js';
import { applies, dependenciesOf } from './dependencies.js';
import { withValues } from './edit.js';
import { RecordField } from './field.js';
import { RecordScan } from './scan.js';
import type { RecordState, SetAside } from './state.js';
import type { CompileTemplate } from './template.js';

/** Each round settles one more link of a chain. Only a circle that cannot be seen in the schema needs them all. */
const MAX_ROUNDS = 100;

const canHide = reaches((node) => Boolean(node.conditions ?? node.unions) || dependenciesOf(node).length > 0);

function hiddenMembers(field: RecordField): Path[] | undefined {
  const { value, schema } = field;
  if (!isObject(value)) return undefined;
  const paths = keysOf(value).filter(
    (key) => (schema.dormantKeys.has(key) || canHide(schema.child(key))) && !applies(field.child(key)),
  );
  return paths.length ? paths.map((key) => [...field.path, key]) : undefined;
}

function reinserted(group: RecordField, key: string, { exact, before }: SetAside): ExactValue {
  const entries = isObject(group.value) ? entriesOf(group.value) : [];
  const next = entries.findIndex(([other]) => before.includes(other));
  entries.splice(next < 0 ? entries.length : next, 0, [key, exact]);
  return { value: objectFrom(entries) };
}

/** Makes the changes that follow from an edit: computed fields, and fields that are hidden or shown again. */
export class Settler {
  readonly #computed: RecordScan<Computation>;
  readonly #hidden = new RecordScan(canHide, hiddenMembers);
  /** The fields that could not be computed in the state last settled. */
  faults: Computation[] = [];

  constructor(
    private readonly tree: SchemaTree,
    compile: CompileTemplate,
  ) {
    this.#computed = scanComputed(compile);
  }

  rootOf({ exact, picks }: RecordState): RecordField {
    return RecordField.root(this.tree.root, exact, picks);
  }

  /** The paths that hold a value although their field does not apply. */
  hiddenPaths(state: RecordState): Path[] {
    return this.#hidden.run(this.rootOf(state)).flat();
  }

  compute(start: RecordState): RecordState {
    let state = start;
    for (let round = 0; ; round++) {
      const found = this.#computed.run(this.rootOf(state));
      const changes = found.flatMap((entry) => (entry.fault ? [] : [[entry.path, entry.exact] as const]));
      if (!changes.length || round === MAX_ROUNDS) {
        this.faults = found.map((entry) => (entry.fault ? entry : { path: entry.path, fault: 'templateCircle' }));
        return changes.length ? start : state;
      }
      state = { ...state, exact: withValues(state.exact, changes) };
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
      const field = root.at(path);
      const keys = keysOf(field.parent?.value as JsonObject);
      return [
        path,
        { exact: field.exact as ExactValue, before: keys.slice(keys.indexOf(field.step as string) + 1) },
      ] as const;
    });
    return {
      ...state,
      setAside: state.setAside.withAll(entries),
      exact: withValues(
        state.exact,
        paths.map((path) => [path, undefined]),
      ),
    };
  }

  #bringBack(start: RecordState): RecordState {
    let state = start;
    const returned = new Set<Path>();
    for (const [path, aside] of start.setAside.entries()) {
      const field = this.rootOf(state).at(path);
      const group = field.parent as RecordField;
      if (!field.lineage().every(applies) || group.schema.type !== 'object') continue;
      returned.add(path);
      if (field.value === undefined)
        state = {
          ...state,
          exact: withValues(state.exact, [[group.path, reinserted(group, field.step as string, aside)]]),
        };
    }
    return returned.size
      ? { ...state, setAside: state.setAside.shifted((path) => (returned.has(path) ? undefined : path)) }
      : start;
  }
}
