import { isTyped, type FieldFacts } from '../../../../present/field-kinds.js';
import { isEpochField } from '../../../../present/stock-formats.js';
import { epochKindOf, secondsOfText, textOfSeconds } from '../../../../present/stock/epoch.js';
import type { ExactValue } from '../../../../source/exact-value.js';
import { readMoment } from '../moment.js';
import { isAwaitedFromServer } from '../text-attributes.js';
import PickerWidget from '../picker.js';

/** A value that no picker can show, such as a fraction or milliseconds, is edited as a number. */
export function fits(facts: FieldFacts): boolean {
  const { field } = facts;
  if (!isEpochField(field) || !isTyped(facts) || isAwaitedFromServer(field)) return false;
  const kind = epochKindOf(field.schema.format);
  const text = (field.value ?? '') === '' ? '' : textOfSeconds(field.value, kind);
  return text !== undefined && readMoment(text, kind) !== undefined;
}

/** A date or a time that is stored as json-editor stores it in an integer: in seconds since 1970. */
export default class EpochPickerWidget extends PickerWidget {
  readonly #kind = epochKindOf(this.field.schema.format);

  override build(): void {
    super.build();
    // Seconds have no zone to edit.
    this.control.querySelector('.zone')?.remove();
    this.input.removeAttribute('inputmode');
  }

  protected override showValue(exact: ExactValue | undefined): void {
    super.showValue({ value: textOfSeconds(exact?.value, this.#kind) ?? '' });
  }

  protected override readInput(): ExactValue | undefined {
    const seconds = this.input.value ? secondsOfText(this.input.value, this.#kind) : undefined;
    return seconds === undefined ? undefined : { value: seconds };
  }

  /** Pasted text may be the seconds themselves. Text that is no ISO date is stored as it is, and reported. */
  protected override readPasted(pasted: string): ExactValue {
    const text = pasted.trim();
    if (/^-?\d{1,15}$/.test(text)) return { value: Number(text) };
    const moment = readMoment(text, this.#kind);
    const seconds = moment && secondsOfText(moment.local + moment.zone, this.#kind);
    return { value: seconds ?? text };
  }
}
