import { focusedIn, make, newId, withAttributes } from '../../../dom/elements.js';
import type { EngineSchema } from '../../../engine/engine-types.js';
import { JSONEditor } from '../../../engine/json-editor.js';
import { isComputed, isNumeric, isSecret, isWholeNumber } from '../../../present/field-kinds.js';
import { textWidthOf, type TextWidth } from '../../../present/text-size.js';
import { textOf } from '../../../present/text.js';
import type { RecordField } from '../../../record/field.js';
import { withStoredLineBreaks } from '../../../record/line-breaks.js';
import { readNumber } from '../../../record/numbers.js';
import { notesOf } from '../../../session/notes.js';
import type { ExactValue } from '../../../source/exact-value.js';
import type { FieldHost } from '../field/field-host.js';
import { widgetFrom, type WidgetSize } from '../field/widget.js';
import { onSeveralLines } from './several-lines.js';
import { isAwaitedFromServer, placeholderOf, suggestionsOf, textAttributesOf } from './text-attributes.js';
import { addUnit } from './unit.js';

/** A longer placeholder would be cut off in a narrow input. */
const SHORT_PLACEHOLDER = 14;

/** Text and numbers. A number is typed in a text input, because a number input hides and drops what it cannot read. */
export class TextWidget extends widgetFrom(JSONEditor.defaults.editors.string) {
  /** The `type` of the input, or `textarea`. */
  static inputType(field: RecordField): string {
    if (isSecret(field)) return 'password';
    const isPhoneNumber = field.schema.format === 'tel' && !isComputed(field) && !isNumeric(field);
    return isPhoneNumber ? 'tel' : 'text';
  }

  static override stockSchema(host: FieldHost): EngineSchema {
    return { ...super.stockSchema(host), format: this.inputType(host.field) };
  }

  static override signature(host: FieldHost): string {
    return `${super.signature(host)} ${this.inputType(host.field)}`;
  }

  declare input: HTMLInputElement | HTMLTextAreaElement;
  /** Set by an add-on that reads more than the field does, such as degrees and minutes. */
  readSpecial: ((text: string) => ExactValue | undefined) | undefined;
  readonly #isNumeric = isNumeric(this.field);
  #isTyping = false;
  /** Whether it was edited since it got the focus. Unlike typing, that outlasts a `change` event. */
  #isBeingEdited = false;
  /** The input's text when it was last shown or read. */
  #knownText = '';
  /** What a person last typed. The input then shows how it was read. */
  #typedText = '';
  #notes: string[] | undefined;

  override get size(): WidgetSize {
    return this.width === 'wide' ? 'line' : 'cell';
  }

  /** A table, a list or a number of columns sets the width itself. */
  protected get width(): TextWidth {
    const isSetOutside = this.host.options.bareName ?? this.field.schema.options.grid_columns;
    return isSetOutside ? 'normal' : textWidthOf(this.field);
  }

  override build(): void {
    super.build();
    const { input, field } = this;
    input.readOnly = this.host.isReadOnly;
    input.classList.toggle('secret', isSecret(field));
    withAttributes(input, textAttributesOf(field));
    this.#addSuggestions();
    addUnit(input, field.schema.hints.unit);

    input.addEventListener('input', () => this.onTyping());
    input.addEventListener('blur', () => this.onLeave());
    this.control.addEventListener('focusout', () => {
      this.#isBeingEdited = false;
    });
    // Stored with their breaks, the lines get a textarea. In a number's field they are reported.
    onSeveralLines(input, (text) => {
      this.#isTyping = false;
      this.host.store({ value: text });
    });
  }

  override show(isReplaced: boolean): void {
    super.show(isReplaced);
    // After the whole form is built anew, the input is handed the text that a person was typing.
    const isHandedText = this.input.value !== this.#knownText;
    const mayBeOutdated = this.#isTyping ? isReplaced : isHandedText;
    if (mayBeOutdated) this.#isTyping = focusedIn(this.input) !== undefined && this.readsAsStored();
    if (!this.#isTyping) this.#showStored();
    const placeholder = placeholderOf(this.field, this.session.translate);
    withAttributes(this.input, { placeholder: placeholder || undefined });
    this.input.classList.toggle('narrow', this.width === 'narrow' && placeholder.length <= SHORT_PLACEHOLDER);
    this.input.classList.toggle('awaited', isAwaitedFromServer(this.field));
    if (!this.#notes) this.showNotes();
  }

  override showNotes(): void {
    const before = this.#notes ?? [];
    const all = notesOf(this.field, this.#typedText, this.session);
    // A note may go while a person types, but none comes.
    this.#notes = this.#isBeingEdited ? all.filter((note) => before.includes(note)) : all;
    const text = this.#notes.join(' ');
    if (text !== before.join(' ')) this.theme.setInputNote(this.input, text);
  }

  override change(): void {
    // A form filler may set the text and fire no `input` event.
    if (this.input.value !== this.#knownText) this.onTyping();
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
    const special = this.readSpecial?.(text);
    if (special) return special;
    if (this.#isNumeric) {
      if (!text.trim()) return undefined;
      return readNumber(text, this.session.language, { isWhole: isWholeNumber(this.field) }) ?? { value: text };
    }
    const stored = typeof this.field.value === 'string' ? this.field.value : '';
    return text ? { value: withStoredLineBreaks(stored, text) } : undefined;
  }

  /** Whether the text is one way to write the stored value, as `1.` is for 1. */
  protected readsAsStored(): boolean {
    const typed = this.readInput();
    const stored = this.field.exact;
    if (!typed || !stored) return textOf(typed) === textOf(stored);
    // A record that has been through a page's script has lost its digits.
    return typed.value === stored.value && (stored.digits === undefined || stored.digits === typed.digits);
  }

  protected onTyping(): void {
    this.#isTyping = true;
    this.#isBeingEdited = focusedIn(this.control) !== undefined;
    this.#knownText = this.input.value;
    this.#typedText = this.input.value;
    this.storeInput();
  }

  protected storeInput(): void {
    this.host.store(this.readInput(), true);
  }

  /** Shows how the text was read. */
  protected onLeave(): void {
    if (!this.#isTyping) return;
    this.#isTyping = false;
    this.#showStored();
  }

  #showStored(): void {
    this.showValue(this.field.exact);
    this.#knownText = this.input.value;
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
}
