import type { Place } from '../../record/place.js';
import type { Path, Step } from '../../source/path.js';
import { Run, type RunItem } from '../lazy/run.js';
import { weightOf } from '../lazy/weight.js';
import { ListEditor, type DrawnRow } from './list.js';

export interface RunRow extends DrawnRow, RunItem {
  updateFrom(list: Place): void;
  find(path: Path, reveal: boolean): HTMLElement | undefined;
}

/** A list whose rows stand one below the other, drawn as they come near the screen. */
export abstract class RunListEditor extends ListEditor {
  #run: Run<RunRow> | undefined;
  #count = -1;

  protected abstract createRow(place: Place): RunRow;
  protected abstract createGap(): HTMLElement;

  override destroy(): void {
    this.#run?.destroy();
    super.destroy();
  }

  revealRow(index: number): RunRow | undefined {
    return this.#run?.reveal(index);
  }

  protected startRun(holder: HTMLElement): void {
    let typical: number | undefined;
    this.#run = new Run(holder, this.field.engine.painter, {
      create: (index) => this.createRow(this.field.current().child(index)),
      createGap: () => this.createGap(),
      weight: () => (typical ??= weightOf(this.place.shape.child(0), this.rows[0])),
      recycles: true,
    });
  }

  protected showRows(): void {
    const run = this.#run as Run<RunRow>;
    const isResized = this.#count !== this.drawnCount;
    const drawnBefore = [...run.items];
    if (isResized) run.arrange((this.#count = this.drawnCount));
    for (const [index, row] of drawnBefore) {
      if (index >= this.#count) continue;
      row.updateFrom(this.place);
      if (isResized) row.actions.update();
    }
  }

  protected findMember(step: Step, path: Path, reveal: boolean): HTMLElement | undefined {
    const row = reveal ? this.revealRow(step as number) : this.#run?.items.get(step as number);
    return row ? row.find(path, reveal) : this.ownTarget();
  }
}
