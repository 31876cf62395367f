import { readNumber } from '../../../record/numbers.js';
import type { ExactValue } from '../../../source/exact-value.js';
import { TextWidget } from './text.js';

/** The number that a text spells in just the way that JSON would. "007" and "1,5" stay text. */
function exactNumber(text: string): number | undefined {
  const number = Number(text);
  return Number.isFinite(number) && String(number) === text ? number : undefined;
}

/** One input for a field that takes a text or a number. What is typed decides which is stored. */
export default class TextOrNumberWidget extends TextWidget {
  /** The input stays when the value's type changes. */
  static override signature(): string {
    return '';
  }

  /** A stored "12" is text on purpose, and stays text when it is edited. */
  #prefersText = this.#holdsDigitsAsText();

  override build(): void {
    super.build();
    this.input.removeAttribute('inputmode');
  }

  override show(isReplaced: boolean): void {
    if (isReplaced) this.#prefersText = this.#holdsDigitsAsText();
    super.show(isReplaced);
  }

  protected override readInput(): ExactValue | undefined {
    const text = this.input.value;
    if (!text) return undefined;
    const { schemaSet } = this.field;
    const number = exactNumber(text);
    const isValidText = schemaSet.fits(text);
    const isText = number === undefined || (isValidText && (this.#prefersText || !schemaSet.fits(number)));
    if (!isText) return { value: number };
    // Where it is no valid text, it may still be a number as a person writes it.
    return (isValidText ? undefined : readNumber(text, this.session.language)) ?? { value: text };
  }

  #holdsDigitsAsText(): boolean {
    const { value } = this.field;
    return typeof value === 'string' && exactNumber(value) !== undefined;
  }
}
