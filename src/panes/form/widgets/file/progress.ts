import { textButton } from '../../../../dom/buttons.js';
import { make, newId, setText, withAttributes } from '../../../../dom/elements.js';
import { fileTexts } from '../../../../locales/features/files.js';
import type { Translate } from '../../../../locales/translate.js';
import type { Transfer } from '../../../../session/files/transfer.js';

/** What is being read or uploaded, how far it is, and a button to cancel it. */
export class ProgressLine {
  readonly element: HTMLElement;
  readonly #text = withAttributes(make('span'), { id: newId() });
  readonly #bar = withAttributes(make('progress'), {
    max: 100,
    'aria-labelledby': this.#text.id,
    part: 'file-progress',
  });

  constructor(
    private readonly translate: Translate,
    onCancel: () => void,
  ) {
    const cancel = withAttributes(textButton(translate('cancel'), onCancel), { 'aria-describedby': this.#text.id });
    this.element = make('div', 'file-progress', this.#text, this.#bar, cancel);
  }

  show({ files, position, percent, plan }: Transfer): void {
    const { name } = files[position] as File;
    const text = fileTexts(this.translate)(plan.isUpload ? 'uploadingFile' : 'readingFile', { name });
    setText(this.#text, files.length > 1 ? `${text} (${position + 1}/${files.length})` : text);
    withAttributes(this.#bar, { value: percent });
  }
}
