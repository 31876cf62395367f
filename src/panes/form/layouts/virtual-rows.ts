import { VirtualList, type VirtualItem } from '../../../dom/virtual-list.js';
import { weightOf } from '../../../present/weight.js';
import type { RecordField } from '../../../record/field.js';
import type { Path, Step } from '../../../source/path.js';
import { ListLayout, type DrawnRow } from './list.js';

export interface VirtualRow extends DrawnRow, VirtualItem {
  updateFrom(list: RecordField): void;
  find(path: Path, reveal: boolean): HTMLElement | undefined;
}

/** A list whose rows stand one below the other, drawn as they come near the screen. */
export abstract class VirtualListLayout extends ListLayout {
  #virtualList: VirtualList<VirtualRow> | undefined;
  #rowWeight: number | undefined;
  #count = -1;
  /** It is less than the drawn count while needed rows are still absent. */
  #rowCount = -1;

  protected abstract createRow(field: RecordField): VirtualRow;
  protected abstract createGap(): HTMLElement;

  override destroy(): void {
    this.#virtualList?.destroy();
    super.destroy();
  }

  override get drawnRows(): ReadonlyMap<number, VirtualRow> {
    return this.#virtualList?.items ?? new Map();
  }

  /** How many rows get an element. */
  protected get shownCount(): number {
    return this.drawnCount;
  }

  /** About how many fields a row is drawn as. Rows are much alike, so the first is weighed for all. */
  protected weightOfRow(_index: number): number {
    this.#rowWeight ??= weightOf(this.field.schema.child(0), this.rows[0]);
    return this.#rowWeight;
  }

  revealRow(index: number): VirtualRow | undefined {
    return this.#virtualList?.reveal(index);
  }

  protected startVirtualList(holder: HTMLElement): void {
    this.#virtualList = new VirtualList(holder, this.form.scheduler, {
      create: (index) => this.createRow(this.host.current().child(index)),
      createGap: () => this.createGap(),
      weight: (index) => this.weightOfRow(index),
      recycles: true,
    });
  }

  protected showRows(_isReplaced: boolean): void {
    const virtualList = this.#virtualList as VirtualList<VirtualRow>;
    const isResized = this.#count !== this.shownCount;
    const hasOtherRows = this.#rowCount !== this.rows.length;
    this.#rowCount = this.rows.length;
    const drawnBefore = [...virtualList.items];
    this.#count = this.shownCount;
    if (isResized) virtualList.arrange(this.#count);
    for (const [index, row] of drawnBefore) {
      if (index >= this.#count) continue;
      row.updateFrom(this.field);
      if (isResized || hasOtherRows) row.actions.update();
    }
  }

  protected findMember(step: Step, path: Path, reveal: boolean): HTMLElement | undefined {
    const row = reveal ? this.revealRow(step as number) : this.#virtualList?.items.get(step as number);
    return row ? row.find(path, reveal) : this.ownTarget();
  }
}
