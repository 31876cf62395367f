import { textButton } from '../../../dom/buttons.js';
import { focusedIn, make, newId, setText, withAttributes } from '../../../dom/elements.js';
import { richTextStyles } from '../../../dom/rich-text/rich-text.styles.js';
import { FormatToolbar } from '../../../dom/rich-text/toolbar.js';
import { formatToolbarStyles } from '../../../dom/rich-text/toolbar.styles.js';
import type { CreateRichEditor, RichEditor } from '../../../dom/rich-text/types.js';
import { richTextTexts } from '../../../locales/features/rich-text.js';
import { textOf } from '../../../present/text.js';
import type { EditingSession } from '../../../session/session.js';
import type { FieldHost } from '../field/field-host.js';
import type { WidgetClass } from '../field/widget.js';
import { markupStyles } from './markup.styles.js';
import { isTableCell } from './table-cell.js';
import { TextareaWidget } from './textarea.js';

/** What the form says of the textarea holds for the editor too. */
const MIRRORED_ATTRIBUTES = ['aria-label', 'aria-describedby', 'aria-invalid', 'aria-required', 'dir', 'spellcheck'];

let createRichEditor: CreateRichEditor;

/** Where a person last was in a rich text. It outlasts the widget, as a page may have the form built anew at any key. */
const lastPlaces = new WeakMap<EditingSession, { pointer: string; cursor: number; isInSource: boolean }>();

/** HTML or BBCode as it will look, with a switch to its source. The textarea is there all the time. */
class RichTextWidget extends TextareaWidget {
  static override readonly styles = [markupStyles, formatToolbarStyles, richTextStyles];

  /** A disabled fieldset does not reach an editable element. */
  static override signature(host: FieldHost): string {
    return `${super.signature(host)} ${host.form.isDisabled}`;
  }

  readonly #translate = richTextTexts(this.session.translate);
  readonly #isLocked = this.host.isReadOnly || this.form.isDisabled;
  readonly #status = withAttributes(make('div', 'note rich-status'), { role: 'status' });
  readonly #switch = textButton(this.#translate('showSource'), () => this.#toggleSource());
  /** A table's cell has room only for the textarea. */
  #parts: { editor: RichEditor; toolbar: FormatToolbar } | undefined;
  /** `forced`: the source is shown because the editor could not show the text. */
  #mode: 'visual' | 'source' | 'forced' | undefined;

