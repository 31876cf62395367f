import { textButton } from '../../../../dom/buttons.js';
import { make, setText, withAttributes } from '../../../../dom/elements.js';
import { JSONEditor } from '../../../../engine/json-editor.js';
import { ButtonEditor } from '../../../../engine/stock/button.js';
import { own } from '../../../../source/json.js';
import { widgetFrom, type WidgetSize } from '../../field/widget.js';
import { buttonStyles } from './button.styles.js';
import { writtenTitle } from './written-title.js';

export { needsNoInput as fits } from './needs-no-input.js';

/** json-editor's `options.button`. */
interface ButtonOptions {
  action?: unknown;
  text?: unknown;
  align?: unknown;
  validated?: unknown;
}

/** A button that calls a function of the page. It has no value. */
export default class ButtonWidget extends widgetFrom(ButtonEditor) {
  static override readonly styles = [buttonStyles];

  declare input: HTMLButtonElement;

  override get size(): WidgetSize {
    return this.field.schema.options.grid_columns ? 'check' : 'line';
  }

  /** They are read at each use, as a page may register its functions after the form is drawn. */
  get #settings(): ButtonOptions {
    const sources = [JSONEditor.defaults.options.button, this.field.schema.options.button];
    return Object.assign({}, ...sources) as ButtonOptions;
  }

  override build(): void {
    super.build();
    const { description } = this.schema;
    const help = description ? this.theme.getDescription(description) : undefined;
    const line = make('div', 'line', this.input, this.infoButton);
    this.control = make('div', 'control page-button', line, this.infoButton?.note, help);
    withAttributes(this.control, { 'data-align': String(this.#settings.align ?? 'left') });
    withAttributes(this.input, { 'aria-describedby': help?.id });
    this.container.replaceChildren(this.control);
    if (this.#settings.validated) this.form.watchers.add(this.host);
  }

  /** What the stock `build` gets for options. By its own, it would call `alert` and the stock validator. */
  override expandCallbacks(): ButtonOptions {
    return { action: (event: MouseEvent) => this.#run(event) };
  }

  override getButton(): HTMLButtonElement {
    return textButton('', () => {});
  }

  override getTitle(): string {
    return writtenTitle(this.host);
  }

  override isRequired(): boolean {
    return false;
  }

  override show(): void {
    const { text } = this.#settings;
    const caption = typeof text === 'string' && text ? text : this.getTitle();
    const { bareName } = this.host.options;
    setText(this.input, caption);
    // In a table, the name tells the row. It must also hold the words that are seen.
    const name = bareName?.includes(caption) ? bareName : `${caption}, ${bareName}`;
    withAttributes(this.input, { 'aria-label': bareName && name });
    this.showNotes();
  }

  /** It is also called when a slow check has answered. */
  override showNotes(): void {
    const awaitsValidRecord = Boolean(this.#settings.validated) && this.session.errors.first !== undefined;
    this.input.disabled = this.host.isReadOnly || awaitsValidRecord || this.disabled === true;
  }

  /** As in json-editor, a named function gets the editor and the event, and one that is given itself gets the event. */
  #run(event: MouseEvent): void {
    const given = this.#settings.action;
    const action = this.session.inputs?.schema.buttonActions?.get(given as string) ?? given;
    const named: unknown = typeof action === 'string' && own(JSONEditor.defaults.callbacks.button as never, action);
    if (typeof action === 'function') action.call(this.input, event);
    else if (typeof named === 'function') named(this, event);
    else this.#warnOfMissing(action);
  }

  #warnOfMissing(action: unknown): void {
    const cause =
      typeof action === 'string'
        ? `JSONEditor.defaults.callbacks.button has no function ${JSON.stringify(action)}`
        : 'it has no "options.button.action"';
    this.form.warn(`The button at ${this.host.pointer || '/'} does nothing: ${cause}.`);
  }
}
