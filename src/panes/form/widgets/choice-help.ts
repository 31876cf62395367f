import { withAttributes } from '../../../dom/elements.js';
import type { Theme } from '../../../engine/theme.js';

/** The description of the chosen option, below the list that it is chosen in. */
export class ChoiceHelp {
  #text: string | undefined;
  #element: HTMLElement | undefined;

  constructor(private readonly theme: Theme) {}

  show(input: HTMLElement, text: string | undefined): void {
    if (text === this.#text) return;
    const ids = (input.getAttribute('aria-describedby') ?? '').split(' ').filter((id) => id !== this.#element?.id);
    this.#element?.remove();
    this.#text = text;
    this.#element = text ? this.theme.getDescription(text) : undefined;
    if (this.#element) input.closest('.line')?.after(this.#element);
    const describedBy = [...ids, this.#element?.id].filter(Boolean).join(' ');
    withAttributes(input, { 'aria-describedby': describedBy || undefined });
  }
}
