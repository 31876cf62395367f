import { iconButton } from '../../../dom/buttons.js';
import { make } from '../../../dom/elements.js';
import type { ListEditor } from './list.js';

export type RowAction = 'copy' | 'up' | 'down' | 'delete';

const LABELS = { copy: 'copyRow', up: 'moveUp', down: 'moveDown', delete: 'deleteRow' } as const;

/** The buttons of the row at one index. */
export class RowActions {
  readonly element = make('span', 'actions');
  readonly buttons = new Map<RowAction, HTMLButtonElement>();

  constructor(
    private readonly list: ListEditor,
    private readonly index: number,
  ) {
    for (const action of index < list.field.schema.tupleLength ? [] : list.rowActions) {
      const button = iconButton(action, list.session.translate(LABELS[action], { number: index + 1 }), () =>
        list.act(action, index),
      );
      this.buttons.set(action, this.element.appendChild(button));
    }
    this.update();
  }

  update(): void {
    const { list, index } = this;
    const isOff = {
      copy: list.isFull,
      up: index <= list.field.schema.tupleLength,
      down: index >= list.rows.length - 1,
      delete: false,
    };
    for (const [action, button] of this.buttons) if (button.disabled !== isOff[action]) button.disabled = isOff[action];
  }
}
