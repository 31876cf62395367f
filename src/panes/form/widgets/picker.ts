import { withAttributes } from '../../../dom/elements.js';
import { isWebKit } from '../../../dom/platform.js';
import type { TextWidth } from '../../../present/text-size.js';
import { textOf } from '../../../present/text.js';
import type { RecordField } from '../../../record/field.js';
import { newTimeForm } from '../../../record/new-time.js';
import type { Unfinished } from '../../../session/unfinished-input.js';
import type { ExactValue } from '../../../source/exact-value.js';
import type { WidgetSize } from '../field/widget.js';
import { hasClock, localZone, pickerFor, readMoment, type Moment, type PickerType } from './moment.js';
import { dateLimitsOf, utcFormOf } from './picker-limits.js';
import { onPickerPaste, unfinishedDateButtons } from './picker-tools.js';
import { pickerStyles } from './picker.styles.js';
import { TextWidget } from './text.js';
import { pastedMoment, writeMoment } from './write-moment.js';

export { fitsPicker as fits } from './moment.js';

/** A year may otherwise run to six digits, which no format allows. */
const LATEST: Partial<Record<PickerType, string>> = {
  date: '9999-12-31',
  month: '9999-12',
  week: '9999-W52',
  'datetime-local': '9999-12-31T23:59:59',
};

/** The `step` of a picker that shows as much of a time as is stored. */
function stepFor({ fractionDigits, hasSeconds }: Moment): string {
  if (fractionDigits) return '0.001';
  return hasSeconds ? '1' : '60';
}

/**
 * Dates and times, in the browser's own pickers. A stored zone and precision outlast an edit. While a date is half
 * edited, the record keeps the stored one and the session blocks the submit.
 */
export default class PickerWidget extends TextWidget {
  static override readonly styles = [pickerStyles];

  static override inputType({ schema }: RecordField): string {
    return pickerFor(schema.format) as PickerType;
  }

