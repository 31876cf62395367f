import { textOf } from '../../../present/text.js';
import { colorStyles } from './color.styles.js';
import { CompanionWidget } from './companion.js';

const WHITE = '#ffffff';
const SIX_DIGITS = /^#[\da-f]{6}$/i;

/** A colour picker takes nothing but six hexadecimal digits. A canvas writes any opaque CSS colour that way. */
function pickerValueOf(text: string): string {
  if (SIX_DIGITS.test(text)) return text;
  const context = document.createElement('canvas').getContext('2d');
  if (!context) return WHITE;
  context.fillStyle = WHITE;
  context.fillStyle = text;
  return SIX_DIGITS.test(context.fillStyle) ? context.fillStyle : WHITE;
}

export default class ColorWidget extends CompanionWidget {
  static override readonly styles = [colorStyles];

  override build(): void {
    super.build();
    this.addCompanion('color', this.session.translate('pickColor', { name: this.getTitle() }));
  }

  override show(isReplaced: boolean): void {
    super.show(isReplaced);
    this.companion.value = pickerValueOf(textOf(this.field.exact));
  }
}
