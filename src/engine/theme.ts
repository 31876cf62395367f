import { iconButton } from '../dom/buttons.js';
import { addDescription, removeDescription } from '../dom/descriptions.js';
import { make, newId, withAttributes } from '../dom/elements.js';
import { icon } from '../dom/icons.js';
import { appendLightMarkup } from '../dom/light-markup.js';
import { noteElement } from '../dom/note.js';
import type { EngineBase } from './engine-types.js';
import { JSONEditor } from './json-editor.js';

/**
 * The form's building blocks, by json-editor's theme API. It overrides each method of the stock theme that writes
 * `innerHTML` or a `style` attribute, or that uses a global DOMPurify. The looks are in the element's styles.
 */
export class Theme extends JSONEditor.AbstractTheme {
  readonly #errors = new WeakMap<HTMLElement, HTMLElement>();
  readonly #notes = new WeakMap<HTMLElement, HTMLElement>();

  constructor(jsoneditor: EngineBase) {
    super(jsoneditor, { disable_theme_rules: true });
  }

  /** A fieldset, so that `disabled` reaches every input, those of custom editors too. */
  override getContainer(): HTMLElement {
    return withAttributes(make('fieldset', 'form'), { role: 'none', part: 'form' });
  }

  override getFormInputLabel(text: string, isRequired = false): HTMLElement {
    return withAttributes(make('label', isRequired ? 'label required' : 'label', text), { part: 'label' });
  }

  override getCheckboxLabel(text: string, isRequired = false): HTMLElement {
    return this.getFormInputLabel(text, isRequired);
  }

  override getFormInputField(type: string): HTMLInputElement {
    return withAttributes(make('input'), { type, part: type === 'checkbox' || type === 'radio' ? type : 'input' });
  }

  override getCheckbox(): HTMLInputElement {
    return this.getFormInputField('checkbox');
  }

  override getTextareaInput(): HTMLTextAreaElement {
    return withAttributes(make('textarea'), { part: 'input textarea', rows: 3 });
  }

  override getSelectInput(values: string[] = []): HTMLSelectElement {
    const select = withAttributes(make('select'), { part: 'input select' });
    this.setSelectOptions(select, values);
    return select;
  }

  override setSelectOptions(select: HTMLSelectElement, values: string[], titles: string[] = []): void {
    select.replaceChildren(...values.map((value, index) => new Option(titles[index] ?? value, value)));
  }

  override getDescription(text: string): HTMLElement {
    const description = withAttributes(make('div', 'description'), { id: newId(), part: 'description' });
    appendLightMarkup(description, text);
    return description;
  }

  /** A button that shows and hides a note, which is its `note`. */
  override getInfoButton(text: string, label = text): HTMLElement & { note: HTMLElement } {
    const note = make('div', 'info-text');
    appendLightMarkup(note, text);
    const toggle = (isOpen: boolean): void => {
      note.hidden = !isOpen;
      button.setAttribute('aria-expanded', String(isOpen));
    };
    const button = iconButton('info', label, () => toggle(Boolean(note.hidden)));
    toggle(false);
    return Object.assign(button, { note });
  }

  override getFormControl(
    label: HTMLElement | undefined,
    input: HTMLElement,
    description?: HTMLElement,
    info?: HTMLElement & { note?: HTMLElement },
  ): HTMLElement {
    input.id ||= newId();
    label?.setAttribute('for', input.id);
    if (description?.id) input.setAttribute('aria-describedby', description.id);
    const isCheckbox = (input as HTMLInputElement).type === 'checkbox';
    if (isCheckbox)
      return make('div', 'control check', make('div', 'line', input, label, info), info?.note, description);
    const caption = info ? make('div', 'caption', label, info) : label;
    return make('div', 'control', caption, info?.note, make('div', 'line', input), description);
  }

  override getErrorMessage(text: string): HTMLElement {
    return withAttributes(make('div', 'error', icon('alert'), make('span', '', text)), { id: newId(), part: 'error' });
  }

  /** Shows a message after `anchor`, and ties it to the input for screen readers. */
  override addInputError(input: HTMLElement, text: string, anchor: Element = input.closest('.line') ?? input): void {
    this.removeInputError(input);
    const message = this.getErrorMessage(text);
    this.#errors.set(input, message);
    anchor.after(message);
    addDescription(input, message);
    if (input.matches('input, select, textarea, [role="radiogroup"]')) input.setAttribute('aria-invalid', 'true');
  }

  override removeInputError(input: HTMLElement): void {
    const message = this.#errors.get(input);
    if (!message) return;
    this.#errors.delete(input);
    message.remove();
    removeDescription(input, message);
    input.removeAttribute('aria-invalid');
  }

  /** Shows a doubt below an input, or with no text takes it away. */
  setInputNote(input: HTMLElement, text: string): void {
    const before = this.#notes.get(input);
    before?.remove();
    if (before) removeDescription(input, before);
    if (!text) return;
    const note = withAttributes(noteElement(text), { id: newId() });
    this.#notes.set(input, note);
    (this.#errors.get(input) ?? input.closest('.line') ?? input).after(note);
    addDescription(input, note);
  }

  override getHiddenLabel(text: string): HTMLElement {
    return make('label', 'unseen', text);
  }

  override getHiddenText(text: string): HTMLElement {
    return make('span', 'unseen', text);
  }

  override visuallyHidden(element: HTMLElement | undefined): void {
    element?.classList.add('unseen');
  }

  override getOptInCheckbox(name: string): Record<string, HTMLElement> {
    const checkbox = this.getCheckbox();
    const label = make('label', '', checkbox, this.getHiddenText(name));
    return { checkbox, label, container: label };
  }

  override getTabHolder(): HTMLElement {
    return make('div', '', make('div', 'tabs'), make('div', 'content'));
  }

  override getTopTabHolder(): HTMLElement {
    return this.getTabHolder();
  }

  override getUploadPreview(file: { name: string }, uploadButton: HTMLElement): HTMLElement {
    return make('div', '', file.name, uploadButton);
  }

  override cleanText(text: string): string {
    return text;
  }
}
