import type { Picks } from '../schema/picks.js';
import type { ResolvedSchema } from '../schema/resolved-schema.js';
import type { SchemaSet } from '../schema/schema-tree.js';
import { digitsAt, keysOf, type ExactValue } from '../source/exact-value.js';
import { isContainer, isObject, own, type Json } from '../source/json.js';
import type { Path, Step } from '../source/path.js';
import { PathMap } from './path-map.js';

/** One path in one state of the record, with the schema that applies there. The value may be absent. */
export class RecordField {
  #path?: Path;
  #schema?: ResolvedSchema;

  private constructor(
    readonly schemaSet: SchemaSet,
    readonly value: Json | undefined,
    readonly picks: PathMap<Picks>,
    readonly parent?: RecordField,
    readonly step?: Step,
    private readonly rootDigits?: string,
  ) {}

  static root(schemaSet: SchemaSet, exact: ExactValue | undefined, picks = new PathMap<Picks>()): RecordField {
    return new RecordField(schemaSet, exact?.value, picks, undefined, undefined, exact?.digits);
  }

  get path(): Path {
    this.#path ??= this.parent ? [...this.parent.path, this.step as Step] : [];
    return this.#path;
  }

  get schema(): ResolvedSchema {
    this.#schema ??= this.schemaSet.resolve(this.value, () =>
      this.picks.size ? this.picks.get(this.path) : undefined,
    );
    return this.#schema;
  }

  get root(): RecordField {
    return this.parent?.root ?? this;
  }

  get exact(): ExactValue | undefined {
    const { value, parent } = this;
    if (value === undefined) return undefined;
    const digits = isContainer(parent?.value) ? digitsAt(parent.value, this.step as Step) : this.rootDigits;
    return { value, digits };
  }

  get isRow(): boolean {
    return typeof this.step === 'number';
  }

  /** Whether the schema names this key, unlike a key that a person added or an older schema left. */
  get isDeclared(): boolean {
    return typeof this.step === 'string' && (this.parent as RecordField).schema.keys.has(this.step);
  }

  get isRequired(): boolean {
    return typeof this.step === 'string' && (this.parent as RecordField).schema.required.has(this.step);
  }

  /** Whether an ancestor is a group with the same schema. Drawing every absent one would never end. */
  get isRecursive(): boolean {
    const groups = this.schema.parts.filter((part) => part.properties);
    for (let ancestor = this.parent; ancestor; ancestor = ancestor.parent) {
      if (ancestor.schema.parts.some((part) => groups.includes(part))) return true;
    }
    return false;
  }

  /** How many absent values lead to this one, itself included. */
  get absentDepth(): number {
    return this.value === undefined ? 1 + (this.parent?.absentDepth ?? 0) : 0;
  }

  /** Whether a walk should stop here: the value is absent, and is recursive or more than `maxDepth` absent values deep. */
  isEndless(maxDepth: number): boolean {
    return this.value === undefined && (this.isRecursive || this.absentDepth > maxDepth);
  }

  /** The keys of the value that the schema does not name. */
  get extraKeys(): string[] {
    const { keys } = this.schema;
    return isObject(this.value) ? keysOf(this.value).filter((key) => !keys.has(key)) : [];
  }

  child(step: Step): RecordField {
    return new RecordField(this.schema.child(step), own(this.value, step), this.picks, this, step);
  }

  /** The field at a path below this one. A row's index may be given as text, and a key as a number. */
  at(path: Path): RecordField {
    return path.reduce<RecordField>((field, step) => {
      const text = String(step);
      const isIndex = field.schema.type === 'array' && /^\d+$/.test(text);
      return field.child(isIndex ? Number(text) : text);
    }, this);
  }

  /** The fields from the root down to this one. */
  lineage(): RecordField[] {
    return [...(this.parent?.lineage() ?? []), this];
  }
}