  get #shownInput(): HTMLElement {
    return this.#parts && this.#mode === 'visual' ? this.#parts.editor.element : this.input;
  }

  override build(): void {
    super.build();
    this.input.classList.add('source');
    if (isTableCell(this.host)) return;
    const editor = this.#createEditor();
    const without = this.field.schema.format === 'bbcode' ? (['heading'] as const) : [];
    const toolbar = new FormatToolbar({ target: editor, input: editor.element, without, translate: this.#translate });
    toolbar.add(this.#switch);
    const preview = withAttributes(make('div', '', editor.element), { part: 'preview' });
    const frame = make('div', 'rich-frame', toolbar.element, toolbar.linkForm.element, preview);
    this.input.replaceWith(frame);
    frame.append(this.input, this.#status);
    this.label?.addEventListener('click', () => this.#shownInput.focus());
    this.#parts = { editor, toolbar };
  }

  override show(isReplaced: boolean): void {
    super.show(isReplaced);
    const staysInSource = this.#mode === 'source' || (this.#mode === 'forced' && !isReplaced);
    if (!this.#mode) this.#showFirst();
    else if (!staysInSource) this.#showVisual();
    this.#parts?.toolbar.setName(this.host.name);
    this.#mirrorAttributes();
  }

  override showMessage(text: string): void {
    super.showMessage(text);
    this.#mirrorAttributes();
  }

  override showNotes(): void {
    super.showNotes();
    this.#mirrorAttributes();
  }

  override find(): HTMLElement | undefined {
    return this.form.isDisabled ? undefined : this.#shownInput;
  }

  override destroy(): void {
    this.#parts?.editor.destroy();
    super.destroy();
  }

  #createEditor(): RichEditor {
    const format = this.field.schema.format as string;
    const editor = createRichEditor({
      format,
      isReadOnly: this.#isLocked,
      onEdit: (source, isTyping) => this.#store(source, isTyping),
      onUpdate: () => {
        this.#parts?.toolbar.update();
        this.#rememberPlace();
      },
      onImagesLeftOut: () => setText(this.#status, this.#translate('imagesLeftOut')),
    });
    const { element } = editor;
    element.classList.add('rich-text');
    element.classList.toggle('lines', format === 'bbcode');
    element.addEventListener('blur', () => setText(this.#status, ''));
    if (this.label) this.label.id ||= newId();
    withAttributes(element, {
      role: 'textbox',
      part: 'input rich-text',
      tabindex: !this.form.isDisabled && 0,
      'aria-multiline': true,
      'aria-labelledby': this.host.options.bareName ? undefined : this.label?.id,
      'aria-readonly': this.host.isReadOnly,
      'aria-disabled': this.form.isDisabled,
    });
    return editor;
  }

  #store(source: string, isTyping: boolean): void {
    if (!isTyping) this.session.finishTyping();
    this.host.store(source ? { value: source } : undefined, true);
    if (!isTyping) this.session.finishTyping();
  }

  #toggleSource(): void {
    if (this.#mode === 'visual') this.#setMode('source');
    else this.#showVisual();
    this.#shownInput.focus();
    this.#rememberPlace();
  }

  #rememberPlace(): void {
    const cursor = this.#parts?.editor.cursor ?? 0;
    lastPlaces.set(this.session, { pointer: this.host.pointer, cursor, isInSource: this.#mode === 'source' });
  }

  #showFirst(): void {
    const lastPlace = lastPlaces.get(this.session);
    const place = lastPlace?.pointer === this.host.pointer ? lastPlace : undefined;
    this.#showVisual(place?.cursor ?? 0);
    if (place?.isInSource) this.#setMode('source');
  }

  #showVisual(cursor?: number): void {
    if (!this.#parts) return;
    const isShown = this.#parts.editor.show(textOf(this.field.exact), cursor);
    this.#setMode(isShown ? 'visual' : 'forced');
    this.#parts.toolbar.update();
  }

  #setMode(mode: 'visual' | 'source' | 'forced'): void {
    if (!this.#parts || mode === this.#mode) return;
    const { editor, toolbar } = this.#parts;
    const hadFocus = focusedIn(this.#shownInput) !== undefined;
    const isVisual = mode === 'visual';
    this.#mode = mode;
    editor.element.hidden = !isVisual;
    this.input.hidden = isVisual;
    // What looks for a field's first input passes over a disabled one.
    this.input.disabled = isVisual;
    this.#switch.setAttribute('aria-pressed', String(!isVisual));
    toolbar.setEnabled(isVisual && !this.#isLocked);
    setText(this.#status, mode === 'forced' ? this.#translate('onlyAsSource') : '');
    if (hadFocus) this.#shownInput.focus();
  }

  #mirrorAttributes(): void {
    const element = this.#parts?.editor.element;
    if (!element) return;
    const mirrored = MIRRORED_ATTRIBUTES.map((name) => [name, this.input.getAttribute(name) ?? undefined] as const);
    withAttributes(element, {
      ...Object.fromEntries(mirrored),
      'aria-placeholder': this.input.placeholder || undefined,
    });
  }
}

/** The widget, once its editor has loaded. It rejects if that cannot be had, and the source is then edited alone. */
export async function loadRichText(): Promise<{ default: WidgetClass }> {
  ({ createRichEditor } = await import('../../../dom/rich-text/create-editor.js'));
  return { default: RichTextWidget };
}
