import { withAttributes } from '../../../dom/elements.js';
import { isTypedText, type FieldFacts } from '../../../present/field-kinds.js';
import { textOf } from '../../../present/text.js';
import type { RecordField } from '../../../record/field.js';
import type { ExactValue } from '../../../source/exact-value.js';
import type { WidgetSize } from '../field/widget.js';
import { hasClock, localZone, pickerFor, readMoment, writeMoment, type Moment, type PickerType } from './moment.js';
import { pickerStyles } from './picker.styles.js';
import { TextWidget } from './text.js';

/** A year may otherwise run to six digits, which no format allows. */
const LATEST: Partial<Record<PickerType, string>> = {
  date: '9999-12-31',
  month: '9999-12',
  week: '9999-W52',
  'datetime-local': '9999-12-31T23:59:59',
};

/** Whether the field is a date or a time, and this browser's picker can show its value whole. */
export function fitsPicker(facts: FieldFacts): boolean {
  const { schema, value } = facts.field;
  const type = pickerFor(schema.format);
  const text = value ?? '';
  return type !== undefined && isTypedText(facts) && typeof text === 'string' && readMoment(text, type) !== undefined;
}

/** The `step` of a picker that shows as much of a time as is stored. */
function stepFor({ fractionDigits, hasSeconds }: Moment): string {
  if (fractionDigits) return '0.001';
  return hasSeconds ? '1' : '60';
}

/** Dates and times, in the browser's own pickers. A stored zone and precision outlast an edit. */
export class PickerWidget extends TextWidget {
  static override readonly styles = [pickerStyles];

  static override inputType({ schema }: RecordField): string {
    return pickerFor(schema.format) as PickerType;
  }

  declare input: HTMLInputElement;
  readonly #type: PickerType = this.schema.format;
  /** The standard's formats ask for seconds and a zone. */
  readonly #isZoned = this.field.schema.format === 'date-time' || this.field.schema.format === 'time';
  #like: Moment = { local: '', separator: 'T', hasSeconds: this.#isZoned, fractionDigits: 0, zone: '' };
  #zoneInput: HTMLInputElement | undefined;
  /** A zone that nobody gave follows the date, for daylight saving. */
  #isZoneGiven = false;

  override get size(): WidgetSize {
    return this.#type === 'datetime-local' ? 'line' : 'cell';
  }

  override build(): void {
    super.build();
    withAttributes(this.input, { max: LATEST[this.#type], dir: undefined, list: undefined });
    // Half a date gives no input event.
    this.input.addEventListener('keyup', () => this.#reportHalfDone());
    if (this.#isZoned) this.#addZoneInput();
  }

  override destroy(): void {
    this.session.errors.setUnfinished(this.host.path);
    super.destroy();
  }

  override show(isReplaced: boolean): void {
    if (isReplaced && this.input.validity.badInput) {
      this.input.value = '';
      this.session.errors.setUnfinished(this.host.path);
    }
    super.show(isReplaced);
  }

  protected override showValue(exact: ExactValue | undefined): void {
    const moment = readMoment(textOf(exact), this.#type);
    if (!moment || (!moment.local && !this.input.value)) return;
    if (this.input.value !== moment.local) this.input.value = moment.local;
    if (!moment.local || !hasClock(this.#type)) return;
    const isOurs = writeMoment(moment.local, this.#like) === exact?.value && this.#like.local !== '';
    this.#like = moment;
    if (isOurs) return;
    this.#isZoneGiven = true;
    this.input.step = stepFor(moment);
    if (moment.zone && !this.#zoneInput) this.#addZoneInput();
    if (this.#zoneInput) this.#zoneInput.value = moment.zone;
  }

  protected override readInput(): ExactValue | undefined {
    const local = this.input.value;
    const zoneInput = this.#zoneInput;
    this.#reportHalfDone();
    if (!local) return undefined;
    if (zoneInput && !this.#isZoneGiven) zoneInput.value = localZone(local);
    this.#like = { ...this.#like, local, zone: zoneInput?.value.trim() ?? '' };
    return { value: writeMoment(local, this.#like) };
  }

  #reportHalfDone(): void {
    this.session.errors.setUnfinished(
      this.host.path,
      this.input.validity.badInput ? this.session.translate('unfinishedDate') : undefined,
    );
  }

  #addZoneInput(): void {
    const name = this.host.name;
    const label = this.session.translate('timeZone', { name });
    const input = withAttributes(this.theme.getFormInputField('text'), {
      class: 'zone',
      'aria-label': label,
      title: label,
      placeholder: localZone(''),
      dir: 'ltr',
    });
    input.readOnly = this.input.readOnly;
    input.addEventListener('input', () => {
      this.#isZoneGiven = true;
      this.onTyping();
    });
    input.addEventListener('change', () => this.change());
    this.#zoneInput = input;
    this.input.after(input);
  }
}
