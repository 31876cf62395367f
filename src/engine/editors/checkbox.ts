import { usableDefault } from '../../record/defaults.js';
import { make } from '../dom.js';
import { JSONEditor } from '../json-editor.js';
import { bound, type Layout } from './bound.js';

export class CheckboxEditor extends bound(JSONEditor.defaults.editors.checkbox) {
  declare input: HTMLInputElement;
  #defaultHint: HTMLElement | undefined;

  override get layout(): Layout {
    return 'check';
  }

  override build(): void {
    // The stock editor asks its parent whether it is a table's row, and a root has none.
    this.parent ??= { options: {} };
    super.build();
    this.control.style.removeProperty('display');
    this.input.disabled = this.field.isReadOnly;
    const { say } = this.session;
    if (usableDefault(this.place.shape)?.value === true && !this.field.setting.bareName) {
      this.control.append((this.#defaultHint = make('div', 'description', say('defaultIs', { value: say('yes') }))));
    }
  }

  override show(isReplaced: boolean): void {
    super.show(isReplaced);
    this.input.checked = this.place.value === true;
    if (this.#defaultHint) this.#defaultHint.hidden = this.place.value !== undefined;
  }

  override change(): void {
    this.field.store({ value: this.input.checked });
  }
}
