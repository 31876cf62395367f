import { make } from '../../../dom/elements.js';
import { JSONEditor } from '../../../engine/json-editor.js';
import { usableDefault } from '../../../record/defaults.js';
import { bound, type Layout } from '../field/widget.js';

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
    this.input.disabled = this.host.isReadOnly;
    const { translate } = this.session;
    if (usableDefault(this.field.schema)?.value === true && !this.host.setting.bareName) {
      this.control.append(
        (this.#defaultHint = make('div', 'description', translate('defaultIs', { value: translate('yes') }))),
      );
    }
  }

  override show(isReplaced: boolean): void {
    super.show(isReplaced);
    this.input.checked = this.field.value === true;
    if (this.#defaultHint) this.#defaultHint.hidden = this.field.value !== undefined;
  }

  override change(): void {
    this.host.store({ value: this.input.checked });
  }
}
