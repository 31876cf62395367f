import { addDescription, removeDescription } from '../../../dom/descriptions.js';
import type { Theme } from '../../../engine/theme.js';

/** The description of the chosen option, below the list that it is chosen in. */
export class ChoiceHelp {
  #text: string | undefined;
  #element: HTMLElement | undefined;

  constructor(private readonly theme: Theme) {}

  show(input: HTMLElement, text: string | undefined): void {
    if (text === this.#text) return;
    this.#element?.remove();
    if (this.#element) removeDescription(input, this.#element);
    this.#text = text;
    this.#element = text ? this.theme.getDescription(text) : undefined;
    if (!this.#element) return;
    input.closest('.line')?.after(this.#element);
    addDescription(input, this.#element, 'last');
  }
}
