import { nodesBelow } from '../schema/reach.js';
import type { ResolvedSchema } from '../schema/resolved-schema.js';
import type { SchemaSet } from '../schema/schema-tree.js';
import { isContainer, own, type Container, type Json } from '../source/json.js';
import { isChildPath, valueAt, type Path, type Step } from '../source/path.js';
import { dependenciesHold, dependenciesOf } from './dependencies.js';
import type { RecordField } from './field.js';
import { resolveWatch, watchedPaths } from './watch.js';

/** Absent groups are searched this deep. Through `$ref` they may nest without end. */
const MAX_ABSENT_DEPTH = 3;

interface CachedResults<T> {
  schemaSet: SchemaSet;
  /** The values outside the container that its fields were watching. */
  watched: (Json | undefined)[];
  /** Whether its dependencies held, and those of the groups around it. They may name values outside it. */
  isShown: boolean;
  results: readonly T[];
  /** Set where there are results: they hold paths, which are wrong once the row has moved. */
  path: Path | undefined;
}

const NOTHING: readonly never[] = [];
const watchesBySchemaSet = new WeakMap<SchemaSet, string[][]>();

/** The paths that the fields of a schema read elsewhere in the record, through `watch` or dependencies. @deferred */
function watchesBelow(schemaSet: SchemaSet): string[][] {
  const cached = watchesBySchemaSet.get(schemaSet);
  if (cached) return cached;
  const paths = nodesBelow(schemaSet).flatMap((node) => {
    const watched = watchedPaths(node.keywords.watch ?? node.keywords.vars).map(([, steps]) => steps.join('.'));
    const dependencies = dependenciesOf(node).map(([path]) => path);
    return [...watched, ...dependencies.filter((path) => path.startsWith('root.'))];
  });
  const watches = [...new Set(paths)].map((path) => path.split('.'));
  watchesBySchemaSet.set(schemaSet, watches);
  return watches;
}

/**
 * Calls `inspect` on the fields of a record, drawn or not, and collects the results. A group or row that is unchanged,
 * and watches nothing that changed, gives its cached results: a keystroke then costs little at any size.
 */
export class RecordScan<T> {
  readonly #cache = new WeakMap<Container, CachedResults<T>>();
  readonly #relevantKeys = new WeakMap<ResolvedSchema, string[]>();

  constructor(
    /** Whether a field with these schemas, or one below it, can give a result. */
    private readonly isRelevant: (schemaSet: SchemaSet) => boolean,
    private readonly inspect: (field: RecordField) => T | undefined,
  ) {}

  run(root: RecordField): readonly T[] {
    return this.isRelevant(root.schemaSet) ? this.#visit(root, true) : NOTHING;
  }

  /** The rows or keys of a field that need a visit. */
  #steps(field: RecordField): Iterable<Step> {
    const { schema, value } = field;
    if (Array.isArray(value)) {
      const hasRelevantRows = schema.tupleLength || this.isRelevant(schema.child(0));
      return hasRelevantRows ? value.keys() : NOTHING;
    }
    if (schema.type !== 'object') return NOTHING;
    const isEndless = !isContainer(value) && (field.absentDepth > MAX_ABSENT_DEPTH || field.isRecursive);
    if (isEndless) return NOTHING;
    return [...this.#relevantKeysOf(schema), ...field.extraKeys];
  }

  #relevantKeysOf(schema: ResolvedSchema): string[] {
    let keys = this.#relevantKeys.get(schema);
    if (!keys) {
      keys = [...schema.keys].filter((key) => this.isRelevant(schema.child(key)));
      this.#relevantKeys.set(schema, keys);
    }
    return keys;
  }

  #visit(field: RecordField, isShown: boolean): readonly T[] {
    const ownResult = this.inspect(field);
    const results: T[] = ownResult === undefined ? [] : [ownResult];
    let lastSchemaSet: SchemaSet | undefined;
    let watched: (Json | undefined)[] = [];
    for (const step of this.#steps(field)) {
      const schemaSet = field.schema.child(step);
      // The rows of a list share a schema, so what they watch is read once.
      if (schemaSet !== lastSchemaSet) {
        watched = watchesBelow(schemaSet).map((steps) => valueAt(field.root.value, resolveWatch(field, steps)));
        lastSchemaSet = schemaSet;
      }
      for (const result of this.#visitMember(field, step, watched, isShown)) results.push(result);
    }
    return results.length ? results : NOTHING;
  }

  #visitMember(parent: RecordField, step: Step, watched: (Json | undefined)[], isParentShown: boolean): readonly T[] {
    const value = own(parent.value, step);
    if (!isContainer(value)) return this.#visit(parent.child(step), isParentShown);
    const schemaSet = parent.schema.child(step);
    const isShown = isParentShown && (typeof step === 'number' || dependenciesHold(parent.child(step)));
    const cached = this.#cache.get(value);
    const hasSameInputs =
      cached?.schemaSet === schemaSet &&
      cached.isShown === isShown &&
      cached.watched.every((old, index) => old === watched[index]);
    if (hasSameInputs) {
      const hasMoved = cached.path && !isChildPath(cached.path, parent.path, step);
      if (!hasMoved) return cached.results;
    }
    const field = parent.child(step);
    const results = this.#visit(field, isShown);
    this.#cache.set(value, { schemaSet, watched, isShown, results, path: results.length ? field.path : undefined });
    return results;
  }
}
