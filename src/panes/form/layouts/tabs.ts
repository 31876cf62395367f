import { indexAfterKey } from '../../../dom/arrow-keys.js';
import { focusedIn, make, newId, withAttributes } from '../../../dom/elements.js';
import { showTitle } from '../../../dom/title.js';
import { headerOf } from '../../../present/header.js';
import type { Path, Step } from '../../../source/path.js';
import type { FieldHost } from '../field/field-host.js';
import { rowNameFor } from './cards.js';
import { ListPaste } from './list-paste.js';
import { ListLayout, type DrawnRow } from './list.js';
import { RowActions, type RowAction } from './row-actions.js';
import { tabsStyles } from './tabs.styles.js';

/** Of more tabs than this, those around the open one are drawn. The arrow keys and the finder lead to the rest. */
const MOST_TABS = 30;

/** A list with `format: "tabs"`. Only the open row is drawn. */
export default class TabsLayout extends ListLayout {
  static override readonly styles = [...ListLayout.styles, tabsStyles];

  readonly #tablist = withAttributes(make('div', 'tablist'), { role: 'tablist' });
  readonly #panel = withAttributes(make('div', 'row card'), { role: 'tabpanel', id: newId(), part: 'row' });
  #first = 0;
  #open = 0;
  #row: (DrawnRow & { host: FieldHost }) | undefined;

  override get marksMembers(): boolean {
    return true;
  }

  /** Only one row is in view, so there is nowhere to drag it. */
  override get rowActions(): RowAction[] {
    return super.rowActions.filter((action) => action !== 'drag');
  }

  override destroy(): void {
    this.#row?.host.destroy();
    super.destroy();
  }

  override showMessage(text: string): void {
    super.showMessage(text);
    [...this.#tablist.children].forEach((tab, offset) => {
      const count = this.session.errors.shown.at(`${this.host.pointer}/${this.#first + offset}`, true).length;
      tab.classList.toggle('faulty', count > 0);
      withAttributes(tab, { 'aria-description': count > 0 && this.session.translate('problems', { count }) });
    });
  }

  revealRow(index: number): (DrawnRow & { host: FieldHost }) | undefined {
    if (index < 0 || index >= this.drawnCount) return undefined;
    if (index !== this.#open) {
      this.#open = index;
      this.host.refresh();
    }
    return this.#row;
  }

  protected buildRows(): HTMLElement {
    this.#tablist.setAttribute('aria-labelledby', this.label?.id ?? '');
    this.#tablist.addEventListener('keydown', (event) => this.#onKey(event));
    if (this.field.child(0).schema.get('watch')) this.form.watchers.add(this.host);
    new ListPaste(this).listen(this.body);
    return make('div', 'tabs', this.#tablist, this.#panel);
  }

  protected showRows(): void {
    const count = this.drawnCount;
    this.#open = Math.max(0, Math.min(this.#open, count - 1));
    this.#tablist.hidden = !count;
    this.#panel.hidden = !count;
    this.#showTabs(count);
    if (count && this.#row?.host.field.step === this.#open) {
      this.#row.host.updateFrom(this.field);
      this.#row.actions.update();
      return;
    }
    this.#row?.host.destroy();
    this.#row = undefined;
    if (!count) return;
    const field = this.host.current().child(this.#open);
    const host = this.host.createChild(field, { bareName: rowNameFor(field, this.session.translate) });
    this.#row = { host, element: this.#panel, actions: new RowActions(this, this.#open) };
    this.#panel.replaceChildren(host.element, this.#row.actions.element);
  }

  protected findMember(step: Step, path: Path, reveal: boolean): HTMLElement | undefined {
    const row = reveal || step === this.#open ? this.revealRow(step as number) : undefined;
    return row?.host.find(path, reveal);
  }

  #showTabs(count: number): void {
    const tabs = this.#tablist;
    const shown = Math.min(count, MOST_TABS);
    const isInView = this.#open >= this.#first && this.#open < this.#first + shown;
    this.#first = Math.max(0, Math.min(isInView ? this.#first : this.#open - MOST_TABS / 2, count - shown));
    while (tabs.children.length > shown) tabs.lastElementChild?.remove();
    while (tabs.children.length < shown) {
      const offset = tabs.children.length;
      const tab = withAttributes(make('button', 'tab'), {
        type: 'button',
        role: 'tab',
        id: newId(),
        part: 'tab',
        'aria-controls': this.#panel.id,
      });
      tab.addEventListener('click', () => this.revealRow(this.#first + offset));
      tabs.append(tab);
    }
    [...tabs.children].forEach((tab, offset) => {
      const index = this.#first + offset;
      const isOpen = index === this.#open;
      const row = this.field.child(index);
      showTitle(tab as HTMLElement, headerOf(row, this.session), row.schema.titleMarkup);
      withAttributes(tab, {
        'aria-selected': `${isOpen}`,
        tabindex: isOpen ? 0 : -1,
        'aria-posinset': index + 1,
        'aria-setsize': count,
      });
      if (isOpen) this.#panel.setAttribute('aria-labelledby', tab.id);
      if (isOpen && focusedIn(tabs)) (tab as HTMLElement).focus();
    });
  }

  #onKey(event: KeyboardEvent): void {
    const index = indexAfterKey(event.key, this.#tablist, this.#open, this.drawnCount);
    if (index === undefined) return;
    event.preventDefault();
    this.revealRow(index);
  }
}
