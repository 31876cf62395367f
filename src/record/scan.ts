import { nodesBelow } from '../schema/reach.js';
import type { ResolvedSchema } from '../schema/resolved-schema.js';
import type { SchemaSet } from '../schema/schema-tree.js';
import { isContainer, own, type Container, type Json } from '../source/json.js';
import { isChildPath, valueAt, type Path, type Step } from '../source/path.js';
import { dependenciesOf } from './dependencies.js';
import type { RecordField } from './field.js';
import { resolveWatch, watchedPaths } from './watch.js';

/** Absent groups are searched this deep. Through `$ref` there may be no end of them. */
const MAX_ABSENT_DEPTH = 3;

interface ScanMemory<T> {
  schemaSet: SchemaSet;
  /** The values outside the container that its fields were watching. */
  watched: (Json | undefined)[];
  results: readonly T[];
  /** Set where there are results, as they hold paths that a moved row outdates. */
  path: Path | undefined;
}

const NOTHING: readonly never[] = [];
const watchesBySchemaSet = new WeakMap<SchemaSet, string[][]>();

function watchesBelow(schemaSet: SchemaSet): string[][] {
  let watches = watchesBySchemaSet.get(schemaSet);
  if (!watches) {
    const paths = nodesBelow(schemaSet).flatMap((node) => [
      ...watchedPaths(node.keywords.watch ?? node.keywords.vars).map(([, steps]) => steps.join('.')),
      ...dependenciesOf(node).flatMap(([path]) => (path.startsWith('root.') ? [path] : [])),
    ]);
    watchesBySchemaSet.set(schemaSet, (watches = [...new Set(paths)].map((path) => path.split('.'))));
  }
  return watches;
}

/**
 * Asks one question of every field in a record, drawn or not. A group or row that is unchanged since the last run,
 * and watches nothing that changed, gives its earlier answers: a keystroke then costs little at any size.
 */
export class RecordScan<T> {
  readonly #found = new WeakMap<Container, ScanMemory<T>>();
  readonly #concernedKeys = new WeakMap<ResolvedSchema, string[]>();

  constructor(
    /** Whether there can be an answer at a slot or below it. */
    private readonly concerns: (schemaSet: SchemaSet) => boolean,
    private readonly ask: (field: RecordField) => T | undefined,
  ) {}

  run(root: RecordField): readonly T[] {
    return this.concerns(root.schemaSet) ? this.#visit(root) : NOTHING;
  }

  #steps(field: RecordField): Iterable<Step> {
    const { schema, value } = field;
    if (Array.isArray(value)) return schema.tupleLength || this.concerns(schema.child(0)) ? value.keys() : NOTHING;
    if (
      schema.type !== 'object' ||
      (!isContainer(value) && (field.absentDepth > MAX_ABSENT_DEPTH || field.isRecursive))
    )
      return NOTHING;
    let keys = this.#concernedKeys.get(schema);
    if (!keys)
      this.#concernedKeys.set(schema, (keys = [...schema.keys].filter((key) => this.concerns(schema.child(key)))));
    return [...keys, ...field.extraKeys];
  }

  #visit(field: RecordField): readonly T[] {
    const answer = this.ask(field);
    const results: T[] = answer === undefined ? [] : [answer];
    let lastSchemaSet: SchemaSet | undefined;
    let watched: (Json | undefined)[] = [];
    for (const step of this.#steps(field)) {
      const schemaSet = field.schema.child(step);
      if (schemaSet !== lastSchemaSet)
        watched = watchesBelow(schemaSet).map((steps) => valueAt(field.root.value, resolveWatch(field, steps)));
      lastSchemaSet = schemaSet;
      for (const result of this.#visitMember(field, step, schemaSet, watched)) results.push(result);
    }
    return results.length ? results : NOTHING;
  }

  #visitMember(parent: RecordField, step: Step, schemaSet: SchemaSet, watched: (Json | undefined)[]): readonly T[] {
    const value = own(parent.value, step);
    if (!isContainer(value)) return this.#visit(parent.child(step));
    const known = this.#found.get(value);
    const isCurrent = known?.schemaSet === schemaSet && known.watched.every((old, index) => old === watched[index]);
    if (isCurrent && (!known.path || isChildPath(known.path, parent.path, step))) return known.results;
    const field = parent.child(step);
    const results = this.#visit(field);
    this.#found.set(value, { schemaSet, watched, results, path: results.length ? field.path : undefined });
    return results;
  }
}
