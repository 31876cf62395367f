import { make, withAttributes } from '../../../dom/elements.js';
import type { Picker, PickerOption } from '../../../present/pickers.js';

/** The value of the option that picks nothing. */
const NOTHING = '-1';

export interface PickerView {
  picker: Picker;
  /** What a screen reader calls the control. */
  name: string;
  /** The label of the option that picks nothing, if there is one. */
  nothing: string | undefined;
  isReadOnly: boolean;
}

/** The control in which a person picks a branch or a type. */
export interface PickerControl {
  readonly element: HTMLElement;
  show(view: PickerView): void;
}

/** With no option, the field is emptied. */
export type OnPick = (option: PickerOption | undefined) => void;

export class PickerSelect implements PickerControl {
  readonly element = withAttributes(make('select', 'switcher'), { part: 'input select switcher' });
  #options: readonly PickerOption[] = [];

  constructor(onPick: OnPick) {
    this.element.addEventListener('change', () => onPick(this.#options[Number(this.element.value)]));
  }

  show({ picker, name, nothing, isReadOnly }: PickerView): void {
    const select = this.element;
    this.#options = picker.options;
    const labels = [...(nothing ? [nothing] : []), ...picker.options.map(({ label }) => label)];
    const drawn = [...select.options].map(({ textContent }) => textContent);
    if (labels.join('\n') !== drawn.join('\n')) {
      select.replaceChildren(...picker.options.map(({ label }, index) => new Option(label, `${index}`)));
      if (nothing) select.prepend(new Option(nothing, NOTHING));
    }
    select.value = `${picker.shown}`;
    select.classList.toggle('unset', picker.shown < 0);
    select.disabled = isReadOnly;
    select.setAttribute('aria-label', name);
  }
}
