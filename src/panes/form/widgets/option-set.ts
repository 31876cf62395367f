import { focusedIn, make, newId, withAttributes } from '../../../dom/elements.js';
import { JSONEditor } from '../../../engine/json-editor.js';
import { choiceLabel } from '../../../present/labels.js';
import { indexOfChoice, offeredAt, strayAt } from '../../../present/offered.js';
import { spliceRows } from '../../../record/operations.js';
import { choiceKey, type Choice } from '../../../schema/choices.js';
import { exactItemsOf } from '../../../source/exact-value.js';
import { equal, type Json } from '../../../source/json.js';
import type { Path } from '../../../source/path.js';
import { bound, type Layout } from '../field/widget.js';
import { exactValueOf } from './select.js';

/** All choices in view, each with a radio button or a checkbox. */
abstract class OptionSetEditor extends bound(JSONEditor.AbstractEditor) {
  protected abstract readonly inputType: 'radio' | 'checkbox';
  /** `undefined` is the option of choosing nothing. */
  protected listed: (Choice | undefined)[] = [];
  protected boxes: HTMLInputElement[] = [];
  #signature = '';

  protected abstract list(isReplaced: boolean): (Choice | undefined)[];
  protected abstract isChosen(choice: Choice | undefined): boolean;
  protected abstract choose(choice: Choice | undefined, isOn: boolean): void;

  override get layout(): Layout {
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
    const labels = this.listed.map((choice) => (choice ? choiceLabel(choice, translate) : translate('none')));
    if (JSON.stringify(labels) !== this.#signature) this.#drawBoxes(labels);
    this.boxes.forEach((box, index) => (box.checked = this.isChosen(this.listed[index])));
  }

  override find(path: Path): HTMLElement | undefined {
    const { value } = this.host.current().at(path.slice(this.host.path.length));
    return (
      this.boxes[this.listed.findIndex((choice) => choice && equal(choice.value, value))] ??
      this.boxes.find((box) => box.checked) ??
      this.boxes[0]
    );
  }

  #drawBoxes(labels: string[]): void {
    const focused = this.boxes.indexOf(focusedIn(this.input) as HTMLInputElement);
    this.#signature = JSON.stringify(labels);
    this.boxes = labels.map((_, index) => {
      const box = Object.assign(this.theme.getFormInputField(this.inputType), {
        name: this.input.id,
        disabled: this.host.isReadOnly,
      });
      box.addEventListener('change', () => this.choose(this.listed[index], box.checked));
      return box;
    });
    this.input.replaceChildren(
      ...this.boxes.map((box, index) => make('label', 'option', box, make('span', '', labels[index]))),
    );
    if (focused >= 0) (this.boxes[focused] ?? this.boxes.at(-1))?.focus();
  }
}

export class RadioEditor extends OptionSetEditor {
  protected readonly inputType = 'radio';

  protected list(): (Choice | undefined)[] {
    const { field, session } = this;
    const offered = offeredAt(field, session) ?? [];
    const stray = strayAt(field, offered, session);
    // A radio button cannot be switched off.
    const mayBeEmpty = (!field.isRequired && !field.isRow) || field.schema.nullable;
    return [...offered, ...(stray ? [stray] : []), ...(mayBeEmpty ? [undefined] : [])];
  }

  protected isChosen(choice: Choice | undefined): boolean {
    const { value, schema } = this.field;
    return choice ? equal(choice.value, value) : value === null && schema.nullable;
  }

  protected choose(choice: Choice | undefined): void {
    this.host.store(exactValueOf(choice));
  }
}

/** A list of unique choices. Ticking adds a row at the end, so the stored order stays. */
export class CheckboxSetEditor extends OptionSetEditor {
  protected readonly inputType = 'checkbox';
  /** Stored values that are not on offer. They stay listed when unticked, so that they can be ticked again. */
  readonly #strays = new Map<string, Choice>();

  override get holdsMembers(): boolean {
    return true;
  }

  get #rows(): Json[] {
    return Array.isArray(this.field.value) ? this.field.value : [];
  }

  protected list(isReplaced: boolean): Choice[] {
    const { translate } = this.session;
    const item = this.field.child(0);
    const offered = offeredAt(item, this.session) ?? [];
    if (item.schema.get('watch')) this.host.engine.watchers.add(this.host);
    if (isReplaced && !focusedIn(this.input)) this.#strays.clear();
    for (const exact of exactItemsOf(this.#rows)) {
      if (indexOfChoice(offered, exact) < 0)
        this.#strays.set(choiceKey(exact.value), {
          ...exact,
          title: translate('notInList', { value: choiceLabel(exact, translate) }),
        });
    }
    return [...offered, ...[...this.#strays.values()].filter((stray) => indexOfChoice(offered, stray) < 0)];
  }

  protected isChosen(choice: Choice | undefined): boolean {
    return this.#rows.some((row) => equal(row, choice?.value));
  }

  protected choose(choice: Choice | undefined, isOn: boolean): void {
    const items = exactItemsOf(this.#rows);
    const kept = items.filter((exact) => !equal(exact.value, choice?.value));
    this.host.edit(spliceRows(0, items.length, isOn ? [...kept, exactValueOf(choice) as Choice] : kept));
  }
}
