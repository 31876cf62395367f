import { focusedIn } from '../../../dom/elements.js';
import { withoutRows } from '../../../record/drop-rows.js';
import type { WidgetSize } from '../field/widget.js';
import { CardsLayout } from './cards.js';
import { typedRowsStyles } from './typed-rows.styles.js';

/**
 * A list that looks like one field, and whose rows come by typing in an input that is already there. A row that a
 * person begins and leaves empty goes when the focus leaves the list, so no input moves while they work in it.
 */
export abstract class TypedRowsLayout extends CardsLayout {
  static override readonly styles = [...CardsLayout.styles, typedRowsStyles];

  /** How many empty rows there were when the focus came. Those were not left behind by this visit, and stay. */
  #emptyOnArrival: number | undefined;

  /** The indexes of the rows that could be dropped as empty, in rising order. */
  protected abstract emptyRows(): number[];

  override get size(): WidgetSize {
    return 'line';
  }

  override build(): void {
    super.build();
    this.input.classList.add('typed-rows');
    this.body.addEventListener('focusin', () => {
      this.#emptyOnArrival ??= this.emptyRows().length;
    });
    this.body.addEventListener('focusout', (event) => this.#onFocusOut(event));
  }

  #onFocusOut({ relatedTarget }: FocusEvent): void {
    // The input keeps the focus while the person is in another window.
    const staysInside = this.body.contains(relatedTarget as Node | null) || focusedIn(this.body);
    if (staysInside || this.form.redraw.isRunning) return;
    const leftEmpty = this.emptyRows().slice(this.#emptyOnArrival ?? Infinity);
    this.#emptyOnArrival = undefined;
    if (!leftEmpty.length || !this.#rowsMayGo) return;
    this.#holdHeight();
    this.host.edit(withoutRows(leftEmpty));
  }

  get #rowsMayGo(): boolean {
    return this.host.widget === this && this.host.option('disable_array_delete') !== true;
  }

  /** A click elsewhere may be what took the focus. Its target must not move before the button is released. */
  #holdHeight(): void {
    const { style, offsetHeight } = this.input;
    style.minHeight = `${offsetHeight}px`;
    const released = new AbortController();
    const release = (): void => {
      released.abort();
      style.minHeight = '';
    };
    for (const type of ['click', 'keyup']) addEventListener(type, release, { capture: true, signal: released.signal });
  }
}
