import { focusedIn } from '../../../dom/elements.js';
import { choiceLabel } from '../../../present/labels.js';
import { exactValueOf, indexOfChoice, offeredAt } from '../../../present/offered.js';
import { spliceRows } from '../../../record/row-operations.js';
import { choiceKey, type Choice } from '../../../schema/choices.js';
import { exactItemsOf } from '../../../source/exact-value.js';
import { equal, type Json } from '../../../source/json.js';
import { checkboxSetStyles } from './checkbox-set.styles.js';
import { OptionSetWidget } from './option-set.js';

/** A list of unique choices. Ticking adds a row at the end, so the stored order stays. */
export default class CheckboxSetWidget extends OptionSetWidget {
  static override readonly styles = [...OptionSetWidget.styles, checkboxSetStyles];

  protected readonly inputType = 'checkbox';
  /** Stored values that are not on offer. They stay listed when unticked, so that they can be ticked again. */
  readonly #unlisted = new Map<string, Choice>();

  override get holdsMembers(): boolean {
    return true;
  }

  override build(): void {
    super.build();
    this.input.classList.add('choice-chips');
  }

  get #rows(): Json[] {
    return Array.isArray(this.field.value) ? this.field.value : [];
  }

  protected list(isReplaced: boolean): Choice[] {
    const { translate } = this.session;
    const item = this.field.child(0);
    const offered = offeredAt(item, this.session) ?? [];
    if (item.schema.get('watch')) this.form.watchers.add(this.host);
    if (isReplaced && !focusedIn(this.input)) this.#unlisted.clear();
    for (const exact of exactItemsOf(this.#rows)) {
      if (indexOfChoice(offered, exact) >= 0) continue;
      const title = translate('notInList', { value: choiceLabel(exact, translate) });
      this.#unlisted.set(choiceKey(exact.value), { ...exact, title });
    }
    return [...offered, ...[...this.#unlisted.values()].filter((unlisted) => indexOfChoice(offered, unlisted) < 0)];
  }

  protected isChosen(choice: Choice | undefined): boolean {
    return this.#rows.some((row) => equal(row, choice?.value));
  }

  protected choose(choice: Choice | undefined, isOn: boolean): void {
    const items = exactItemsOf(this.#rows);
    const kept = items.filter((exact) => !equal(exact.value, choice?.value));
    const replace = spliceRows(0, items.length, isOn ? [...kept, exactValueOf(choice) as Choice] : kept);
    // To a page's script, a ticked box is no row.
    this.host.edit((list, state) => ({ ...replace(list, state), rowEvents: [] }));
  }
}
