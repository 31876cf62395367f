import type { Cell } from '../../source/spelling.js';
import { asError } from '../../validate/error.js';
import { make, withAttributes } from '../dom.js';
import { TextEditor, textOf } from './text.js';

/** Markdown, HTML or BBCode, as source text with a preview. The preview's libraries load once there is text. */
export class MarkupEditor extends TextEditor {
  readonly #preview = make('div', 'preview');
  #previewed: Cell['value'] | undefined;

  override build(): void {
    super.build();
    this.input.classList.add('source');
    withAttributes(this.#preview, {
      part: 'preview',
      role: 'group',
      'aria-label': this.session.say('preview'),
      hidden: '',
    });
    this.control.append(this.#preview);
  }

  override show(isReplaced: boolean): void {
    super.show(isReplaced);
    const text = textOf(this.place.cell);
    if (text === (this.#previewed ?? '')) return;
    this.#previewed = text;
    this.#preview.hidden = !text;
    const format = this.place.shape.format as string;
    import('../preview.js')
      .then(({ previewOf }) => text === this.#previewed && this.#preview.replaceChildren(previewOf(text, format)))
      .catch((error: unknown) => this.#preview.replaceChildren(asError(error).message));
  }
}
