import type { RichTextTranslate } from '../../locales/features/rich-text.js';
import { onEnter, textButton } from '../buttons.js';
import { make, newId, withAttributes } from '../elements.js';
import { addressFrom } from './addresses.js';
import type { Formattable } from './types.js';

/** The line under the toolbar in which a link gets its address. It is in the page only while it is open. */
export class LinkForm {
  readonly element = make('div', 'link-form');
  readonly #input = make('input');
  readonly #error = withAttributes(make('div', 'error'), { id: newId(), role: 'alert' });

  constructor(
    private readonly target: Formattable,
    private readonly translate: RichTextTranslate,
  ) {
    const input = withAttributes(this.#input, {
      type: 'text',
      part: 'input',
      dir: 'ltr',
      inputmode: 'url',
      autocapitalize: 'none',
      spellcheck: 'false',
      placeholder: 'https://',
      'aria-label': translate('linkAddress'),
      'aria-describedby': this.#error.id,
    });
    onEnter(input, () => this.#apply());
    // The address is no part of the record yet, so the form's undo and its Enter must not hear of these.
    this.element.addEventListener('beforeinput', (event) => event.stopPropagation());
    this.element.addEventListener('keydown', (event) => {
      event.stopPropagation();
      if (event.key !== 'Escape') return;
      event.preventDefault();
      this.#finish();
    });
  }

  open(): void {
    const { href } = this.target;
    this.#input.value = href ?? '';
    this.#showError('');
    const buttons = [textButton(this.translate('linkApply'), () => this.#apply())];
    if (href !== undefined) buttons.push(textButton(this.translate('linkRemove'), () => this.#set(undefined)));
    buttons.push(textButton(this.translate('linkCancel'), () => this.#finish()));
    this.element.replaceChildren(this.#input, ...buttons, this.#error);
    this.#input.focus();
    this.#input.select();
  }

  close(): void {
    this.element.replaceChildren();
  }

  #apply(): void {
    const typed = this.#input.value.trim();
    if (typed === this.target.href) return this.#finish();
    const href = addressFrom(typed);
    if (typed && !href) this.#showError(this.translate('linkRefused'));
    else this.#set(href);
  }

  #set(href: string | undefined): void {
    this.#finish();
    this.target.setLink(href);
  }

  #finish(): void {
    this.target.focus();
    this.close();
  }

  #showError(text: string): void {
    this.#error.textContent = text;
    withAttributes(this.#input, { 'aria-invalid': text !== '' });
  }
}
