import type { RichTextTranslate } from '../../locales/features/rich-text.js';
import { indexAfterKey } from '../arrow-keys.js';
import { iconButton } from '../buttons.js';
import { make, withAttributes } from '../elements.js';
import { hasCommandKey } from '../platform.js';
import { FORMAT_BUTTONS, isShortcutFor } from './format-buttons.js';
import { LinkForm } from './link-form.js';
import type { Format, Formattable } from './types.js';

const IS_APPLE = hasCommandKey();

export interface ToolbarSettings {
  target: Formattable;
  /** Where a person types, and so where the shortcuts work. */
  input: HTMLElement;
  /** The formats that this markup does not have. */
  without: readonly Format[];
  translate: RichTextTranslate;
}

/** The buttons above a rich text. Tab stops at one of them, and the arrow keys lead to the others. */
export class FormatToolbar {
  readonly element = withAttributes(make('div', 'format-bar'), { role: 'toolbar', part: 'format-toolbar' });
  readonly linkForm: LinkForm;
  readonly #buttons = new Map<Format, HTMLButtonElement>();

  constructor(private readonly settings: ToolbarSettings) {
    const { target, input, without, translate } = settings;
    this.linkForm = new LinkForm(target, translate);
    const formats = (Object.keys(FORMAT_BUTTONS) as Format[]).filter((format) => !without.includes(format));
    for (const format of formats) this.#buttons.set(format, this.#createButton(format));
    this.element.append(...this.#buttons.values());
    this.#setTabStop();

    // A click leaves the focus, and with it the selection, in the text.
    this.element.addEventListener('mousedown', (event) => event.preventDefault());
    this.element.addEventListener('focusin', (event) => this.#setTabStop(event.target));
    this.element.addEventListener('keydown', (event) => this.#onArrowKey(event));
    input.addEventListener('keydown', (event) => this.#onShortcut(event));
    input.addEventListener('focus', () => this.linkForm.close());
  }

  /** Adds a button of another kind at the end. */
  add(button: HTMLButtonElement): void {
    this.element.append(button);
    this.#setTabStop();
  }

  setName(fieldName: string): void {
    withAttributes(this.element, { 'aria-label': this.settings.translate('formatting', { name: fieldName }) });
  }

  setEnabled(isEnabled: boolean): void {
    for (const button of this.#buttons.values()) button.disabled = !isEnabled;
    this.linkForm.close();
    this.#setTabStop();
    this.update();
  }

  /** Shows which formats the selection has. */
  update(): void {
    for (const [format, button] of this.#buttons) {
      withAttributes(button, { 'aria-pressed': String(!button.disabled && this.settings.target.isActive(format)) });
    }
  }

  #createButton(format: Format): HTMLButtonElement {
    const { label, key, withShift, strokes, startsGroup = false } = FORMAT_BUTTONS[format];
    const name = this.settings.translate(label);
    const button = iconButton('add', name, () => this.#run(format));
    button.querySelector('path')?.setAttribute('d', strokes);
    button.classList.replace('add', `format-${format}`);
    button.classList.toggle('starts-group', startsGroup);
    const keys = withShift ? `Shift+${key}` : key;
    return withAttributes(button, {
      title: `${name} (${IS_APPLE ? '⌘' : 'Ctrl+'}${keys})`,
      'aria-keyshortcuts': `${IS_APPLE ? 'Meta' : 'Control'}+${keys}`,
      'aria-pressed': 'false',
    });
  }

  #run(format: Format): void {
    if (format === 'link') return this.linkForm.open();
    const { target } = this.settings;
    target.focus();
    target.toggle(format);
    this.update();
  }

  #enabledButtons(): HTMLButtonElement[] {
    return [...this.element.querySelectorAll('button')].filter((button) => !button.disabled);
  }

  #setTabStop(stop: EventTarget | null | undefined = this.#enabledButtons()[0]): void {
    for (const button of this.element.querySelectorAll('button')) button.tabIndex = button === stop ? 0 : -1;
  }

  #onArrowKey(event: KeyboardEvent): void {
    const buttons = this.#enabledButtons();
    const index = buttons.indexOf(event.target as HTMLButtonElement);
    const next = indexAfterKey(event.key, this.element, index, buttons.length);
    if (next === undefined) return;
    event.preventDefault();
    buttons[next]?.focus();
  }

  #onShortcut(event: KeyboardEvent): void {
    const hasModifier = IS_APPLE ? event.metaKey : event.ctrlKey;
    if (!hasModifier || event.isComposing) return;
    for (const [format, button] of this.#buttons) {
      if (button.disabled || !isShortcutFor(FORMAT_BUTTONS[format], event)) continue;
      event.preventDefault();
      this.#run(format);
    }
  }
}
