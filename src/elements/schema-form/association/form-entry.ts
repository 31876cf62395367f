import type { FormControl } from '../../shared/form-control.js';

/** Chromium copies each control's value to its session history about once a second. For a longer text that slows typing. */
const LONGEST_HELD_TEXT = 50_000;

/** The element's entry in its form's data. A long text is put in only when the form's data is asked for. */
export class FormEntry {
  readonly #standIn = `schema-form:${Math.random()}`;
  #text: string | null = null;
  #isEdited = false;
  #held: string | null | undefined;
  #isListening = false;

  constructor(private readonly element: FormControl) {}

  connect(signal: AbortSignal): void {
    const options = { capture: true, signal };
    const root = this.element.getRootNode();
    // At the window it runs before any listener of the page's that is on the form or the document.
    (root === document ? window : root).addEventListener(
      'formdata',
      (event) => this.#fillIn(event as FormDataEvent),
      options,
    );
    // The browser keeps what it holds at this moment, for Back.
    for (const type of ['beforeunload', 'visibilitychange'])
      window.addEventListener(type, () => this.#hold(this.#text), options);
    this.#isListening = true;
    signal.addEventListener('abort', () => {
      this.#isListening = false;
      this.#hold(this.#text);
    });
  }

  post(text: string | null, isEdited: boolean): void {
    if (isEdited !== this.#isEdited) this.#held = undefined;
    this.#text = text;
    this.#isEdited = isEdited;
    const isLong = text !== null && text.length > LONGEST_HELD_TEXT;
    this.#hold(isLong && this.#isListening ? this.#standIn : text);
  }

  /** The browser restores only what a person edited. Otherwise the page's own record, which may be newer, stands. */
  #hold(text: string | null): void {
    if (text === this.#held) return;
    this.#held = text;
    if (this.#isEdited && text !== this.#standIn) this.element.internals.setFormValue(text);
    else this.element.internals.setFormValue(text, '');
  }

  #fillIn({ formData }: FormDataEvent): void {
    const { name } = this.element;
    const values = this.#held === this.#standIn ? formData.getAll(name) : [];
    if (!values.includes(this.#standIn)) return;
    const [first, ...others] = values.map((value) => (value === this.#standIn ? (this.#text as string) : value));
    // `set` keeps the position of the first entry of a name, and drops the others.
    formData.set(name, first as FormDataEntryValue);
    for (const value of others) formData.append(name, value);
  }
}
