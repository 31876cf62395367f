import { usableDefault } from '../../record/defaults.js';
import { readNumber } from '../../record/numbers.js';
import type { Place } from '../../record/place.js';
import { isContainer } from '../../source/json.js';
import type { Cell } from '../../source/spelling.js';
import { stringify } from '../../source/stringify.js';
import { make, newId, withAttributes } from '../dom.js';
import { inputAttributesOf } from '../engine-schema.js';
import { JSONEditor } from '../json-editor.js';
import { bound, type Layout } from './bound.js';
import { withStoredLineBreaks } from './line-breaks.js';

const MOST_SUGGESTIONS = 200;

export function textOf(cell: Cell | undefined): string {
  if (!cell || cell.value === null) return '';
  return typeof cell.value === 'string' ? cell.value : stringify(cell);
}

export function isNumeric({ shape }: Place): boolean {
  return shape.type === 'number' || shape.type === 'integer';
}

/** The schema's `examples`, and the fixed values of branches that also take other text. */
function suggestionsOf({ shape }: Place): string[] {
  const listed = shape.parts
    .flatMap((part) => part.unions ?? [])
    .flatMap(({ branches }) => branches.flatMap((branch) => branch.conjuncts.flatMap((part) => part.constants ?? [])));
  const values = [...[shape.get('examples') ?? []].flat(), ...listed].filter(
    (value) => value !== null && !isContainer(value),
  );
  return [...new Set(values.map(String))].slice(0, MOST_SUGGESTIONS);
}

/** Text and numbers. A number is typed in a text input, because a number input hides and drops what it cannot read. */
export class TextEditor extends bound(JSONEditor.defaults.editors.string) {
  declare input: HTMLInputElement | HTMLTextAreaElement;
  readonly #isNumeric = isNumeric(this.place);
  #isTyping = false;

  override get layout(): Layout {
    return this.schema.format === 'textarea' ? 'line' : 'cell';
  }

  override build(): void {
    super.build();
    const { input, place } = this;
    const attributes = inputAttributesOf(place.shape);
    input.readOnly = this.field.isReadOnly;
    // A phone's number pad has no minus sign.
    const isUnsigned =
      this.#isNumeric && (place.shape.number('minimum') ?? place.shape.number('exclusiveMinimum') ?? -1) >= 0;
    if (isUnsigned || (place.shape.format === 'number' && !this.#isNumeric))
      input.inputMode = place.shape.type === 'integer' ? 'numeric' : 'decimal';
    withAttributes(input, {
      dir: this.#isNumeric ? undefined : 'auto',
      autocomplete: input.type === 'password' ? 'new-password' : undefined,
      ...attributes,
    });
    this.#addSuggestions();

    input.addEventListener('input', () => this.onTyping());
    input.addEventListener('blur', () => this.onLeave());
    input.addEventListener('paste', (event) => this.#onPaste(event as ClipboardEvent));
  }

  override show(isReplaced: boolean): void {
    super.show(isReplaced);
    if (isReplaced) this.#isTyping = false;
    if (!this.#isTyping) this.showValue(this.place.cell);
    const { value, shape } = this.place;
    const given = inputAttributesOf(shape).placeholder ?? shape.options.placeholder;
    const placeholder =
      typeof given === 'string'
        ? given
        : value === undefined && this.input.type !== 'password'
          ? textOf(usableDefault(shape))
          : '';
    withAttributes(this.input, {
      placeholder: (value === null && !shape.nullable && !this.place.isRow ? 'null' : placeholder) || undefined,
    });
  }

  override change(): void {
    this.onLeave();
    this.session.finishTyping();
  }

  /** The stock method strips what looks like markup. */
  sanitize(text: string): string {
    return text;
  }

  protected showValue(cell: Cell | undefined): void {
    const text = textOf(cell);
    if (this.input.value !== text) this.input.value = text;
  }

  /** The value for the input's text; nothing empties the field. */
  protected readInput(): Cell | undefined {
    const text = this.input.value;
    if (this.#isNumeric) return text.trim() ? (readNumber(text, this.session.language) ?? { value: text }) : undefined;
    const { value } = this.place;
    return text ? { value: withStoredLineBreaks(typeof value === 'string' ? value : '', text) } : undefined;
  }

  protected onTyping(): void {
    this.#isTyping = true;
    this.field.store(this.readInput(), true);
  }

  /** Shows how the text was read. */
  protected onLeave(): void {
    if (!this.#isTyping) return;
    this.#isTyping = false;
    this.showValue(this.place.cell);
  }

  #addSuggestions(): void {
    const suggestions =
      this.input.localName === 'input' && this.input.type !== 'password' ? suggestionsOf(this.place) : [];
    if (!suggestions.length) return;
    const list = withAttributes(make('datalist', '', ...suggestions.map((text) => new Option('', text))), {
      id: newId(),
    });
    this.input.setAttribute('list', list.id);
    this.control.append(list);
  }

  /** An input would run pasted lines together. Stored with their breaks, they get a textarea. */
  #onPaste(event: ClipboardEvent): void {
    const { input, field } = this;
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    if (
      event.defaultPrevented ||
      input.type !== 'text' ||
      input.readOnly ||
      this.#isNumeric ||
      !/[\r\n]/.test(pasted.trim())
    )
      return;
    event.preventDefault();
    this.#isTyping = false;
    field.store({
      value: input.value.slice(0, input.selectionStart ?? 0) + pasted + input.value.slice(input.selectionEnd ?? 0),
    });
  }
}
