import { focusedIn, make, newId, withAttributes } from '../../../dom/elements.js';
import { withTitle } from '../../../dom/title.js';
import { JSONEditor } from '../../../engine/json-editor.js';
import { labelForNothing } from '../../../present/distinct-choices.js';
import { optionLabel } from '../../../present/labels.js';
import type { Choice } from '../../../schema/choices.js';
import { equal } from '../../../source/json.js';
import type { Path } from '../../../source/path.js';
import { widgetFrom, type WidgetSize } from '../field/widget.js';
import { optionSetStyles } from './option-set.styles.js';

/** All choices in view, each with a radio button or a checkbox. */
export abstract class OptionSetWidget extends widgetFrom(JSONEditor.AbstractEditor) {
  static override readonly styles = [optionSetStyles];

  protected abstract readonly inputType: 'radio' | 'checkbox';
  /** `undefined` is the option of choosing nothing. */
  protected listed: (Choice | undefined)[] = [];
  protected boxes: HTMLInputElement[] = [];
  #drawnLabels = '';

  protected abstract list(isReplaced: boolean): (Choice | undefined)[];
  protected abstract isChosen(choice: Choice | undefined): boolean;
  protected abstract choose(choice: Choice | undefined, isOn: boolean): void;

  override get size(): WidgetSize {
    return 'line';
  }

  override build(): void {
    const { description } = this.schema;
    this.label = withAttributes(make('span', this.isRequired() ? 'label required' : 'label'), {
      id: newId(),
      part: 'label',
    });
    this.input = withAttributes(make('div', 'options'), {
      role: this.inputType === 'radio' ? 'radiogroup' : 'group',
      'aria-labelledby': this.label.id,
    });
    this.control = this.theme.getFormControl(
      this.label,
      this.input,
      description && this.theme.getDescription(description),
      this.infoButton,
    );
    this.label.removeAttribute('for');
    this.container.append(this.control);
  }

  override show(isReplaced: boolean): void {
    super.show(isReplaced);
    const { translate } = this.session;
    this.listed = this.list(isReplaced);
    const none = labelForNothing(translate('none'), this.listed, translate);
    const labels = this.listed.map((choice) => (choice ? optionLabel(choice, translate) : none));
    if (JSON.stringify(labels) !== this.#drawnLabels) this.#drawBoxes(labels);
    for (const [index, box] of this.boxes.entries()) box.checked = this.isChosen(this.listed[index]);
  }

  override find(path: Path): HTMLElement | undefined {
    const { value } = this.host.current().at(path.slice(this.host.path.length));
    const index = this.listed.findIndex((choice) => choice && equal(choice.value, value));
    return this.boxes[index] ?? this.boxes.find((box) => box.checked) ?? this.boxes[0];
  }

  #createOption(box: HTMLInputElement, text: string, index: number): HTMLElement {
    const name = withTitle(make('bdi'), text, this.listed[index]?.titleMarkup);
    const label = make('label', 'option', box, make('span', '', name));
    const description = this.listed[index]?.description;
    if (!description) return label;
    const help = this.theme.getDescription(description);
    box.setAttribute('aria-describedby', help.id);
    return make('div', '', label, help);
  }

  #drawBoxes(labels: string[]): void {
    const focused = this.boxes.indexOf(focusedIn(this.input) as HTMLInputElement);
    this.#drawnLabels = JSON.stringify(labels);
    this.boxes = labels.map((_, index) => {
      const box = Object.assign(this.theme.getFormInputField(this.inputType), {
        name: this.input.id,
        disabled: this.host.isReadOnly,
      });
      box.addEventListener('change', () => this.choose(this.listed[index], box.checked));
      return box;
    });
    this.input.classList.toggle(
      'described',
      this.listed.some((choice) => choice?.description),
    );
    this.input.replaceChildren(
      ...this.boxes.map((box, index) => this.#createOption(box, labels[index] as string, index)),
    );
    if (focused >= 0) (this.boxes[focused] ?? this.boxes.at(-1))?.focus();
  }
}
