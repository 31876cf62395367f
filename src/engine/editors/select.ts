import type { Choice } from '../../schema/choices.js';
import { copyJson } from '../../source/copy.js';
import type { Cell } from '../../source/spelling.js';
import { choiceLabel } from '../../validate/labels.js';
import { setText } from '../dom.js';
import { JSONEditor } from '../json-editor.js';
import { bound } from './bound.js';
import { blankLabel, indexOfChoice, offeredAt, strayAt } from './offered.js';
import { textOf } from './text.js';

export function cellOf(choice: Choice | undefined): Cell | undefined {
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
    this.input.disabled = this.field.isReadOnly;
  }

  override show(isReplaced: boolean): void {
    super.show(isReplaced);
    const { place, session, input } = this;
    const offered = offeredAt(place, session) ?? [];
    const stray = strayAt(place, offered, session);
    if (offered !== this.#offered || stray?.title !== this.#stray?.title) {
      [this.#offered, this.#stray] = [offered, stray];
      this.#listed = stray ? [...offered, stray] : offered;
      this.theme.setSelectOptions(
        input,
        ['', ...this.#listed.map(textOf)],
        ['', ...this.#listed.map((choice) => choiceLabel(choice, session.say))],
      );
    }
    setText(input.options[0] as Node, blankLabel(place, offered, session));
    input.selectedIndex = 1 + (stray ? offered.length : indexOfChoice(offered, place));
    input.classList.toggle('unset', input.selectedIndex === 0);
  }

  /** The stock method casts the option's text, and falls back on the first choice. */
  onInputChange(): void {
    this.field.store(cellOf(this.#listed[this.input.selectedIndex - 1]));
  }
}
