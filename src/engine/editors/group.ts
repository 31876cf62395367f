import { startingValue } from '../../record/defaults.js';
import { set } from '../../record/operations.js';
import { keywordOf } from '../../schema/node.js';
import type { Shape } from '../../schema/shape.js';
import { own } from '../../source/json.js';
import type { Path, Step } from '../../source/path.js';
import { textButton } from '../buttons.js';
import { make, withAttributes } from '../dom.js';
import { Field } from '../field.js';
import { keyInput } from '../key-input.js';
import { Run } from '../lazy/run.js';
import { weightOf } from '../lazy/weight.js';
import { SectionEditor } from './section.js';

/** Any number of columns up to four divides it. */
const CELLS_PER_BLOCK = 12;
const SHORT_TITLE = 22;

function columnsOf(shape: Shape, key: string): number | undefined {
  const columns = own(keywordOf(shape.child(key).nodes, 'options'), 'grid_columns');
  return typeof columns === 'number' ? Math.min(12, Math.max(1, Math.round(columns))) : undefined;
}

/** How a group's fields are set out: on twelve columns, as a tight block of checkboxes, or in as many columns as fit. */
function arrangementOf(shape: Shape): string {
  const sample = [...shape.keys].slice(0, 60);
  if (sample.some((key) => columnsOf(shape, key))) return 'twelve';
  const checkboxes = sample.map((key) => shape.child(key).shapeOf(undefined)).filter((child) => child.isCheckbox);
  const isTight =
    checkboxes.length > 2 &&
    checkboxes.length >= sample.length - 2 &&
    checkboxes.every((child) => (child.title?.length ?? 0) <= SHORT_TITLE && !child.get('description'));
  return isTight ? 'tight' : 'flow';
}

/** An object: the schema's fields, then the keys that it does not name. */
export class GroupEditor extends SectionEditor {
  readonly #grid = make('div', 'fields');
  #run: Run<Field> | undefined;
  #shape: Shape | undefined;
  #keys: string[] = [];
  /** The keys that the schema does not name. One stays when its input is emptied, until it is removed. */
  #freeKeys: string[] = [];
  #adder: HTMLElement | undefined;
  #optionalButton: HTMLElement | undefined;
  #hidesOptional = this.field.option('display_required_only') === true;

  override destroy(): void {
    this.#run?.destroy();
    super.destroy();
  }

  protected buildBody(): void {
    const { field } = this;
    this.body.append(this.#grid);
    const weight = (index: number): number =>
      weightOf(this.place.shape.child(this.#keys[index] as string), own(this.place.value, this.#keys[index] as string));
    const isFlat = (): boolean => this.#keys.slice(0, CELLS_PER_BLOCK).every((_, index) => weight(index) === 1);
    this.#run = new Run(this.#grid, field.engine.painter, {
      weight,
      create: (index) => this.#createField(this.#keys[index] as string),
      createGap: () => withAttributes(make('div', 'gap'), { 'aria-hidden': true }),
      get blockSize() {
        return isFlat() ? CELLS_PER_BLOCK : 1;
      },
    });
  }

  protected showBody(isReplaced: boolean): void {
    const { place } = this;
    const { shape } = place;
    const run = this.#run as Run<Field>;
    const kept = isReplaced ? [] : this.#freeKeys.filter((key) => !shape.keys.has(key) && !shape.dormantKeys.has(key));
    const freeKeys = [...new Set([...kept, ...place.extraKeys])];
    const isSame =
      shape === this.#shape &&
      !this.#hidesOptional &&
      freeKeys.length === this.#keys.length - shape.keys.size &&
      freeKeys.every((key, index) => key === this.#keys[shape.keys.size + index]);
    this.#freeKeys = freeKeys;
    if (!isSame) this.#arrange();
    for (const field of run.items.values()) field.updateFrom(place);
  }

  protected findMember(step: Step, path: Path, reveal: boolean): HTMLElement | undefined {
    const key = String(step);
    if (reveal && !this.#keys.includes(key)) {
      const { shape } = this.place;
      if (shape.keys.has(key)) this.#hidesOptional = false;
      else if (shape.takesFreeKeys && shape.allows(key) && !shape.dormantKeys.has(key)) this.#freeKeys.push(key);
      this.#arrange();
    }
    const index = this.#keys.indexOf(key);
    return (reveal ? this.#run?.reveal(index) : this.#run?.items.get(index))?.find(path, reveal);
  }

  protected override ownTarget(): HTMLElement | undefined {
    return this.#adder?.querySelector('input') ?? super.ownTarget();
  }

  #arrange(): void {
    const { shape, value } = this.place;
    const run = this.#run as Run<Field>;
    const before = this.#keys;
    const wasShown = new Set(before);
    const declared = [...shape.keys].filter(
      (key) => !this.#hidesOptional || shape.required.has(key) || wasShown.has(key) || own(value, key) !== undefined,
    );
    this.#keys = [...declared, ...this.#freeKeys];
    if (shape !== this.#shape) this.#grid.dataset.arrangement = arrangementOf(shape);
    this.#shape = shape;

    const indexes = new Map(run.items.size ? this.#keys.map((key, index) => [key, index]) : []);
    // A key that passes between declared and free needs other buttons, and so a new field.
    const isStillFree = (index: number): boolean =>
      Boolean(run.items.get(index)?.setting.onKeyChange) === !shape.keys.has(before[index] as string);
    const moves = new Map(
      [...run.items.keys()].filter(isStillFree).map((index) => [index, indexes.get(before[index] as string)]),
    );
    run.arrange(this.#keys.length, (index) => moves.get(index));
    this.#showButtons(declared.length < shape.keys.size);
  }

  #createField(key: string): Field {
    const group = this.field.current();
    const onKeyChange = group.shape.keys.has(key)
      ? undefined
      : (from: string, to: string | undefined): void => this.#onKeyChange(from, to);
    const field = new Field(this.field.engine, group.child(key), { parent: this, onKeyChange });
    if (this.#grid.dataset.arrangement === 'twelve')
      field.element.style.setProperty('--columns', String(columnsOf(group.shape, key) ?? 12));
    return field;
  }

  #onKeyChange(from: string, to: string | undefined): void {
    this.#freeKeys = this.#freeKeys.flatMap((key) => (key === from ? (to ?? []) : key));
  }

  #showButtons(hasHiddenFields: boolean): void {
    const { field, place } = this;
    const { say } = this.session;
    const takesKeys =
      place.shape.type === 'object' &&
      place.shape.takesFreeKeys &&
      !place.shape.forks.some(({ index }) => index < 0) &&
      !field.isReadOnly &&
      field.option('disable_properties') !== true;
    if (takesKeys)
      this.#adder ??= this.body.appendChild(
        keyInput(field, { label: say('newKey'), action: say('addKey') }, (key) => this.#addKey(key)),
      );
    else this.#adder = void this.#adder?.remove();
    if (hasHiddenFields)
      this.#optionalButton ??= this.body.appendChild(
        textButton(say('showOptional'), () => this.#showOptional(), 'add'),
      );
    else this.#optionalButton = void this.#optionalButton?.remove();
  }

  #showOptional(): void {
    const first = [...this.place.shape.keys].find((key) => !this.#keys.includes(key)) as string;
    this.field.engine.focusAt([...this.field.path, first]);
  }

  #addKey(key: string): void {
    const path = [...this.field.path, key];
    const start = startingValue(this.place.shape.child(key));
    if (start) this.session.edit(path, set(start));
    this.field.engine.focusAt(path);
  }
}
