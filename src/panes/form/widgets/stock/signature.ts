import { iconButton } from '../../../../dom/buttons.js';
import { make, newId, setText, withAttributes } from '../../../../dom/elements.js';
import { JSONEditor } from '../../../../engine/json-editor.js';
import { stockEditorTexts } from '../../../../locales/features/stock-editors.js';
import { isTyped, type FieldFacts } from '../../../../present/field-kinds.js';
import { holdsSignature } from '../../../../present/stock-formats.js';
import { widgetFrom, type WidgetSize } from '../../field/widget.js';
import { SignaturePaper } from './signature-paper.js';
import { signatureStyles } from './signature.styles.js';

const HEIGHT_PX = { usual: 160, inCell: 72, least: 60, most: 800 };

/** Any other value than a data URL is edited as text, where it can be seen. */
export function fits(facts: FieldFacts): boolean {
  const { field } = facts;
  const isEmpty = (field.value ?? '') === '';
  return field.schema.type === 'string' && isTyped(facts) && (isEmpty || holdsSignature(field));
}

/** A signature that is drawn, or typed as a name. Either is stored as json-editor stores it: a PNG in a data URL. */
export default class SignatureWidget extends widgetFrom(JSONEditor.AbstractEditor) {
  static override readonly styles = [signatureStyles];

  declare input: HTMLInputElement;
  readonly #text = stockEditorTexts(this.session.translate);
  readonly #paper = new SignaturePaper(this.host.isReadOnly ? undefined : (dataUrl) => this.#onStroke(dataUrl));
  readonly #status = withAttributes(make('div', 'paper-note'), { id: newId() });
  #clearButton!: HTMLButtonElement;
  #isUnseen = false;

  override get size(): WidgetSize {
    return 'line';
  }

  override build(): void {
    const { isReadOnly, name } = this.host;
    const { description } = this.schema;
    const help = description ? this.theme.getDescription(description) : undefined;
    this.label = this.theme.getFormInputLabel(this.getTitle());
    this.input = this.theme.getFormInputField('text');
    this.control = this.theme.getFormControl(this.label, this.input, help, this.infoButton);
    this.control.classList.add('signature');
    this.control.classList.toggle('locked', isReadOnly);
    withAttributes(this.input, {
      placeholder: isReadOnly ? undefined : this.#text('typeToSign'),
      readonly: isReadOnly,
      // A browser that fills in a name must not sign.
      autocomplete: 'off',
      spellcheck: 'false',
      dir: 'auto',
      'aria-describedby': `${this.#status.id} ${help?.id ?? ''}`.trim(),
    });
    this.input.addEventListener('input', () => this.#onTyping());
    this.input.addEventListener('change', () => this.session.finishTyping());
    this.#clearButton = iconButton('clear', this.#text('clearValue', { name }), () => this.#clear());
    this.input.after(this.#clearButton);
    this.toolHolder.before(this.#createPaper());
    this.container.append(this.control);
  }

  override show(isReplaced: boolean): void {
    super.show(isReplaced);
    const dataUrl = holdsSignature(this.field) ? (this.field.value as string) : '';
    if (dataUrl !== this.#paper.dataUrl) void this.#showStored(dataUrl);
    this.#clearButton.hidden = this.host.isReadOnly || !dataUrl;
    this.#showStatus();
  }

  override destroy(): void {
    this.#paper.destroy();
    super.destroy();
  }

  #createPaper(): HTMLElement {
    const { isReadOnly, options } = this.host;
    const canvas = withAttributes(this.#paper.canvas, { 'aria-hidden': true });
    const paper = make('div', isReadOnly ? 'paper' : 'paper signable', canvas, this.#status);
    const asked = Number(this.field.schema.options.canvas_height) || HEIGHT_PX.usual;
    const height = options.bareName ? HEIGHT_PX.inCell : Math.min(Math.max(asked, HEIGHT_PX.least), HEIGHT_PX.most);
    paper.style.setProperty('--paper-height', `${height}px`);
    return withAttributes(paper, { part: 'signature' });
  }

  async #showStored(dataUrl: string): Promise<void> {
    // The name in the input belongs to another image.
    this.input.value = '';
    this.#isUnseen = false;
    const isShown = await this.#paper.show(dataUrl);
    if (isShown) return;
    this.#isUnseen = true;
    this.#showStatus();
  }

  #showStatus(): void {
    const ifEmpty = this.host.isReadOnly ? 'notSigned' : 'signHere';
    const ifSigned = this.#isUnseen ? 'signatureUnseen' : 'signed';
    setText(this.#status, this.#text(this.#paper.dataUrl ? ifSigned : ifEmpty));
  }

  #onStroke(dataUrl: string): void {
    this.input.value = '';
    this.#isUnseen = false;
    this.host.store({ value: dataUrl });
  }

  #onTyping(): void {
    const name = this.input.value.trim();
    this.#isUnseen = false;
    this.host.store(name ? { value: this.#paper.write(name) } : undefined, true);
  }

  #clear(): void {
    // The button goes, so the focus leaves it first.
    this.input.focus();
    this.host.store(undefined);
  }
}
