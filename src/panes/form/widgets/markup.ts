import { make, withAttributes } from '../../../dom/elements.js';
import { textOf } from '../../../present/text.js';
import { asError } from '../../../source/as-error.js';
import { markupStyles } from './markup.styles.js';
import { TextareaWidget } from './textarea.js';

/** Markdown, HTML or BBCode, as source text with a preview. The preview's libraries load once there is text. */
export default class MarkupWidget extends TextareaWidget {
  static override readonly styles = [markupStyles];

  readonly #preview = make('div', 'preview');
  #previewedText = '';

  override build(): void {
    super.build();
    this.input.classList.add('source');
    const label = this.session.translate('preview');
    withAttributes(this.#preview, { part: 'preview', role: 'group', 'aria-label': label, hidden: '' });
    this.control.append(this.#preview);
  }

  override show(isReplaced: boolean): void {
    super.show(isReplaced);
    const text = textOf(this.field.exact);
    if (text === this.#previewedText) return;
    this.#previewedText = text;
    this.#preview.hidden = !text;
    void this.#showPreview(text, this.field.schema.format as string);
  }

  async #showPreview(text: string, format: string): Promise<void> {
    try {
      const { previewOf } = await import('../../../dom/preview.js');
      if (text === this.#previewedText) this.#preview.replaceChildren(previewOf(text, format));
    } catch (error) {
      this.#preview.replaceChildren(asError(error).message);
    }
  }
}
