import { make, newId, withAttributes } from '../../../dom/elements.js';
import { inputAttributesOf } from '../../../engine/engine-schema.js';
import type { EngineSchema } from '../../../engine/engine-types.js';
import { JSONEditor } from '../../../engine/json-editor.js';
import { isComputed, isNumeric } from '../../../present/field-kinds.js';
import { textOf } from '../../../present/text.js';
import { usableDefault } from '../../../record/defaults.js';
import type { RecordField } from '../../../record/field.js';
import { withStoredLineBreaks } from '../../../record/line-breaks.js';
import { readNumber } from '../../../record/numbers.js';
import type { ResolvedSchema } from '../../../schema/resolved-schema.js';
import type { ExactValue } from '../../../source/exact-value.js';
import { isContainer } from '../../../source/json.js';
import type { FieldHost } from '../field/field-host.js';
import { widgetFrom } from '../field/widget.js';

const MOST_SUGGESTIONS = 200;
const INPUT_TYPES = new Map<string | undefined, string>([
  ['email', 'email'],
  ['url', 'url'],
  ['uri', 'url'],
  ['tel', 'tel'],
  ['password', 'password'],
]);

/** The schema's `examples`, and the fixed values of branches that also take other text. */
function suggestionsOf(schema: ResolvedSchema): string[] {
  const examples = [schema.get('examples') ?? []].flat();
  const branches = schema.parts.flatMap((part) => part.unions ?? []).flatMap((union) => union.branches);
  const constants = branches.flatMap((branch) => branch.conjuncts).flatMap((part) => part.constants ?? []);
  const plainValues = [...examples, ...constants].filter((value) => value !== null && !isContainer(value));
  return [...new Set(plainValues.map(String))].slice(0, MOST_SUGGESTIONS);
}

/** The keyboard that a phone shows. Its number pad has no minus sign, so that is only for numbers that need none. */
function inputModeOf(field: RecordField): string | undefined {
  const { schema } = field;
  const least = schema.number('minimum') ?? schema.number('exclusiveMinimum') ?? -Infinity;
  const takesOnlyDigits = isNumeric(field) ? least >= 0 : schema.format === 'number';
  if (!takesOnlyDigits) return undefined;
  return schema.type === 'integer' ? 'numeric' : 'decimal';
}

/** Text and numbers. A number is typed in a text input, because a number input hides and drops what it cannot read. */
export class TextWidget extends widgetFrom(JSONEditor.defaults.editors.string) {
  /** The `type` of the input, or `textarea`. */
  static inputType(field: RecordField): string {
    const { schema, value } = field;
    if (isComputed(field) || isNumeric(field)) return 'text';
    // An email or URL input would drop the spaces around the text.
    const hasOuterSpaces = typeof value === 'string' && value !== value.trim();
    if (hasOuterSpaces && schema.format !== 'password') return 'text';
    return INPUT_TYPES.get(schema.format) ?? 'text';
  }

  static override stockSchema(host: FieldHost): EngineSchema {
    return { ...super.stockSchema(host), format: this.inputType(host.field) };
  }

  static override signature(host: FieldHost): string {
    return `${super.signature(host)} ${this.inputType(host.field)}`;
  }

  declare input: HTMLInputElement | HTMLTextAreaElement;
  readonly #isNumeric = isNumeric(this.field);
  #isTyping = false;

  override build(): void {
    super.build();
    const { input, field } = this;
    input.readOnly = this.host.isReadOnly;
    withAttributes(input, {
      inputmode: inputModeOf(field),
      dir: this.#isNumeric ? undefined : 'auto',
      autocomplete: input.type === 'password' ? 'new-password' : undefined,
      ...inputAttributesOf(field.schema),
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
    withAttributes(this.input, { placeholder: this.#placeholder() || undefined });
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
    if (this.#isNumeric) {
      if (!text.trim()) return undefined;
      return readNumber(text, this.session.language) ?? { value: text };
    }
    const stored = typeof this.field.value === 'string' ? this.field.value : '';
    return text ? { value: withStoredLineBreaks(stored, text) } : undefined;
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

  #placeholder(): string {
    const { value, schema, isRow } = this.field;
    // An invalid `null` would otherwise look like an empty field with a puzzling error.
    if (value === null && !schema.nullable && !isRow) return 'null';
    const given = inputAttributesOf(schema).placeholder ?? schema.options.placeholder;
    if (typeof given === 'string') return given;
    const showsDefault = value === undefined && this.input.type !== 'password';
    return showsDefault ? textOf(usableDefault(schema)) : '';
  }

  #addSuggestions(): void {
    const takesSuggestions = this.input.localName === 'input' && this.input.type !== 'password';
    const suggestions = takesSuggestions ? suggestionsOf(this.field.schema) : [];
    if (!suggestions.length) return;
    const list = make('datalist', '', ...suggestions.map((text) => new Option('', text)));
    list.id = newId();
    this.input.setAttribute('list', list.id);
    this.control.append(list);
  }

  /** An input would run pasted lines together. Stored with their breaks, they get a textarea. */
  #onPaste(event: ClipboardEvent): void {
    const { input } = this;
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    const takesText = input.type === 'text' && !input.readOnly && !this.#isNumeric;
    const hasSeveralLines = /[\r\n]/.test(pasted.trim());
    if (event.defaultPrevented || !takesText || !hasSeveralLines) return;
    event.preventDefault();
    this.#isTyping = false;
    const before = input.value.slice(0, input.selectionStart ?? 0);
    const after = input.value.slice(input.selectionEnd ?? 0);
    this.host.store({ value: before + pasted + after });
  }
}
