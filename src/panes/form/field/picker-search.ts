import { adoptStyles } from '../../../dom/adopt-styles.js';
import { Combobox } from '../../../dom/combobox.js';
import { comboboxStyles } from '../../../dom/combobox.styles.js';
import { focusedIn, make, withAttributes } from '../../../dom/elements.js';
import type { PickerOption } from '../../../present/pickers.js';
import { searchOptions } from '../../../present/search.js';
import type { FieldHost } from './field-host.js';
import type { OnPick, PickerControl, PickerView } from './picker-control.js';

/** Picks one of very many branches by typing a part of its name. Text that names none is dropped on leaving. */
export default class PickerSearch implements PickerControl {
  readonly #input = withAttributes(make('input', 'search'), { type: 'text', part: 'input switcher', dir: 'auto' });
  readonly element = make('div', 'switcher', this.#input);
  #options: readonly PickerOption[] = [];
  #shownLabel = '';
  #isTyping = false;

  constructor(host: FieldHost, onPick: OnPick) {
    const { translate } = host.form.session;
    const input = this.#input;
    adoptStyles(host.form.styleRoot, comboboxStyles);
    const { list } = new Combobox(input, {
      label: host.name,
      translate,
      optionsFor: (text) => searchOptions(this.#options, text),
      onPick: (option) => {
        this.#isTyping = false;
        input.value = option.label;
        if (option.label !== this.#shownLabel) onPick(option);
      },
    });
    this.element.append(list);
    input.placeholder = translate('searchChoices');
    input.addEventListener('input', () => {
      this.#isTyping = true;
    });
    input.addEventListener('change', () => {
      if (!input.value.trim() && this.#shownLabel) onPick(undefined);
    });
    input.addEventListener('blur', () => {
      if (focusedIn(input)) return;
      this.#isTyping = false;
      input.value = this.#shownLabel;
    });
  }

  show({ picker, name, isReadOnly }: PickerView): void {
    this.#options = picker.options;
    this.#shownLabel = picker.options[picker.shown]?.label ?? '';
    if (!this.#isTyping) this.#input.value = this.#shownLabel;
    this.#input.readOnly = isReadOnly;
    this.#input.setAttribute('aria-label', name);
  }
}
