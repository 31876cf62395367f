import { make, withAttributes } from '../../../dom/elements.js';
import { labelForNothing } from '../../../present/distinct-choices.js';
import { nullTitle } from '../../../present/offered.js';
import { branchPickers, typePicker, type Picker, type PickerOption } from '../../../present/pickers.js';
import { clearWhole } from '../../../record/operations.js';
import { UNANSWERED } from '../../../schema/picks.js';
import type { FieldHost } from './field-host.js';

/** The value of the option that picks nothing. */
const NOTHING = -1;

function pickersOf({ field, form, options, path }: FieldHost): Picker[] {
  const { translate } = form.session;
  const { schema, parent, step } = field;
  // Without its list, an unanswered choice of groups would have no input at all.
  const isNeeded = schema.resolvedUnions.some(({ index }) => index === UNANSWERED) || field.picks.get(path)?.isPicked;
  if (schema.options.switcher === false && !isNeeded) return [];
  const isUnknownKey = options.onKeyChange && !parent?.schema.allows(step as string);
  const ofType = isUnknownKey ? undefined : typePicker(field, translate);
  return [...branchPickers(field, translate), ...(ofType ? [ofType] : [])];
}

function createOptions(options: readonly PickerOption[]): HTMLElement[] {
  const elements: HTMLElement[] = [];
  for (const [index, { label, group }] of options.entries()) {
    const option = new Option(label, `${index}`);
    if (group === undefined) elements.push(option);
    else if (group === options[index - 1]?.group) elements.at(-1)?.append(option);
    else elements.push(withAttributes(make('optgroup', '', option), { label: group }));
  }
  return elements;
}

/** The selects that pick a field's branches and its type. They outlive the widget, and so keep the focus. */
export class Switchers {
  readonly #selects: HTMLSelectElement[] = [];
  #pickers: Picker[] = [];

  constructor(private readonly host: FieldHost) {}

  update(holder: HTMLElement): void {
    this.#pickers = pickersOf(this.host);
    for (const spare of this.#selects.splice(this.#pickers.length)) spare.remove();
    for (const [position, picker] of this.#pickers.entries()) {
      const select = this.#selects[position] ?? this.#addSelect(position);
      this.#show(select, picker, position);
      if (select.parentNode === holder) continue;
      const previous = this.#selects[position - 1];
      if (previous) previous.after(select);
      else holder.prepend(select);
    }
  }

  #labelForNothing({ options, shown, canClear }: Picker): string | undefined {
    const { field, form } = this.host;
    const { translate } = form.session;
    const title = nullTitle(field.schema);
    if (shown === NOTHING) return (field.value === null && title) || translate('choose');
    const choices = options.map(({ label }) => ({ value: label }));
    return canClear ? (title ?? labelForNothing(translate('none'), choices, translate)) : undefined;
  }

  #show(select: HTMLSelectElement, picker: Picker, position: number): void {
    const nothing = this.#labelForNothing(picker);
    const labels = [...(nothing ? [nothing] : []), ...picker.options.map(({ label }) => label)];
    const drawn = [...select.options].map(({ textContent }) => textContent);
    if (labels.join('\n') !== drawn.join('\n')) {
      select.replaceChildren(...createOptions(picker.options));
      if (nothing) select.prepend(new Option(nothing, `${NOTHING}`));
    }
    select.value = `${picker.shown}`;
    select.disabled = this.host.isReadOnly;
    const label = this.host.form.session.translate('kindOf', { name: this.host.name });
    withAttributes(select, { 'aria-label': position ? `${label} ${position + 1}` : label });
  }

  #addSelect(position: number): HTMLSelectElement {
    const select = withAttributes(make('select', 'switcher'), { part: 'input select switcher' });
    select.addEventListener('change', () => {
      const option = this.#pickers[position]?.options[Number(select.value)];
      this.host.edit(option?.pick ?? clearWhole);
    });
    this.#selects.push(select);
    return select;
  }
}
