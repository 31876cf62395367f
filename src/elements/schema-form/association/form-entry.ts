import type { FormControl } from '../../shared/form-control.js';

/** Chromium copies each control's value to its session history about once a second. For a longer text that slows typing. */
const LONGEST_HELD_TEXT = 50_000;

/** The element's entry in its form's data. A long text is put in only when the form's data is asked for. */
export class FormEntry {
  readonly #standIn = `schema-form:${Math.random()}`;
  #text: string | null = null;
  #held: string | null | undefined;
  #heldState = '';
  #isListening = false;

  /** `historyState` gives what the browser is to keep for Back, in place of the posted text. */
  constructor(
    private readonly element: FormControl,
    private readonly historyState: () => string,
  ) {}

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

  post(text: string | null): void {
    this.#text = text;
    const isLong = text !== null && text.length > LONGEST_HELD_TEXT;
    this.#hold(isLong && this.#isListening ? this.#standIn : text);
  }

  #hold(text: string | null): void {
    const state = text === this.#standIn ? '' : this.historyState();
    if (text === this.#held && state === this.#heldState) return;
    this.#held = text;
    this.#heldState = state;
    this.element.internals.setFormValue(text, state);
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
