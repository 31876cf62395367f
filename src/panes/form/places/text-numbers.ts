import { focusedIn, make } from '../../../dom/elements.js';
import { transferredText } from '../../../dom/paste-event.js';
import { readDegrees } from '../../../present/places/degrees.js';
import type { PlaceDigits } from '../../../present/places/read-place.js';
import { numbersTypedAt } from '../../../present/places/typed.js';
import type { Place } from '../../../present/places/types.js';
import type { Axis } from '../../../schema/hints/coordinates.js';
import type { FieldHost } from '../field/field-host.js';
import { axisLabel } from './axis-labels.js';

/** A labelled input for each number of a place that is kept as one text. */
export class TextNumbers {
  readonly element = make('div', 'place-numbers');
  readonly #inputs = new Map<Axis, HTMLInputElement>();
  #digits: PlaceDigits = new Map();
  #typingIn: HTMLInputElement | undefined;

  constructor(
    private readonly host: FieldHost,
    private readonly place: Place,
    private readonly store: (changes: PlaceDigits, isTyping: boolean) => void,
  ) {
    this.element.role = 'group';
    this.element.ariaLabel = host.name;
    for (const axis of place.paths.keys()) this.#addInput(axis);
  }

  show(digits: PlaceDigits): void {
    this.#digits = digits;
    // An undo takes back the typing, though the focus stays.
    if (this.host.form.redraw.isReplaced(this.host.path)) this.#typingIn = undefined;
    for (const [axis, input] of this.#inputs) {
      const text = digits.get(axis) ?? '';
      if (input !== this.#typingIn && input.value !== text) input.value = text;
    }
  }

  #addInput(axis: Axis): void {
    const { form, isReadOnly } = this.host;
    const { theme } = this.host.widget as NonNullable<FieldHost['widget']>;
    const input = Object.assign(theme.getFormInputField('text'), { dir: 'ltr', readOnly: isReadOnly });
    input.autocomplete = 'off';
    input.addEventListener('input', () => this.#onTyping(axis, input));
    input.addEventListener('change', () => this.#onChange(axis, input));
    input.addEventListener('blur', () => this.#endTyping());
    input.addEventListener('paste', (event) => {
      if (this.#storeSeveral(axis, transferredText(event.clipboardData), false)) event.preventDefault();
    });
    this.#inputs.set(axis, input);
    this.element.append(theme.getFormControl(theme.getFormInputLabel(axisLabel(axis, form.session.translate)), input));
  }

  #onTyping(axis: Axis, input: HTMLInputElement): void {
    this.#typingIn = focusedIn(input) && input;
    this.store(new Map([[axis, readDegrees(input.value, axis, this.host.form.session.language)]]), true);
  }

  #onChange(axis: Axis, input: HTMLInputElement): void {
    if (input === this.#typingIn) this.#storeSeveral(axis, input.value, true);
    this.#endTyping();
    this.host.form.session.finishTyping();
  }

  #storeSeveral(axis: Axis, text: string, isTyping: boolean): boolean {
    const numbers = numbersTypedAt(text, this.place, axis, this.host.form.session.language);
    if (!numbers) return false;
    this.store(numbers, isTyping);
    this.#endTyping();
    return true;
  }

  /** Shows how the text was read. */
  #endTyping(): void {
    this.#typingIn = undefined;
    this.show(this.#digits);
  }
}
