import { iconButton } from '../../../dom/buttons.js';
import { make } from '../../../dom/elements.js';
import type { ListLayout } from './list.js';

export type RowAction = 'copy' | 'up' | 'down' | 'delete';

const LABELS = { copy: 'copyRow', up: 'moveUp', down: 'moveDown', delete: 'deleteRow' } as const;

/** The buttons of the row at one index. */
export class RowActions {
  readonly element = make('span', 'actions');
  readonly buttons = new Map<RowAction, HTMLButtonElement>();

  constructor(
    private readonly list: ListLayout,
    private readonly index: number,
  ) {
    const isInTuple = index < list.field.schema.tupleLength;
    for (const action of isInTuple ? [] : list.rowActions) {
      const label = list.session.translate(LABELS[action], { number: index + 1 });
      const button = iconButton(action, label, () => list.act(action, index));
      this.buttons.set(action, button);
      this.element.append(button);
    }
    this.update();
  }

  update(): void {
    const { list, index } = this;
    const isAbsent = index >= list.rows.length;
    const isOff = {
      copy: list.isFull || isAbsent,
      up: index <= list.field.schema.tupleLength || isAbsent,
      down: index >= list.rows.length - 1,
      delete: isAbsent,
    };
    for (const [action, button] of this.buttons) button.toggleAttribute('disabled', isOff[action]);
  }
}
