import { GapCursor, gapCursor } from 'prosemirror-gapcursor';
import type { Node } from 'prosemirror-model';
import { EditorState, Selection, type Command, type Plugin, type Transaction } from 'prosemirror-state';
import { EditorView } from 'prosemirror-view';
import { clipboard } from './clipboard.js';
import { isActive, linkAt, setLink, toggle } from './commands.js';
import { keyPlugins } from './keys.js';
import { openSource, syntaxFor, type OpenedSource } from './open-source.js';
import type { Syntax } from './syntax.js';
import type { CreateRichEditor, Format, RichEditor, RichEditorSettings } from './types.js';

/** A cursor near a position. It never selects an inert block, which the next key would replace. */
function cursorNear(doc: Node, position: number): Selection {
  const at = doc.resolve(Math.min(position, doc.content.size));
  return Selection.findFrom(at, -1, true) ?? Selection.findFrom(at, 1, true) ?? new GapCursor(doc.resolve(0));
}

/** Where the shown text has changed, as after an undo. */
function endOfChange(before: Node, after: Node): number {
  const textOf = (doc: Node): string => doc.textBetween(0, doc.content.size, '', '\ufffc');
  const oldText = textOf(before);
  const newText = textOf(after);
  let head = 0;
  while (head < newText.length && oldText[head] === newText[head]) head++;
  let remaining = head + Math.max(0, newText.length - oldText.length);
  let end = 0;
  after.descendants((node, position) => {
    if (!node.isLeaf || remaining <= 0) return;
    end = position + Math.min(remaining, node.nodeSize);
    remaining -= node.nodeSize;
  });
  return end;
}

class ProseMirrorEditor implements RichEditor {
  readonly #syntax: Syntax;
  readonly #plugins: Plugin[];
  readonly #view: EditorView;
  #opened: OpenedSource;
  /** The source of what is shown. */
  #source = '';

  constructor(private readonly settings: RichEditorSettings) {
    this.#syntax = syntaxFor(settings.format);
    this.#plugins = [clipboard(this.#syntax, settings.onImagesLeftOut), ...keyPlugins(), gapCursor()];
    this.#opened = openSource('', this.#syntax) as OpenedSource;
    this.#view = new EditorView(null, {
      state: EditorState.create({ doc: this.#opened.doc, plugins: this.#plugins }),
      editable: () => !settings.isReadOnly,
      dispatchTransaction: (transaction) => this.#apply(transaction, !transaction.getMeta('uiEvent')),
    });
  }

  get element(): HTMLElement {
    return this.#view.dom;
  }

  get href(): string | undefined {
    return linkAt(this.#view.state)?.mark.attrs.href as string | undefined;
  }

  get cursor(): number {
    return this.#view.state.selection.head;
  }

  show(source: string, cursor?: number): boolean {
    if (source === this.#source) return true;
    const opened = openSource(source, this.#syntax);
    if (!opened) return false;
    const { doc } = this.#view.state;
    const hasSameText = doc.textContent === opened.doc.textContent;
    const position = cursor ?? (hasSameText ? this.cursor : endOfChange(doc, opened.doc));
    this.#opened = opened;
    this.#source = source;
    this.#view.updateState(
      EditorState.create({ doc: opened.doc, selection: cursorNear(opened.doc, position), plugins: this.#plugins }),
    );
    return true;
  }

  isActive(format: Format): boolean {
    return isActive(this.#view.state, format, this.#syntax);
  }

  toggle(format: Exclude<Format, 'link'>): void {
    this.#run(toggle(format, this.#syntax));
  }

  setLink(href: string | undefined): void {
    this.#run(setLink(href, this.#syntax));
  }

  focus(): void {
    if (this.#view.editable) this.#view.focus();
    else this.element.focus();
  }

  destroy(): void {
    this.#view.destroy();
  }

  #run(command: Command): void {
    command(this.#view.state, (transaction) => this.#apply(transaction, false));
  }

  #apply(transaction: Transaction, isTyping: boolean): void {
    const state = this.#view.state.apply(transaction);
    this.#view.updateState(state);
    this.settings.onUpdate();
    const source = transaction.docChanged ? this.#opened.sourceFor(state.doc) : this.#source;
    if (source === this.#source) return;
    this.#source = source;
    this.settings.onEdit(source, isTyping);
  }
}

export const createRichEditor: CreateRichEditor = (settings) => new ProseMirrorEditor(settings);
