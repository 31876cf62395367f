import { focusedIn, make } from '../../dom/elements.js';
import { MAX_MEGABYTES } from '../../source/limits.js';
import { Lines } from '../../source/lines.js';
import type { Path } from '../../source/path.js';
import { readJson } from '../../source/read-json.js';
import { parseError, rangeOf, type Reading } from '../../source/source.js';
import { parseStrict } from '../../source/strict.js';
import { stringify } from '../../source/stringify.js';
import type { Pane, PaneContext } from '../pane.js';
import { CodeEditor, MOST_MARKS, type Mark } from './code-editor.js';
import { suggestionsAt } from './suggestions.js';

/** The text that a person was typing in when a pane was taken down. Its successor keeps their layout. */
const lastTexts = new WeakMap<HTMLElement, { text: string; recordText: string | undefined }>();

/**
 * The record as JSON text. Each keystroke that leaves valid JSON is an edit of the record. It has no `setConnected`,
 * because CodeMirror listens to the window for as long as it lives.
 */
export class CodePane implements Pane {
  readonly #holder = make('div');
  readonly #editor: CodeEditor;
  /** The record that the text is known to say, as compact text. */
  #recordText: string | undefined;
  #read: { text: string; lines: Lines; reading: Reading } | undefined;
  #isDisabled = false;
  #isTyping = false;

  constructor(private readonly context: PaneContext) {
    const { session, surface, styleRoot } = context;
    surface.append(this.#holder);
    this.#editor = new CodeEditor(this.#holder, styleRoot, {
      label: session.translate('recordText'),
      complete: (completion) => suggestionsAt(completion, session),
      onInput: (text) => this.#onInput(text),
      onBlur: () => {
        session.finishTyping();
        this.refresh();
      },
    });
    const kept = lastTexts.get(surface);
    if (kept?.recordText === session.store.text) {
      this.#editor.setText(kept.text);
      this.#recordText = kept.recordText;
    }
    lastTexts.delete(surface);
    this.refresh();
  }

  refresh(): void {
    const { store, unparsed } = this.context.session;
    this.#editor.setReadOnly(this.context.isReadOnly() || this.#isDisabled);
    if (this.#isTyping) return;
    // A person's own layout stays for as long as it says what the record holds.
    if (unparsed) this.#editor.setText(unparsed.text);
    else if (store.text !== this.#recordText) this.#editor.setText(stringify(store.exact, '  '));
    this.#recordText = unparsed ? undefined : store.text;
  }

  showErrors(): void {
    const { unparsed, errors } = this.context.session;
    const { listed } = errors.shown;
    // Reading the text for its positions is slow, and needless while there is nothing to mark.
    if (!listed.length) return this.#editor.setMarks([]);
    const { lines, reading } = this.#reading;
    const markAt = (start: number, end: number, message: string): Mark => ({
      ...lines.positionAt(start),
      length: end - start,
      severity: 'error',
      message,
    });
    const marks = reading.parseErrors.map(({ offset, message }) => markAt(offset, offset + 1, message));
    for (const { path, message } of unparsed ? [] : listed.slice(0, MOST_MARKS)) {
      const { start, end } = rangeOf(reading, path);
      marks.push(markAt(start, end, message));
    }
    this.#editor.setMarks(marks);
  }

  get selection(): [number, number] {
    return this.#editor.selection;
  }

  set selection(selection: [number, number]) {
    this.#editor.selection = selection;
  }

  elementAt(): HTMLElement {
    return this.#editor.input;
  }

  focusAt(path: Path): void {
    const { lines, reading } = this.#reading;
    this.#editor.goTo(lines.positionAt(reading.parseErrors[0]?.offset ?? rangeOf(reading, path).start));
  }

  pathOf(element: Element | null): Path | undefined {
    return this.#holder.contains(element) ? [] : undefined;
  }

  setDisabled(isDisabled: boolean): void {
    this.#isDisabled = isDisabled;
    this.refresh();
  }

  destroy(): void {
    const { surface } = this.context;
    if (focusedIn(this.#holder)) lastTexts.set(surface, { text: this.#editor.text, recordText: this.#recordText });
    this.#editor.destroy();
    this.#holder.remove();
  }

  get #reading(): { lines: Lines; reading: Reading } {
    const { text } = this.#editor;
    if (this.#read?.text !== text) {
      const lines = new Lines(text);
      this.#read = { text, lines, reading: readJson(text, lines) };
    }
    return this.#read;
  }

  #onInput(text: string): void {
    const exact = parseStrict(text);
    this.#recordText = exact && stringify(exact);
    this.#isTyping = true;
    try {
      if (exact) {
        this.context.session.replace(exact, true);
        // The page may have changed another key in answer. CodeMirror takes no change while it reports one.
        if (this.context.session.store.text !== this.#recordText) queueMicrotask(() => this.refresh());
        return;
      }
      const { lines, reading } = this.#reading;
      const { offset, message } = reading.parseErrors[0] ?? parseError('tooLarge', 0, { limit: MAX_MEGABYTES });
      this.context.session.keepUnparsed({
        text,
        message: this.context.session.translate('syntax', { ...lines.positionAt(offset), detail: message }),
      });
    } finally {
      this.#isTyping = false;
    }
  }
}
