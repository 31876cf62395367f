import { isActive, linkAt, setLink, toggle } from './markdown-edits.js';
import type { Selected } from './selected.js';
import type { Format, Formattable } from './types.js';

/** Lets the toolbar work on a textarea with Markdown in it. */
export class MarkdownSource implements Formattable {
  constructor(
    private readonly textarea: HTMLTextAreaElement,
    private readonly onEdit: () => void,
  ) {}

  get href(): string | undefined {
    return linkAt(this.#selected)?.href;
  }

  get #selected(): Selected {
    const { value, selectionStart, selectionEnd } = this.textarea;
    return { text: value, start: selectionStart, end: selectionEnd };
  }

  isActive(format: Format): boolean {
    return isActive(this.#selected, format);
  }

  toggle(format: Format): void {
    this.#show(toggle(this.#selected, format));
  }

  setLink(href: string | undefined): void {
    this.#show(setLink(this.#selected, href));
  }

  focus(): void {
    this.textarea.focus();
  }

  #show({ text, start, end }: Selected): void {
    const hasChanged = text !== this.textarea.value;
    this.textarea.value = text;
    this.textarea.setSelectionRange(start, end);
    if (hasChanged) this.onEdit();
  }
}
