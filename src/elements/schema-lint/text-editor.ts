import { make } from '../../dom/elements.js';
import type { Finding } from '../../lint/options.js';
import type { CodeEditor } from '../../panes/code/code-editor.js';
import type { LintedText } from './linted-text.js';
import type { LintProperties } from './properties.js';

interface TextEditorSettings {
  /** Without one of its own, the element undoes its edits. */
  hasHistory: boolean;
  onTyping(text: string): void;
  onFinished(): void;
}

/** The editor of a schema's text, with its findings marked. Its code loads when it is first opened. */
export class TextEditor {
  readonly element = make('div');
  #editor: CodeEditor | undefined;
  #hasTyped = false;

  constructor(
    private readonly host: LintProperties,
    private readonly linted: LintedText,
    private readonly settings: TextEditorSettings,
  ) {}

  async open(): Promise<void> {
    const { CodeEditor } = await import('../../panes/code/code-editor.js');
    const { host } = this;
    if (this.#editor || !host.isConnected) return;
    this.#editor = new CodeEditor(this.element, host.renderRoot as ShadowRoot, {
      label: host.localization.translate('schemaText'),
      placeholder: host.localization.translate('pasteSchema'),
      hasHistory: this.settings.hasHistory,
      onInput: (text) => this.#onInput(text),
      onBlur: () => this.#onBlur(),
    });
    this.showText();
    this.showMarks();
    host.requestUpdate();
  }

  close(): void {
    this.#editor?.destroy();
    this.#editor = undefined;
  }

  showText(): void {
    this.#editor?.setText(this.linted.text);
  }

  showMarks(): void {
    const results = this.linted.shown?.results ?? [];
    this.#editor?.setMarks(results.map(({ finding, start, end }) => ({ ...finding, length: end - start })));
  }

  setReadOnly(isReadOnly: boolean): void {
    this.#editor?.setReadOnly(isReadOnly);
  }

  goTo(finding: Finding): void {
    this.#editor?.goTo(finding);
  }

  #onInput(text: string): void {
    this.#hasTyped = true;
    this.settings.onTyping(this.linted.text.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text);
  }

  #onBlur(): void {
    if (this.#hasTyped) this.settings.onFinished();
    this.#hasTyped = false;
  }
}
