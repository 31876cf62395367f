import type { Place } from '../../record/place.js';
import { make, withAttributes } from '../dom.js';
import { Field } from '../field.js';
import { fieldTitle } from '../../validate/labels.js';
import { RowActions } from './row-actions.js';
import { RunListEditor, type RunRow } from './run-list.js';

/** A list with a card for each group, and a line for each plain value. Also a tuple. */
export class CardsEditor extends RunListEditor {
  protected buildRows(): HTMLElement {
    const holder = withAttributes(make('div', this.place.shape.tupleLength ? 'rows tuple' : 'rows'), { role: 'list' });
    this.startRun(holder);
    return holder;
  }

  protected createGap(): HTMLElement {
    return withAttributes(make('div', 'gap'), { 'aria-hidden': true });
  }

  protected createRow(place: Place): RunRow {
    const { say } = this.session;
    const index = place.step as number;
    const isBare =
      index >= this.place.shape.tupleLength &&
      !['object', 'array'].includes(place.shape.type) &&
      !place.shape.get('headerTemplate') &&
      !place.shape.isCheckbox;
    const bareName = isBare ? say('cell', { name: fieldTitle(this.place, say), number: index + 1 }) : undefined;
    const field = new Field(this.field.engine, place, { parent: this, bareName });
    const actions = new RowActions(this, index);
    const element = withAttributes(make('div', 'row', field.element, actions.element), {
      role: 'listitem',
      part: 'row',
      'aria-posinset': index + 1,
    });
    const mark = (): void => {
      withAttributes(element, { 'aria-setsize': this.drawnCount });
      element.classList.toggle('card', field.editor?.layout === 'section');
    };
    mark();
    return {
      element,
      actions,
      find: (path, reveal) => field.find(path, reveal),
      updateFrom: (list) => (field.updateFrom(list), mark()),
      destroy: () => (field.destroy(), element.remove()),
    };
  }
}
