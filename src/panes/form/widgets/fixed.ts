import { make, setText, withAttributes } from '../../../dom/elements.js';
import { JSONEditor } from '../../../engine/json-editor.js';
import { isNotWorthShowing } from '../../../present/fixed.js';
import { choiceLabel } from '../../../present/labels.js';
import { indexOfChoice, offeredAt } from '../../../present/offered.js';
import type { Path } from '../../../source/path.js';
import { widgetFrom, type WidgetSize } from '../field/widget.js';
import { fixedStyles } from './fixed.styles.js';

const LONGEST_IN_COLUMN = 40;

/** A value that is no question, as plain text. One that would tell nothing is drawn only when it is asked for. */
export default class FixedWidget extends widgetFrom(JSONEditor.AbstractEditor) {
  static override readonly styles = [fixedStyles];

  #isAskedFor = this.host.options.bareName !== undefined;

  override get size(): WidgetSize {
    const { value } = this.field;
    return typeof value === 'string' && value.length > LONGEST_IN_COLUMN ? 'line' : 'cell';
  }

  override build(): void {
    const { description } = this.schema;
    this.label = this.theme.getFormInputLabel(this.getTitle());
    this.input = withAttributes(make('output', 'fixed'), {
      part: 'fixed',
      tabindex: -1,
      dir: 'auto',
      'aria-live': 'off',
    });
    // A group's description is that of its definition, such as "Model ROR".
    const isDescribed = description && this.field.schema.type !== 'object';
    const help = isDescribed ? this.theme.getDescription(description) : undefined;
    this.control = this.theme.getFormControl(this.label, this.input, help, this.infoButton);
    this.container.append(this.control);
  }

  override isRequired(): boolean {
    return false;
  }

  override show(isReplaced: boolean): void {
    super.show(isReplaced);
    const { field, session } = this;
    const offered = offeredAt(field, session) ?? [];
    const choice = offered[indexOfChoice(offered, field)] ?? field.exact;
    setText(this.input, choice ? choiceLabel(choice, session.translate) : '');
    this.container.classList.toggle('absent', !this.#isAskedFor && isNotWorthShowing(field));
  }

  override find(_path: Path, reveal: boolean): HTMLElement {
    if (reveal) {
      this.#isAskedFor = true;
      this.show(false);
    }
    // A value that the record lacks has a button that puts it in.
    return this.container.querySelector<HTMLElement>('.actions .button') ?? this.input;
  }
}
