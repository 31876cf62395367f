import { autocompletion, type CompletionSource } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { json } from '@codemirror/lang-json';
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { Annotation, Compartment, EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { sharedEnds } from '../../record/line-breaks.js';
import type { Position } from '../../source/lines.js';
import { followCursor } from './follow-cursor.js';

/** A remark in the gutter. Lines and columns hold whatever the file's line endings are, and offsets do not. */
export interface Mark extends Position {
  length: number;
  severity: 'error' | 'warning';
  message: string;
}

export interface CodeEditorOptions {
  label: string;
  placeholder?: string;
  /** Whether it undoes its own edits. A form's text leaves that to the form's history. */
  hasHistory?: boolean;
  complete?: CompletionSource;
  onInput(text: string): void;
  onBlur?(): void;
}

/** The gutter draws each mark, and no one reads more than this. */
export const MOST_MARKS = 1000;

const byProgram = Annotation.define<boolean>();

const COLORS = HighlightStyle.define([
  { tag: tags.propertyName, color: 'var(--accent)' },
  { tag: tags.string, color: 'var(--success)' },
  { tag: [tags.number, tags.bool, tags.null], color: 'var(--warning)' },
]);

const marker = (color: string, radius: string): Record<string, string> => ({
  content: 'normal',
  width: '.7em',
  height: '.7em',
  margin: '.35em 0 0 .15em',
  borderRadius: radius,
  background: color,
  forcedColorAdjust: 'none',
});
const underline = (color: string): Record<string, string> => ({
  backgroundImage: 'none',
  textDecoration: `underline wavy ${color}`,
  textUnderlineOffset: '.25em',
});

// The stock marks are data: images, which a strict content security policy forbids.
const THEME = EditorView.theme({
  '&': {
    maxHeight: 'var(--schema-form-code-height, var(--code-height, 70vh))',
    border: '1px solid var(--border)',
    borderRadius: 'var(--radius)',
    background: 'var(--input)',
    fontSize: '.875em',
  },
  '&.cm-focused': { outline: 'var(--schema-form-focus-ring, 2px solid var(--accent))', outlineOffset: '1px' },
  '.cm-scroller': {
    minHeight: '12em',
    overflow: 'auto',
    borderRadius: 'inherit',
    fontFamily: 'ui-monospace, monospace',
    lineHeight: '1.5',
  },
  '.cm-content': { caretColor: 'currentColor', minHeight: '12em' },
  '.cm-gutters': { border: 'none', background: 'var(--surface)', color: 'var(--muted)' },
  '.cm-placeholder': { color: 'var(--muted)' },
  '.cm-tooltip': { border: '1px solid var(--border)', borderRadius: 'var(--radius)', background: 'var(--input)' },
  '.cm-tooltip-autocomplete > ul > li[aria-selected]': { background: 'var(--accent)', color: 'var(--input)' },
  '.cm-lint-marker-error': marker('var(--danger)', '50%'),
  '.cm-lint-marker-warning': marker('var(--warning)', '1px'),
  '.cm-lintRange-error': underline('var(--danger)'),
  '.cm-lintRange-warning': underline('var(--warning)'),
});

/** JSON in CodeMirror. Tab leaves it, as it leaves any input. */
export class CodeEditor {
  readonly #view: EditorView;
  readonly #access = new Compartment();
  #isReadOnly = false;

  constructor(parent: HTMLElement, root: ShadowRoot, options: CodeEditorOptions) {
    const extensions: Extension = [
      [
        lineNumbers(),
        lintGutter(),
        json(),
        syntaxHighlighting(COLORS),
        bracketMatching(),
        indentOnInput(),
        THEME,
        EditorView.lineWrapping,
        this.#access.of([]),
      ],
      options.hasHistory ? [history(), keymap.of(historyKeymap)] : [],
      options.complete ? autocompletion({ override: [options.complete], selectOnOpen: false, icons: false }) : [],
      options.placeholder ? placeholder(options.placeholder) : [],
      keymap.of(defaultKeymap),
      EditorView.contentAttributes.of({ 'aria-label': options.label, tabindex: '0' }),
      EditorView.editorAttributes.of({ dir: 'ltr', part: 'code' }),
      EditorView.domEventHandlers({ blur: () => options.onBlur?.() }),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        if (docChanged && !transactions.some((transaction) => transaction.annotation(byProgram)))
          options.onInput(state.doc.toString());
      }),
    ];
    this.#view = new EditorView({ parent, root, extensions });
    // The element fires its own, one for each edit.
    this.#view.dom.addEventListener('input', (event) => event.stopPropagation());
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  get input(): HTMLElement {
    return this.#view.contentDOM;
  }

  get selection(): [anchor: number, head: number] {
    const { anchor, head } = this.#view.state.selection.main;
    return [anchor, head];
  }

  set selection([anchor, head]: [number, number]) {
    const { length } = this.#view.state.doc;
    this.#view.dispatch({ selection: { anchor: Math.min(anchor, length), head: Math.min(head, length) } });
  }

  /** Replaces only what differs, so that the cursor and the scroll position stay. */
  setText(given: string): void {
    const old = this.text;
    const text = given.replace(/\r\n?/g, '\n');
    if (old === text) return;
    const { head: from, tail } = sharedEnds(old, text);
    const [, head] = this.selection;
    const isCursorInside = from < head && head < old.length - tail;
    const anchor = isCursorInside ? followCursor(old, head, text) : undefined;
    this.#view.dispatch({
      selection: anchor === undefined ? undefined : { anchor },
      changes: { from, to: old.length - tail, insert: text.slice(from, text.length - tail) },
      annotations: byProgram.of(true),
    });
  }

  setMarks(marks: Mark[]): void {
    const { state } = this.#view;
    const diagnostics = marks.slice(0, MOST_MARKS).map(({ severity, message, length, ...position }) => {
      const from = this.#offsetOf(position);
      return { from, to: Math.min(state.doc.lineAt(from).to, from + length), severity, message };
    });
    this.#view.dispatch(setDiagnostics(state, diagnostics));
    this.input.setAttribute('aria-invalid', String(marks.some(({ severity }) => severity === 'error')));
  }

  setReadOnly(isReadOnly: boolean): void {
    if (isReadOnly === this.#isReadOnly) return;
    this.#isReadOnly = isReadOnly;
    this.#view.dispatch({
      effects: this.#access.reconfigure([EditorState.readOnly.of(isReadOnly), EditorView.editable.of(!isReadOnly)]),
    });
  }

  goTo(position: Position): void {
    const anchor = this.#offsetOf(position);
    this.#view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
    this.#view.focus();
  }

  destroy(): void {
    this.#view.destroy();
  }

  #offsetOf({ line, column }: Position): number {
    const { doc } = this.#view.state;
    const { from, to } = doc.line(Math.min(line, doc.lines));
    return Math.min(to, from + column - 1);
  }
}
