import { textButton } from '../../../dom/buttons.js';
import { randomUuid } from '../../../record/uuid.js';
import { TextWidget } from './text.js';

/** Text, with a button that generates it. */
export default class UuidWidget extends TextWidget {
  override build(): void {
    super.build();
    if (this.host.isReadOnly) return;
    const generate = (): void => this.host.store({ value: randomUuid() });
    this.input.after(textButton(this.session.translate('generate'), generate));
  }
}
