import { withAttributes } from '../../../dom/elements.js';
import type { TextWidth } from '../../../present/text-size.js';
import { TextWidget } from './text.js';

/** A text input with a second control beside it. Only the text can be empty, or show a value that does not fit. */
export abstract class CompanionWidget extends TextWidget {
  protected companion!: HTMLInputElement;

  protected override get width(): TextWidth {
    return 'normal';
  }

  protected addCompanion(type: string, label: string, attributes: Record<string, string | number> = {}): void {
    this.companion = this.theme.getFormInputField(type);
    withAttributes(this.companion, { ...attributes, 'aria-label': label, part: type });
    this.companion.disabled = this.host.isReadOnly;
    this.companion.addEventListener('input', () => {
      this.input.value = this.companion.value;
      this.onTyping();
    });
    this.companion.addEventListener('change', () => {
      this.input.value = this.companion.value;
      this.change();
    });
    this.input.after(this.companion);
  }
}
