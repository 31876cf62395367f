import { make, withAttributes } from '../../../dom/elements.js';
import { asError } from '../../../source/as-error.js';
import type { ExactValue } from '../../../source/exact-value.js';
import { TextEditor, textOf } from './text.js';

/** Markdown, HTML or BBCode, as source text with a preview. The preview's libraries load once there is text. */
export class MarkupEditor extends TextEditor {
  readonly #preview = make('div', 'preview');
  #previewed: ExactValue['value'] | undefined;

  override build(): void {
    super.build();
    this.input.classList.add('source');
    withAttributes(this.#preview, {
      part: 'preview',
      role: 'group',
      'aria-label': this.session.translate('preview'),
      hidden: '',
    });
    this.control.append(this.#preview);
  }

  override show(isReplaced: boolean): void {
    super.show(isReplaced);
    const text = textOf(this.field.exact);
    if (text === (this.#previewed ?? '')) return;
    this.#previewed = text;
    this.#preview.hidden = !text;
    const format = this.field.schema.format as string;
    import('../../../dom/preview.js')
      .then(({ previewOf }) => text === this.#previewed && this.#preview.replaceChildren(previewOf(text, format)))
      .catch((error: unknown) => this.#preview.replaceChildren(asError(error).message));
  }
}
