import { setText, withAttributes } from '../../../dom/elements.js';
import { inputAttributesOf } from '../../../engine/engine-schema.js';
import { JSONEditor } from '../../../engine/json-editor.js';
import { optionLabel } from '../../../present/labels.js';
import { emptyChoiceLabel, exactValueOf, indexOfChoice, offeredAt, unlistedChoice } from '../../../present/offered.js';
import { textOf } from '../../../present/text.js';
import type { Choice } from '../../../schema/choices.js';
import { widgetFrom } from '../field/widget.js';
import { ChoiceHelp } from './choice-help.js';
import { addUnit } from './unit.js';

/** A short list of choices, or yes and no. Its first option empties the field. */
export class SelectWidget extends widgetFrom(JSONEditor.defaults.editors.select) {
  declare input: HTMLSelectElement;
  #offered: Choice[] | undefined;
  #unlisted: Choice | undefined;
  #listed: Choice[] = [];
  readonly #help = new ChoiceHelp(this.theme);

  override preBuild(): void {
    super.preBuild();
    // The stock `build` reads these. The options are set in `show`.
    this.enum_options = [];
    this.enum_values = [];
  }

  override build(): void {
    super.build();
    this.input.disabled = this.host.isReadOnly;
    const { schema } = this.field;
    withAttributes(this.input, { autocomplete: schema.hints.autocomplete ?? inputAttributesOf(schema).autocomplete });
    addUnit(this.input, schema.hints.unit);
  }

  override show(isReplaced: boolean): void {
    super.show(isReplaced);
    const { field, session, input } = this;
    const offered = offeredAt(field, session) ?? [];
    const unlisted = unlistedChoice(field, offered, session);
    if (offered !== this.#offered || unlisted?.title !== this.#unlisted?.title) {
      this.#offered = offered;
      this.#unlisted = unlisted;
      this.#listed = unlisted ? [...offered, unlisted] : offered;
      const labels = this.#listed.map((choice) => optionLabel(choice, session.translate));
      this.theme.setSelectOptions(input, ['', ...this.#listed.map(textOf)], ['', ...labels]);
      for (const option of input.options) {
        // On a right-to-left page, -5 would show as 5-.
        if (/^[-+]\d/.test(option.text)) option.dir = 'ltr';
      }
    }
    setText(input.options[0] as Node, emptyChoiceLabel(field, offered, session));
    input.selectedIndex = 1 + (unlisted ? offered.length : indexOfChoice(offered, field));
    input.classList.toggle('unset', input.selectedIndex === 0);
    this.#help.show(input, this.#listed[input.selectedIndex - 1]?.description);
  }

  /** The stock method casts the option's text, and falls back on the first choice. */
  onInputChange(): void {
    this.host.store(exactValueOf(this.#listed[this.input.selectedIndex - 1]));
  }
}
