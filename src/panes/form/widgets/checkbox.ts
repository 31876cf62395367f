import { make } from '../../../dom/elements.js';
import { JSONEditor } from '../../../engine/json-editor.js';
import { usableDefault } from '../../../record/presets.js';
import { widgetFrom, type WidgetSize } from '../field/widget.js';

export class CheckboxWidget extends widgetFrom(JSONEditor.defaults.editors.checkbox) {
  declare input: HTMLInputElement;
  #defaultHint: HTMLElement | undefined;

  override get size(): WidgetSize {
    return 'check';
  }

  override build(): void {
    // The stock editor asks its parent whether it is a table's row, and a root has none.
    this.parent ??= { options: {} };
    super.build();
    this.control.style.removeProperty('display');
    this.input.disabled = this.host.isReadOnly;
    const { translate } = this.session;
    const isTickedByDefault = usableDefault(this.field.schema)?.value === true;
    if (!isTickedByDefault || this.host.options.bareName) return;
    this.#defaultHint = make('div', 'description', translate('defaultIs', { value: translate('yes') }));
    this.control.append(this.#defaultHint);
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
