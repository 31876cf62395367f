import type { SchemaTree } from '../schema/schema-tree.js';
import { keysOf, type ExactValue } from '../source/exact-value.js';
import { isObject } from '../source/json.js';
import { toPointer, type Path } from '../source/path.js';
import { scanComputed, type Computation } from './computed.js';
import { applies } from './dependencies.js';
import { RecordField } from './field.js';
import { canVary, followSchema, followsSchema, isLockedToFixed } from './follow.js';
import { isSupplied, unmarkSupplied } from './origins.js';
import { RecordScan } from './scan.js';
import type { RecordState } from './state.js';
import type { CompileTemplate } from './template.js';
import { writeAll, type Write } from './write.js';

/** Each round settles one more link of a chain. Only a cycle that cannot be seen in the schema needs them all. */
const MAX_ROUNDS = 100;

function hiddenMembers(field: RecordField): Path[] | undefined {
  const { value, schema } = field;
  if (!isObject(value)) return undefined;
  const mayBeHidden = (key: string): boolean => schema.dormantKeys.has(key) || canVary(schema.child(key));
  const hidden = keysOf(value).filter((key) => mayBeHidden(key) && !applies(field.child(key)));
  return hidden.length ? hidden.map((key) => [...field.path, key]) : undefined;
}

/** Makes the changes that follow from an edit: computed and supplied values, and fields that are hidden or return. */
export class Settler {
  readonly #computed: RecordScan<Computation>;
  readonly #hidden = new RecordScan(canVary, hiddenMembers);
  /** The fields that could not be computed in the state last settled. */
  failures: Computation[] = [];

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
      const writes = found.flatMap((entry): Write[] => (entry.failure ? [] : [[entry.path, entry.exact]]));
      if (!writes.length || round === MAX_ROUNDS) {
        this.failures = found.map((entry) => (entry.failure ? entry : { path: entry.path, failure: 'templateCircle' }));
        return writes.length ? start : state;
      }
      state = writeAll(state, writes);
    }
  }

  /**
   * `before` is the root as it was, with its rows at their new indexes. `spared` were hidden before the edit, so they
   * stay: only what a person's edit hides leaves the record.
   */
  settle(start: RecordState, before: RecordField, spared: readonly Path[]): RecordState {
    const sparedPointers = new Set(spared.map(toPointer));
    let previous = before;
    let state = this.compute(start);
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const root = this.rootOf(state);
      const leaving = this.hiddenPaths(state).filter((path) => !sparedPointers.has(toPointer(path)));
      const followed = followSchema(state, previous, root);
      const next = this.#bringBack(this.#setAside(followed, leaving, previous));
      if (next === state) break;
      previous = root;
      state = this.compute(next);
    }
    return state;
  }

  /** The form's own values are not kept: it supplies the right ones when the field returns. */
  #setAside(state: RecordState, paths: Path[], previous: RecordField): RecordState {
    if (!paths.length) return state;
    const root = this.rootOf(state);
    const ours: Path[] = [];
    const theirs: [Path, ExactValue][] = [];
    for (const path of paths) {
      const { exact, value } = root.at(path);
      const former = previous.at(path);
      if (!exact) continue;
      if (former.value === value && followsSchema(state, former)) ours.push(path);
      else theirs.push([path, exact]);
    }
    const removed = writeAll(
      unmarkSupplied(state, ours),
      paths.map((path) => [path, undefined]),
    );
    return { ...removed, setAside: state.setAside.withAll(theirs) };
  }

  #bringBack(state: RecordState): RecordState {
    const root = this.rootOf(state);
    const returning = state.setAside.entries().filter(([path]) => {
      const field = root.at(path);
      const hasGroup = field.parent?.schema.type === 'object';
      return hasGroup && field.isDeclared && field.lineage().every(applies) && !isLockedToFixed(field);
    });
    if (!returning.length) return state;
    // The person's value goes before a default, but not before a newer one of their own.
    const writes = returning.filter(([path]) => isSupplied(state, root.at(path)));
    const next = writeAll(
      unmarkSupplied(
        state,
        writes.map(([path]) => path),
      ),
      writes,
    );
    return { ...next, setAside: state.setAside.withAll(returning.map(([path]) => [path, undefined])) };
  }
}
