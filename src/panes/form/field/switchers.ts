import { labelForNothing } from '../../../present/distinct-choices.js';
import { nullTitle } from '../../../present/offered.js';
import { branchPickers, typePicker, type Picker } from '../../../present/pickers.js';
import { clearWhole } from '../../../record/operations.js';
import { UNANSWERED } from '../../../schema/picks.js';
import { isContainer } from '../../../source/json.js';
import type { FieldHost } from './field-host.js';
import { pickerSearchFor } from './load-picker-search.js';
import { PickerSelect, type OnPick, type PickerControl } from './picker-control.js';

function pickersOf({ field, form, options, path }: FieldHost): Picker[] {
  const { translate } = form.session;
  const { schema, parent, step, value } = field;
  // Without its list, an unanswered choice of groups would have no input at all.
  const isNeeded = schema.resolvedUnions.some(({ index }) => index === UNANSWERED) || field.picks.get(path)?.isPicked;
  if (schema.options.switcher === false && !isNeeded) return [];
  const isUnknownKey = options.onKeyChange && !parent?.schema.allows(step as string);
  // Where any type will do, a group or a list with content shows what it is. Emptying it brings the picker back.
  const isEvident = !schema.parts.some((part) => part.types) && isContainer(value) && Object.keys(value).length > 0;
  const ofType = isUnknownKey || isEvident ? undefined : typePicker(field, translate);
  return [...branchPickers(field, translate), ...(ofType ? [ofType] : [])];
}

function labelForNoPick({ field, form }: FieldHost, { options, shown, canClear }: Picker): string | undefined {
  const { translate } = form.session;
  const title = nullTitle(field.schema);
  if (shown < 0) return (field.value === null && title) || translate('choose');
  const choices = options.map(({ label }) => ({ value: label }));
  return canClear ? (title ?? labelForNothing(translate('none'), choices, translate)) : undefined;
}

/** The controls that pick a field's branches and its type. They outlive the widget, and so keep the focus. @deferred */
export class Switchers {
  readonly #controls: PickerControl[] = [];

  constructor(private readonly host: FieldHost) {}

  update(holder: HTMLElement): void {
    const { host } = this;
    const pickers = pickersOf(host);
    for (const spare of this.#controls.splice(pickers.length)) spare.element.remove();
    for (const [position, picker] of pickers.entries()) {
      const control = this.#controlAt(position, picker);
      const label = host.form.session.translate('kindOf', { name: host.name });
      const name = position ? `${label} ${position + 1}` : label;
      control.show({ picker, name, nothing: labelForNoPick(host, picker), isReadOnly: host.isReadOnly });
      if (control.element.parentNode === holder) continue;
      const previous = this.#controls[position - 1];
      if (previous) previous.element.after(control.element);
      else holder.prepend(control.element);
    }
  }

  #controlAt(position: number, { options }: Picker): PickerControl {
    const Search = pickerSearchFor(options.length);
    const known = this.#controls[position];
    if (known instanceof (Search ?? PickerSelect)) return known;
    (known as PickerControl | undefined)?.element.remove();
    const onPick: OnPick = (option) => this.host.edit(option?.pick ?? clearWhole);
    const control = Search ? new Search(this.host, onPick) : new PickerSelect(onPick);
    this.#controls[position] = control;
    return control;
  }
}
