import type { EditorBase } from '../../../engine/engine-types.js';
import type { Json } from '../../../source/json.js';
import { startsWith, toPointer, type Path } from '../../../source/path.js';
import type { FieldHost } from '../field/field-host.js';

/**
 * The fields that a custom editor draws inside itself. There is one host for each path, so that an editor that builds
 * itself anew takes no input from under a person.
 */
export class ChildFields {
  readonly #hosts = new Map<string, FieldHost>();
  /** Those that the editor has let go of, and may ask for again before it is done. */
  readonly #released = new Set<FieldHost>();
  /** The editors that hold a value which the record does not have yet. */
  readonly unsaved = new Map<EditorBase, Json | undefined>();

  constructor(
    readonly parent: FieldHost,
    /** Whether the custom editor is being handed the record's value. */
    readonly isShowing: () => boolean,
  ) {}

  get isInUse(): boolean {
    return this.#hosts.size > 0;
  }

  /** `steps` lead from the custom editor's own field. */
  draw(steps: Path): FieldHost {
    const field = this.parent.current().at(steps);
    const pointer = toPointer(field.path);
    const host = this.#hosts.get(pointer) ?? this.parent.createChild(field);
    host.element.classList.add('child-field');
    this.#hosts.set(pointer, host);
    this.#released.delete(host);
    return host;
  }

  release(host: FieldHost): void {
    this.#released.add(host);
  }

  /** The child in the page that draws a path. */
  holding(path: Path): FieldHost | undefined {
    const isDrawn = (host: FieldHost): boolean => this.parent.element.contains(host.element);
    return [...this.#hosts.values()].find((host) => startsWith(path, host.path) && isDrawn(host));
  }

  update(): void {
    const { field, path } = this.parent;
    for (const host of this.#hosts.values()) {
      const holder = field.at(host.path.slice(path.length, -1));
      const isDeletedRow = host.field.isRow && host.field.value !== undefined && !this.#has(host);
      if (this.#released.has(host) || isDeletedRow) this.#remove(host);
      else host.updateFrom(holder);
    }
  }

  destroy(): void {
    for (const host of this.#hosts.values()) this.#remove(host);
  }

  #has(host: FieldHost): boolean {
    const { value, parent, step } = host.current();
    return value !== undefined || (step as number) < (parent?.schema.tupleLength ?? 0);
  }

  #remove(host: FieldHost): void {
    this.#hosts.delete(host.pointer);
    this.#released.delete(host);
    host.destroy();
  }
}
