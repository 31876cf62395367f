import { make } from '../../../../dom/elements.js';
import { createBlockGap, VirtualList } from '../../../../dom/virtual-list.js';
import { weightOf } from '../../../../present/weight.js';
import type { RecordField } from '../../../../record/field.js';
import { samePath, toPointer, type Path } from '../../../../source/path.js';
import type { FieldHost } from '../../field/field-host.js';
import { columnsOf } from '../arrangement.js';

const ALL_COLUMNS = 12;

function widthOf({ parent, step }: RecordField): number | undefined {
  return parent && columnsOf(parent.schema, step as string);
}

/** The fields of one section, from any depth below the group that draws it. */
export class PlacedFields {
  readonly element = make('div', 'fields');
  readonly #members: VirtualList<FieldHost>;
  #paths: readonly Path[] = [];

  constructor(private readonly group: FieldHost) {
    this.#members = new VirtualList(this.element, group.form.scheduler, {
      weight: (index) => {
        const { schemaSet, value } = this.#fieldAt(this.#paths[index] as Path);
        return weightOf(schemaSet, value);
      },
      create: (index) => this.#createMember(this.#paths[index] as Path),
      createGap: createBlockGap,
    });
  }

  update(paths: readonly Path[]): void {
    const former = this.#paths;
    const isSame =
      paths.length === former.length && paths.every((path, index) => samePath(path, former[index] as Path));
    if (!isSame) this.#arrange(paths);
    for (const member of this.#members.items.values()) member.updateFrom(this.#fieldAt(member.path.slice(0, -1)));
  }

  /** The host of one of the section's own paths. With `reveal`, it is drawn first. */
  memberAt(path: Path, reveal: boolean): FieldHost | undefined {
    const index = this.#paths.findIndex((own) => samePath(own, path));
    return reveal ? this.#members.reveal(index) : this.#members.items.get(index);
  }

  destroy(): void {
    this.#members.destroy();
  }

  #fieldAt(path: Path): RecordField {
    return this.group.form.session.store.root.at(path);
  }

  #arrange(paths: readonly Path[]): void {
    const former = this.#paths;
    const indexes = new Map(paths.map((path, index) => [toPointer(path), index]));
    const hasWidths = paths.some((path) => widthOf(this.#fieldAt(path)));
    this.element.dataset.arrangement = hasWidths ? 'twelve' : 'flow';
    this.#paths = paths;
    this.#members.arrange(paths.length, (index) => indexes.get(toPointer(former[index] as Path)));
  }

  #createMember(path: Path): FieldHost {
    const field = this.#fieldAt(path);
    const member = this.group.createChild(field, { isPlaced: true });
    member.element.style.setProperty('--columns', String(widthOf(field) ?? ALL_COLUMNS));
    return member;
  }
}
