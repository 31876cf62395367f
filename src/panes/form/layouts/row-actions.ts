import { iconButton } from '../../../dom/buttons.js';
import { make } from '../../../dom/elements.js';
import { dragHandle } from './drag-handle.js';
import type { ListLayout } from './list.js';

export type RowAction = 'drag' | 'copy' | 'up' | 'down' | 'delete';

const LABELS = { drag: 'dragRow', copy: 'copyRow', up: 'moveUp', down: 'moveDown', delete: 'deleteRow' } as const;

/** The buttons of the row at one index. */
export class RowActions {
  readonly element = make('span', 'actions');
  readonly buttons = new Map<RowAction, HTMLButtonElement>();

  constructor(
    private readonly list: ListLayout,
    private readonly index: number,
  ) {
    const isFixed = index < list.fixedCount;
    for (const action of isFixed ? [] : list.rowActions) {
      const label = list.session.translate(LABELS[action], { number: index + 1 });
      const button =
        action === 'drag' ? dragHandle(list, index, label) : iconButton(action, label, () => list.act(action, index));
      this.buttons.set(action, button);
      this.element.append(button);
    }
    this.update();
  }

  update(): void {
    const { list, index } = this;
    const isAbsent = index >= list.rows.length;
    const isOff = {
      drag: isAbsent || list.rows.length - list.fixedCount < 2,
      copy: list.isFull || isAbsent,
      up: index <= list.field.schema.tupleLength || isAbsent,
      down: index >= list.rows.length - 1,
      delete: isAbsent,
    };
    for (const [action, button] of this.buttons) button.toggleAttribute('disabled', isOff[action]);
  }
}
