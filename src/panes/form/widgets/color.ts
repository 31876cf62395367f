import { textOf } from '../../../present/text.js';
import { colorStyles } from './color.styles.js';
import { CompanionWidget } from './companion.js';

/** A colour picker takes nothing but six hexadecimal digits. */
function pickerValueOf(text: string): string {
  const sixDigits = text.replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3');
  return /^#[\da-f]{6}$/i.test(sixDigits) ? sixDigits : '#ffffff';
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
