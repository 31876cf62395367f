import type { Pins, Slot } from '../schema/outline.js';
import type { Shape } from '../schema/shape.js';
import { isContainer, isObject, own, type Json } from '../source/json.js';
import type { Path, Step } from '../source/path.js';
import { digitsAt, keysOf, type Cell } from '../source/spelling.js';
import { PathMap } from './path-map.js';

/** One path in one state of the record, with the schema that applies there. The value may be absent. */
export class Place {
  #path?: Path;
  #shape?: Shape;

  private constructor(
    readonly slot: Slot,
    readonly value: Json | undefined,
    readonly pins: PathMap<Pins>,
    readonly parent?: Place,
    readonly step?: Step,
    private readonly rootDigits?: string,
  ) {}

  static root(slot: Slot, cell: Cell | undefined, pins = new PathMap<Pins>()): Place {
    return new Place(slot, cell?.value, pins, undefined, undefined, cell?.digits);
  }

  get path(): Path {
    return (this.#path ??= this.parent ? [...this.parent.path, this.step as Step] : []);
  }

  get shape(): Shape {
    return (this.#shape ??= this.slot.shapeOf(this.value, () =>
      this.pins.size ? this.pins.get(this.path) : undefined,
    ));
  }

  get root(): Place {
    return this.parent?.root ?? this;
  }

  get cell(): Cell | undefined {
    const { value, parent } = this;
    if (value === undefined) return undefined;
    return { value, digits: isContainer(parent?.value) ? digitsAt(parent.value, this.step as Step) : this.rootDigits };
  }

  get isRow(): boolean {
    return typeof this.step === 'number';
  }

  /** Whether the schema names this key, as against one that a person or an older schema gave. */
  get isDeclared(): boolean {
    return typeof this.step === 'string' && (this.parent as Place).shape.keys.has(this.step);
  }

  get isRequired(): boolean {
    return typeof this.step === 'string' && (this.parent as Place).shape.required.has(this.step);
  }

  /** Whether a group of the same kind stands above: drawing every absent one would never end. */
  get isRecursive(): boolean {
    const groups = this.shape.parts.filter((part) => part.properties);
    for (let above = this.parent; above; above = above.parent)
      if (above.shape.parts.some((part) => groups.includes(part))) return true;
    return false;
  }

  /** How many absent values lead to this one, itself included. */
  get absentDepth(): number {
    return this.value === undefined ? 1 + (this.parent?.absentDepth ?? 0) : 0;
  }

  /** Whether it is an absent group that a walk should not enter: a recursive one, or one more than `maxDepth` absent values down. */
  isEndless(maxDepth: number): boolean {
    return this.value === undefined && (this.isRecursive || this.absentDepth > maxDepth);
  }

  /** The keys of the value that the schema does not name. */
  get extraKeys(): string[] {
    const { keys } = this.shape;
    return isObject(this.value) ? keysOf(this.value).filter((key) => !keys.has(key)) : [];
  }

  child(step: Step): Place {
    return new Place(this.shape.child(step), own(this.value, step), this.pins, this, step);
  }

  /** Follows a path whose rows may be given as text, and whose keys as numbers. */
  at(path: Path): Place {
    return path.reduce<Place>(
      (place, step) => place.child(place.shape.type === 'array' && /^\d+$/.test(`${step}`) ? Number(step) : `${step}`),
      this,
    );
  }

  /** The places from the root down to this one. */
  lineage(): Place[] {
    return [...(this.parent?.lineage() ?? []), this];
  }
}