  declare input: HTMLInputElement;
  readonly #type: PickerType = this.schema.format;
  /** How a time is written, where the schema's pattern takes only UTC. */
  readonly #utc = utcFormOf(this.field.schema, this.#type);
  readonly #timeForm = newTimeForm(this.field.schema);
  readonly #isZoned = this.#utc !== undefined || this.#timeForm === 'zone';
  readonly #blank: Moment = this.#utc ?? {
    local: '',
    separator: 'T',
    hasSeconds: this.#timeForm !== 'minutes',
    fractionDigits: 0,
    zone: '',
  };
  #like = this.#blank;
  /** The stored text that `#like` and the zone belong to. */
  #likeText = '';
  #zoneInput: HTMLInputElement | undefined;
  /** A zone that nobody gave follows the date, for daylight saving. */
  #isZoneGiven = false;
  /** The unfinished date whose parts the input holds. */
  #halfTyped: Unfinished | undefined;
  #buttons: HTMLElement | undefined;

  override get size(): WidgetSize {
    return this.#type === 'datetime-local' ? 'line' : 'cell';
  }

  protected override get width(): TextWidth {
    return 'normal';
  }

  get #unfinished(): Unfinished | undefined {
    return this.host.isReadOnly ? undefined : this.session.errors.unfinished.at('date', this.host.path);
  }

  override build(): void {
    super.build();
    const { input } = this;
    withAttributes(input, { max: LATEST[this.#type], dir: undefined, list: undefined });
    if (this.#type === 'date') withAttributes(input, dateLimitsOf(this.field.schema));
    if (this.#isZoned) this.#addZoneInput();
    if (input.readOnly) return;
    // A picker has no value both when it is half filled and when it is empty, so it fires no event between the two.
    input.addEventListener('keyup', ({ key }) => this.#checkParts(key === 'Backspace' || key === 'Delete'));
    input.addEventListener('keydown', ({ key }) => {
      if (key === 'Enter') this.#checkParts(false);
    });
    input.addEventListener('blur', () => this.#checkParts(false));
    input.addEventListener('blur', () => this.#markEmpty());
    onPickerPaste(input, (text) => this.#finish(this.readPasted(text)));
  }

  override show(isReplaced: boolean): void {
    const isStillHalfTyped = this.#halfTyped !== undefined && this.#halfTyped === this.#unfinished;
    // An empty row may have taken the place of another.
    if (isReplaced && !isStillHalfTyped && !this.#likeText) this.#adopt('');
    super.show(isReplaced);
    this.#markEmpty();
    this.#showButtons();
  }

  override showMessage(text: string): void {
    super.showMessage(text);
    this.#showButtons();
  }

  protected override showValue(exact: ExactValue | undefined): void {
    const unfinished = this.#unfinished;
    if (unfinished && unfinished === this.#halfTyped) return;
    const text = textOf(exact);
    const moment = readMoment(text, this.#type);
    if (!moment) return;
    if (text !== this.#likeText) this.#adopt(text);
    // A picker cannot be given half a date again, so it is empty, and a button offers the stored one.
    const local = unfinished ? '' : moment.local;
    if (this.#halfTyped) this.#emptyParts();
    if (this.input.value !== local) this.input.value = local;
  }

  protected override readsAsStored(): boolean {
    return this.input.value !== '' && !this.#unfinished && textOf(this.field.exact) === this.#likeText;
  }

  protected override readInput(): ExactValue | undefined {
    const local = this.input.value;
    const zoneInput = this.#zoneInput;
    if (!local) return undefined;
    if (zoneInput && !this.#isZoneGiven) zoneInput.value = this.#utc?.zone ?? localZone(local);
    return { value: writeMoment(local, { ...this.#like, zone: zoneInput?.value.trim() ?? '' }) };
  }

  protected readPasted(text: string): ExactValue {
    return { value: pastedMoment(text, this.#type, this.#isZoned, this.#utc) };
  }

  protected override storeInput(): void {
    if (this.input.validity.badInput) return this.#reportHalfTyped();
    const exact = this.readInput();
    this.#halfTyped = undefined;
    this.#likeText = textOf(exact);
    this.session.errors.endUnfinished('date', this.host.path);
    this.host.store(exact, true);
  }

  /** WebKit shows today's date in an empty picker, which then looks filled in. */
  #markEmpty(): void {
    const { input } = this;
    if (isWebKit()) input.classList.toggle('no-date', !input.value && !input.validity.badInput);
  }

  #checkParts(isDeleting: boolean): void {
    const { input } = this;
    if (input.value || this.form.redraw.isRunning) return;
    const isEmptied = this.#halfTyped !== undefined || (isDeleting && this.#unfinished !== undefined);
    if (input.validity.badInput) this.#reportHalfTyped();
    else if (isEmptied) this.#finish(undefined);
  }

  #reportHalfTyped(): void {
    if (!this.#unfinished) this.session.errors.setUnfinished('date', this.host.path);
    this.#halfTyped = this.#unfinished;
    // An edit anywhere may end it.
    this.form.watchers.add(this.host);
  }

  /** Firefox keeps the parts of half a date if the empty value is set again. */
  #emptyParts(): void {
    this.#halfTyped = undefined;
    this.input.value = this.input.max || '00:00';
    this.input.value = '';
  }

  /** Stores a whole value, or none, in place of what the input holds. */
  #finish(exact: ExactValue | undefined): void {
    this.session.errors.endUnfinished('date', this.host.path);
    this.onLeave();
    this.host.store(exact);
  }

  #revert(): void {
    this.session.errors.endUnfinished('date', this.host.path);
    this.onLeave();
    this.host.refresh();
  }

  #showButtons(): void {
    const isBeingTyped = this.#halfTyped !== undefined && !this.input.hasAttribute('aria-invalid');
    const isWanted = this.#unfinished !== undefined && !isBeingTyped;
    const stored = textOf(this.field.exact);
    if (isWanted && this.#buttons?.dataset.stored === stored) return;
    this.#buttons?.remove();
    this.#buttons = undefined;
    if (!isWanted) return;
    this.form.watchers.add(this.host);
    this.#buttons = unfinishedDateButtons(this.host, {
      onRevert: () => this.#revert(),
      onClear: () => (stored ? this.#finish(undefined) : this.#revert()),
    });
    this.#buttons.dataset.stored = stored;
    this.control.append(this.#buttons);
  }

  /** Takes the zone and the precision of a stored text, and forgets those of the one before. */
  #adopt(text: string): void {
    this.#likeText = text;
    if (!hasClock(this.#type)) return;
    const moment = text ? readMoment(text, this.#type) : undefined;
    this.#like = moment ?? this.#blank;
    this.#isZoneGiven = moment !== undefined;
    withAttributes(this.input, { step: moment && stepFor(moment) });
    const { zone } = this.#like;
    if (zone && !this.#zoneInput) this.#addZoneInput();
    if (!this.#zoneInput) return;
    this.#zoneInput.value = zone;
    if (zone || this.#isZoned) return;
    this.#zoneInput.remove();
    this.#zoneInput = undefined;
  }

  #addZoneInput(): void {
    const label = this.session.translate('timeZone', { name: this.host.name });
    const input = withAttributes(this.theme.getFormInputField('text'), {
      class: 'zone',
      'aria-label': label,
      title: label,
      placeholder: this.#utc?.zone ?? localZone(''),
      dir: 'ltr',
    });
    input.value = this.#blank.zone;
    input.readOnly = this.input.readOnly;
    const takeZone = (): void => {
      this.#isZoneGiven = true;
      if (this.input.value) this.onTyping();
    };
    input.addEventListener('input', takeZone);
    input.addEventListener('change', () => {
      if (!this.form.redraw.isRunning) takeZone();
      this.change();
    });
    this.#zoneInput = input;
    this.input.after(input);
  }
}
