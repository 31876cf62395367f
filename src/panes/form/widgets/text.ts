import { make, newId, withAttributes } from '../../../dom/elements.js';
import { inputAttributesOf } from '../../../engine/engine-schema.js';
import { JSONEditor } from '../../../engine/json-editor.js';
import { usableDefault } from '../../../record/defaults.js';
import type { RecordField } from '../../../record/field.js';
import { withStoredLineBreaks } from '../../../record/line-breaks.js';
import { readNumber } from '../../../record/numbers.js';
import type { ExactValue } from '../../../source/exact-value.js';
import { isContainer } from '../../../source/json.js';
import { stringify } from '../../../source/stringify.js';
import { bound, type Layout } from '../field/widget.js';

const MOST_SUGGESTIONS = 200;

export function textOf(exact: ExactValue | undefined): string {
  if (!exact || exact.value === null) return '';
  return typeof exact.value === 'string' ? exact.value : stringify(exact);
}

export function isNumeric({ schema }: RecordField): boolean {
  return schema.type === 'number' || schema.type === 'integer';
}

/** The schema's `examples`, and the fixed values of branches that also take other text. */
function suggestionsOf({ schema }: RecordField): string[] {
  const listed = schema.parts
    .flatMap((part) => part.unions ?? [])
    .flatMap(({ branches }) => branches.flatMap((branch) => branch.conjuncts.flatMap((part) => part.constants ?? [])));
  const values = [...[schema.get('examples') ?? []].flat(), ...listed].filter(
    (value) => value !== null && !isContainer(value),
  );
  return [...new Set(values.map(String))].slice(0, MOST_SUGGESTIONS);
}

/** Text and numbers. A number is typed in a text input, because a number input hides and drops what it cannot read. */
export class TextEditor extends bound(JSONEditor.defaults.editors.string) {
  declare input: HTMLInputElement | HTMLTextAreaElement;
  readonly #isNumeric = isNumeric(this.field);
  #isTyping = false;

  override get layout(): Layout {
    return this.schema.format === 'textarea' ? 'line' : 'cell';
  }

  override build(): void {
    super.build();
    const { input, field } = this;
    const attributes = inputAttributesOf(field.schema);
    input.readOnly = this.host.isReadOnly;
    // A phone's number pad has no minus sign.
    const isUnsigned =
      this.#isNumeric && (field.schema.number('minimum') ?? field.schema.number('exclusiveMinimum') ?? -1) >= 0;
    if (isUnsigned || (field.schema.format === 'number' && !this.#isNumeric))
      input.inputMode = field.schema.type === 'integer' ? 'numeric' : 'decimal';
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
    if (!this.#isTyping) this.showValue(this.field.exact);
    const { value, schema } = this.field;
    const given = inputAttributesOf(schema).placeholder ?? schema.options.placeholder;
    const placeholder =
      typeof given === 'string'
        ? given
        : value === undefined && this.input.type !== 'password'
          ? textOf(usableDefault(schema))
          : '';
    withAttributes(this.input, {
      placeholder: (value === null && !schema.nullable && !this.field.isRow ? 'null' : placeholder) || undefined,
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

  protected showValue(exact: ExactValue | undefined): void {
    const text = textOf(exact);
    if (this.input.value !== text) this.input.value = text;
  }

  /** The value for the input's text; nothing empties the field. */
  protected readInput(): ExactValue | undefined {
    const text = this.input.value;
    if (this.#isNumeric) return text.trim() ? (readNumber(text, this.session.language) ?? { value: text }) : undefined;
    const { value } = this.field;
    return text ? { value: withStoredLineBreaks(typeof value === 'string' ? value : '', text) } : undefined;
  }

  protected onTyping(): void {
    this.#isTyping = true;
    this.host.store(this.readInput(), true);
  }

  /** Shows how the text was read. */
  protected onLeave(): void {
    if (!this.#isTyping) return;
    this.#isTyping = false;
    this.showValue(this.field.exact);
  }

  #addSuggestions(): void {
    const suggestions =
      this.input.localName === 'input' && this.input.type !== 'password' ? suggestionsOf(this.field) : [];
    if (!suggestions.length) return;
    const list = withAttributes(make('datalist', '', ...suggestions.map((text) => new Option('', text))), {
      id: newId(),
    });
    this.input.setAttribute('list', list.id);
    this.control.append(list);
  }

  /** An input would run pasted lines together. Stored with their breaks, they get a textarea. */
  #onPaste(event: ClipboardEvent): void {
    const { input, host } = this;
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
    host.store({
      value: input.value.slice(0, input.selectionStart ?? 0) + pasted + input.value.slice(input.selectionEnd ?? 0),
    });
  }
}
