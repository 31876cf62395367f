import { make } from '../../../dom/elements.js';
import { MarkdownSource } from '../../../dom/rich-text/markdown-source.js';
import { FormatToolbar } from '../../../dom/rich-text/toolbar.js';
import { formatToolbarStyles } from '../../../dom/rich-text/toolbar.styles.js';
import { richTextTexts } from '../../../locales/features/rich-text.js';
import { isTableCell } from './table-cell.js';
import MarkupWidget from './markup.js';

/** These may come with a move of the cursor. Not every browser tells a textarea of `selectionchange`. */
const CURSOR_EVENTS = ['selectionchange', 'keyup', 'click', 'focus', 'input'];

/** Markdown, with a toolbar over its source. */
export default class MarkdownWidget extends MarkupWidget {
  static override readonly styles = [...MarkupWidget.styles, formatToolbarStyles];

  declare input: HTMLTextAreaElement;
  #toolbar: FormatToolbar | undefined;

  override build(): void {
    super.build();
    const { input, host } = this;
    if (host.isReadOnly || isTableCell(host)) return;
    const target = new MarkdownSource(input, () => this.#storeAsOneStep());
    const translate = richTextTexts(this.session.translate);
    const toolbar = new FormatToolbar({ target, input, without: ['underline'], translate });
    const frame = make('div', 'rich-frame', toolbar.element, toolbar.linkForm.element);
    input.replaceWith(frame);
    frame.append(input);
    for (const type of CURSOR_EVENTS) input.addEventListener(type, () => toolbar.update());
    this.#toolbar = toolbar;
  }

  override show(isReplaced: boolean): void {
    super.show(isReplaced);
    this.#toolbar?.setName(this.host.name);
  }

  #storeAsOneStep(): void {
    this.session.finishTyping();
    this.onTyping();
    this.session.finishTyping();
  }
}
