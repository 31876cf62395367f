import { make, withAttributes } from '../../../dom/elements.js';
import { createBlockGap } from '../../../dom/virtual-list.js';
import type { Translate } from '../../../locales/translate.js';
import { fieldTitle } from '../../../present/labels.js';
import type { RecordField } from '../../../record/field.js';
import { isContainerType } from '../../../schema/types.js';
import { cardsStyles } from './cards.styles.js';
import { ListPaste } from './list-paste.js';
import { RowActions } from './row-actions.js';
import { VirtualListLayout, type VirtualRow } from './virtual-rows.js';

/** A group or a list with a bare name keeps its heading, and leaves its description to the list that it is a row of. */
export function rowNameFor(row: RecordField, translate: Translate): string | undefined {
  const isSection = isContainerType(row.schema.type) && !row.schema.choices;
  return isSection ? fieldTitle(row, translate) : undefined;
}

/** A list with a card for each group, and a line for each plain value. Also a tuple. @deferred */
export class CardsLayout extends VirtualListLayout {
  static override readonly styles = [...VirtualListLayout.styles, cardsStyles];

  protected buildRows(): HTMLElement {
    const holder = withAttributes(make('div', this.field.schema.tupleLength ? 'rows tuple' : 'rows'), { role: 'list' });
    this.startVirtualList(holder);
    new ListPaste(this).listen(this.body);
    return holder;
  }

  protected createGap(): HTMLElement {
    return createBlockGap();
  }

  /** What a row is called where its label is not shown. Nothing for a row that shows its own. */
  bareNameOf(row: RecordField): string | undefined {
    const { translate } = this.session;
    const { schema } = row;
    const index = row.step as number;
    if (index < this.field.schema.tupleLength || schema.isCheckbox) return undefined;
    if (isContainerType(schema.type) || schema.get('headerTemplate')) return rowNameFor(row, translate);
    return translate('cell', { name: fieldTitle(this.field, translate), number: index + 1 });
  }

  protected createRow(field: RecordField): VirtualRow {
    const index = field.step as number;
    const host = this.host.createChild(field, { bareName: this.bareNameOf(field) });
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
