/** Text inputs with a second control beside them. The text stays, as only it can be empty or show a value that does not fit. */
import { textButton } from '../../../dom/buttons.js';
import { withAttributes } from '../../../dom/elements.js';
import type { ExactValue } from '../../../source/exact-value.js';
import { TextEditor, textOf } from './text.js';

abstract class CompanionEditor extends TextEditor {
  protected companion!: HTMLInputElement;

  protected addCompanion(type: string, label: string, attributes: Record<string, string | number> = {}): void {
    this.companion = withAttributes(this.theme.getFormInputField(type), {
      ...attributes,
      'aria-label': label,
      part: type,
    });
    this.companion.disabled = this.host.isReadOnly;
    this.companion.addEventListener('input', () => {
      this.input.value = this.companion.value;
      this.onTyping();
    });
    this.companion.addEventListener('change', () => this.change());
    this.input.after(this.companion);
  }
}

export class ColorEditor extends CompanionEditor {
  override build(): void {
    super.build();
    this.addCompanion('color', this.session.translate('pickColor', { name: this.getTitle() }));
  }

  override show(isReplaced: boolean): void {
    super.show(isReplaced);
    const text = textOf(this.field.exact).replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3');
    this.companion.value = /^#[\da-f]{6}$/i.test(text) ? text : '#ffffff';
  }
}

export class RangeEditor extends CompanionEditor {
  override build(): void {
    super.build();
    const { schema } = this.field;
    const low = schema.number('minimum') ?? schema.number('exclusiveMinimum') ?? 0;
    const max = schema.number('maximum') ?? schema.number('exclusiveMaximum') ?? Math.max(100, low + 1);
    const step =
      schema.number('multipleOf') ??
      (schema.type === 'integer' || max - low > 10 ? 1 : 10 ** Math.floor(Math.log10((max - low || 1) / 50)));
    this.input.classList.add('short');
    // A slider counts its steps from its minimum.
    this.addCompanion('range', this.host.setting.bareName ?? this.getTitle(), {
      min: Number((Math.ceil(low / step) * step).toPrecision(12)),
      max,
      step,
    });
  }

  override show(isReplaced: boolean): void {
    super.show(isReplaced);
    const { value } = this.field;
    this.companion.value = typeof value === 'number' || typeof value === 'string' ? String(value) : this.companion.min;
    this.companion.classList.toggle('unset', value === undefined);
  }
}

/** `crypto.randomUUID` is missing on pages without HTTPS. */
function randomUuid(): ExactValue {
  const nibbles = crypto.getRandomValues(new Uint8Array(36));
  const digit = (kind: string, index: number): string =>
    (kind === 'x' ? (nibbles[index] as number) % 16 : 8 + ((nibbles[index] as number) % 4)).toString(16);
  return { value: 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, digit) };
}

export class UuidEditor extends TextEditor {
  override build(): void {
    super.build();
    if (!this.host.isReadOnly)
      this.input.after(textButton(this.session.translate('generate'), () => this.host.store(randomUuid())));
  }
}
