import { setText } from '../../../dom/elements.js';
import { JSONEditor } from '../../../engine/json-editor.js';
import { choiceLabel } from '../../../present/labels.js';
import { blankLabel, indexOfChoice, offeredAt, strayAt } from '../../../present/offered.js';
import type { Choice } from '../../../schema/choices.js';
import { copyJson } from '../../../source/copy.js';
import type { ExactValue } from '../../../source/exact-value.js';
import { bound } from '../field/widget.js';
import { textOf } from './text.js';

export function exactValueOf(choice: Choice | undefined): ExactValue | undefined {
  return choice && { value: copyJson(choice.value).value, digits: choice.digits };
}

/** A short list of choices, or yes and no. Its first option empties the field. */
export class SelectEditor extends bound(JSONEditor.defaults.editors.select) {
  declare input: HTMLSelectElement;
  #offered: Choice[] | undefined;
  #stray: Choice | undefined;
  #listed: Choice[] = [];

  override preBuild(): void {
    super.preBuild();
    this.enum_options = this.enum_values = [];
  }

  override build(): void {
    super.build();
    this.input.disabled = this.host.isReadOnly;
  }

  override show(isReplaced: boolean): void {
    super.show(isReplaced);
    const { field, session, input } = this;
    const offered = offeredAt(field, session) ?? [];
    const stray = strayAt(field, offered, session);
    if (offered !== this.#offered || stray?.title !== this.#stray?.title) {
      [this.#offered, this.#stray] = [offered, stray];
      this.#listed = stray ? [...offered, stray] : offered;
      this.theme.setSelectOptions(
        input,
        ['', ...this.#listed.map(textOf)],
        ['', ...this.#listed.map((choice) => choiceLabel(choice, session.translate))],
      );
    }
    setText(input.options[0] as Node, blankLabel(field, offered, session));
    input.selectedIndex = 1 + (stray ? offered.length : indexOfChoice(offered, field));
    input.classList.toggle('unset', input.selectedIndex === 0);
  }

  /** The stock method casts the option's text, and falls back on the first choice. */
  onInputChange(): void {
    this.host.store(exactValueOf(this.#listed[this.input.selectedIndex - 1]));
  }
}
