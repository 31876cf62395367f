import { spliceRows } from '../../record/operations.js';
import { choiceKey, type Choice } from '../../schema/choices.js';
import { equal, type Json } from '../../source/json.js';
import type { Path } from '../../source/path.js';
import { cellsOf } from '../../source/spelling.js';
import { choiceLabel } from '../../validate/labels.js';
import { focusedIn, make, newId, withAttributes } from '../dom.js';
import { JSONEditor } from '../json-editor.js';
import { bound, type Layout } from './bound.js';
import { indexOfChoice, offeredAt, strayAt } from './offered.js';
import { cellOf } from './select.js';

/** All choices in view, each with a radio button or a checkbox. */
abstract class OptionSetEditor extends bound(JSONEditor.AbstractEditor) {
  protected abstract readonly inputType: 'radio' | 'checkbox';
  /** `undefined` is the option of choosing nothing. */
  protected listed: (Choice | undefined)[] = [];
  protected boxes: HTMLInputElement[] = [];
  #look = '';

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
    const { say } = this.session;
    this.listed = this.list(isReplaced);
    const labels = this.listed.map((choice) => (choice ? choiceLabel(choice, say) : say('none')));
    if (JSON.stringify(labels) !== this.#look) this.#drawBoxes(labels);
    this.boxes.forEach((box, index) => (box.checked = this.isChosen(this.listed[index])));
  }

  override find(path: Path): HTMLElement | undefined {
    const { value } = this.field.current().at(path.slice(this.field.path.length));
    return (
      this.boxes[this.listed.findIndex((choice) => choice && equal(choice.value, value))] ??
      this.boxes.find((box) => box.checked) ??
      this.boxes[0]
    );
  }

  #drawBoxes(labels: string[]): void {
    const focused = this.boxes.indexOf(focusedIn(this.input) as HTMLInputElement);
    this.#look = JSON.stringify(labels);
    this.boxes = labels.map((_, index) => {
      const box = Object.assign(this.theme.getFormInputField(this.inputType), {
        name: this.input.id,
        disabled: this.field.isReadOnly,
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
    const { place, session } = this;
    const offered = offeredAt(place, session) ?? [];
    const stray = strayAt(place, offered, session);
    // A radio button cannot be switched off.
    const mayBeEmpty = (!place.isRequired && !place.isRow) || place.shape.nullable;
    return [...offered, ...(stray ? [stray] : []), ...(mayBeEmpty ? [undefined] : [])];
  }

  protected isChosen(choice: Choice | undefined): boolean {
    const { value, shape } = this.place;
    return choice ? equal(choice.value, value) : value === null && shape.nullable;
  }

  protected choose(choice: Choice | undefined): void {
    this.field.store(cellOf(choice));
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
    return Array.isArray(this.place.value) ? this.place.value : [];
  }

  protected list(isReplaced: boolean): Choice[] {
    const { say } = this.session;
    const item = this.place.child(0);
    const offered = offeredAt(item, this.session) ?? [];
    if (item.shape.get('watch')) this.field.engine.watchers.add(this.field);
    if (isReplaced && !focusedIn(this.input)) this.#strays.clear();
    for (const cell of cellsOf(this.#rows)) {
      if (indexOfChoice(offered, cell) < 0)
        this.#strays.set(choiceKey(cell.value), {
          ...cell,
          title: say('notInList', { value: choiceLabel(cell, say) }),
        });
    }
    return [...offered, ...[...this.#strays.values()].filter((stray) => indexOfChoice(offered, stray) < 0)];
  }

  protected isChosen(choice: Choice | undefined): boolean {
    return this.#rows.some((row) => equal(row, choice?.value));
  }

  protected choose(choice: Choice | undefined, isOn: boolean): void {
    const cells = cellsOf(this.#rows);
    const kept = cells.filter((cell) => !equal(cell.value, choice?.value));
    this.field.edit(spliceRows(0, cells.length, isOn ? [...kept, cellOf(choice) as Choice] : kept));
  }
}
