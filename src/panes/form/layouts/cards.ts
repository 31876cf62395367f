import { make, withAttributes } from '../../../dom/elements.js';
import { fieldTitle } from '../../../present/labels.js';
import type { RecordField } from '../../../record/field.js';
import { isContainerType } from '../../../schema/types.js';
import { cardsStyles } from './cards.styles.js';
import { ListPaste } from './list-paste.js';
import { RowActions } from './row-actions.js';
import { VirtualListLayout, type VirtualRow } from './virtual-rows.js';

/** A list with a card for each group, and a line for each plain value. Also a tuple. */
export class CardsLayout extends VirtualListLayout {
  static override readonly styles = [...VirtualListLayout.styles, cardsStyles];

  protected buildRows(): HTMLElement {
    const holder = withAttributes(make('div', this.field.schema.tupleLength ? 'rows tuple' : 'rows'), { role: 'list' });
    this.startVirtualList(holder);
    new ListPaste(this).listen(this.body);
    return holder;
  }

  protected createGap(): HTMLElement {
    return withAttributes(make('div', 'gap'), { 'aria-hidden': true });
  }

  protected createRow(field: RecordField): VirtualRow {
    const { translate } = this.session;
    const index = field.step as number;
    const isInTuple = index < this.field.schema.tupleLength;
    const hasOwnHeading =
      isContainerType(field.schema.type) || field.schema.get('headerTemplate') || field.schema.isCheckbox;
    const name = translate('cell', { name: fieldTitle(this.field, translate), number: index + 1 });
    const host = this.host.createChild(field, { bareName: isInTuple || hasOwnHeading ? undefined : name });
    const actions = new RowActions(this, index);
    const element = withAttributes(make('div', 'row', host.element, actions.element), {
      role: 'listitem',
      part: 'row',
      'aria-posinset': index + 1,
    });
    const mark = (): void => {
      withAttributes(element, { 'aria-setsize': this.drawnCount });
      element.classList.toggle('card', host.widget?.size === 'section');
    };
    mark();
    return {
      element,
      actions,
      find: (path, reveal) => host.find(path, reveal),
      updateFrom(list) {
        host.updateFrom(list);
        mark();
      },
      destroy() {
        host.destroy();
        element.remove();
      },
    };
  }
}
