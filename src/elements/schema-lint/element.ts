import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { state } from 'lit/decorators/state.js';
import { download } from '../../dom/files.js';
import type { Finding, LintOptions } from '../../lint/options.js';
import type { Result } from '../../lint/run.js';
import { baseStyles } from '../shared/base.styles.js';
import { FINDINGS_AT_ONCE, renderFindings } from './findings.js';
import { Intake } from './intake.js';
import { lintStyles } from './lint.styles.js';
import { LintedText, TYPING_PAUSE_MS } from './linted-text.js';
import { LintProperties } from './properties.js';
import { TextEditor } from './text-editor.js';
import { renderButtons, renderVerdict } from './verdict.js';

/** This property is also cleared by `undefined`. */
export interface SchemaLint {
  get lintOptions(): LintOptions;
  set lintOptions(options: LintOptions | undefined);
}

/**
 * The upload control for a schema: it lints what is chosen, dropped or typed, shows its form, and posts its text.
 *
 * @tagname schema-lint
 * @attr {string} name - The name under which the schema's text is posted.
 * @attr {string} value - The text that it starts with, and that reset returns to.
 * @attr {string} profile - `hydroshare` (the default) or `general`.
 * @attr {boolean} required - Blocks the submit while there is no schema.
 * @attr {boolean} disabled - It cannot be changed, and is not posted.
 * @fires {Event} input - A person changed the schema.
 * @fires {Event} change - A person finished changing it.
 * @fires {SchemaLintResultEvent} schema-lint-result - It has been linted. The event has `findings`.
 * @csspart drop - Where a file is chosen or dropped.
 * @csspart verdict - The verdict and its buttons.
 * @csspart findings - The list of findings.
 * @csspart finding - One of them.
 * @csspart code - The text editor.
 * @csspart preview - The live form.
 */
export class SchemaLint extends LintProperties {
  /** @internal */
  static override styles: CSSResultGroup = [baseStyles, lintStyles];

  readonly #linted: LintedText = new LintedText(this, { onChecked: () => this.#editor.showMarks() });
  readonly #editor = new TextEditor(this, this.#linted, {
    hasHistory: true,
    onTyping: (text) => this.#onTyping(text),
    onFinished: () => this.#linted.fire('change'),
  });
  readonly #intake = new Intake(this, {
    editor: this.#editor.element,
    preview: this.#linted.preview.element,
    onFile: (file) => void this.#takeFile(file),
    onText: (text) => this.#takeFromPerson(text, ''),
  });
  /** @internal */
  @state() private listedFindings = FINDINGS_AT_ONCE;

  constructor() {
    super();
    this.observe(['value'], () => this.formResetCallback());
  }

  /** The schema's text. Set it to text or to a file's bytes. The attribute gives the text that reset returns to. */
  get value(): string {
    return this.#linted.text;
  }

  set value(content: string | Uint8Array | undefined) {
    this.#take(content ?? '', '');
  }

  /** The latest findings. */
  get findings(): Finding[] {
    return this.#linted.findings;
  }

  /** Resolves once the current text has been linted. */
  get ready(): Promise<void> {
    return this.#linted.readiness.promise;
  }

  /** Fixes what has one safe answer. With `renameKeys`, invalid keys are renamed too. */
  async fix({ renameKeys = false } = {}): Promise<void> {
    const text = await this.#linted.fixed(renameKeys);
    if (text !== undefined) this.#take(text, this.#linted.fileName);
    await this.ready;
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#linted.report();
    void this.#editor.open();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#editor.close();
  }

  /** @internal */
  formResetCallback(): void {
    this.value = this.getAttribute('value') ?? '';
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (typeof state === 'string') this.value = state;
  }

  /** @internal */
  protected override updated(): void {
    this.#editor.setReadOnly(this.isDisabled);
    this.#linted.report();
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { translate } = this.localization;
    const { shown, fileName, failure, preview } = this.#linted;
    const view = {
      shown: this.listedFindings,
      goTo: ({ finding }: Result) => this.#editor.goTo(finding),
      showMore: () => {
        this.listedFindings += FINDINGS_AT_ONCE;
      },
    };
    const actions = {
      applyFixes: (renameKeys: boolean) => void this.#applyFixes(renameKeys),
      download: () => download(fileName || 'schema.json', this.value),
    };
    return html`<fieldset class="frame" role="none" ?disabled=${this.isDisabled}>
      ${this.#intake.render(fileName)}
      <div class="verdict" part="verdict">
        ${renderVerdict(shown, failure, translate)}${shown ? renderButtons(shown, actions, translate) : nothing}
      </div>
      <div class="panes">
        <div>${this.#editor.element}${shown ? renderFindings(shown, view, translate) : nothing}</div>
        ${preview.render(shown, translate)}
      </div>
    </fieldset>`;
  }

  async #applyFixes(renameKeys: boolean): Promise<void> {
    await this.fix({ renameKeys });
    this.#linted.fire('input', 'change');
    // The button is gone, and the verdict says what came of it.
    this.renderRoot.querySelector<HTMLElement>('[role="status"]')?.focus();
  }

  #onTyping(text: string): void {
    this.#linted.set(text, text ? this.#linted.fileName : '', TYPING_PAUSE_MS);
    this.#linted.fire('input');
  }

  async #takeFile(file: File): Promise<void> {
    const content = await this.#linted.read(file);
    if (content) this.#takeFromPerson(content, file.name);
  }

  #takeFromPerson(input: string | Uint8Array, fileName: string): void {
    this.#take(input, fileName);
    this.#linted.fire('input', 'change');
  }

  #take(input: string | Uint8Array, fileName: string): void {
    this.listedFindings = FINDINGS_AT_ONCE;
    this.#linted.set(input, fileName);
    this.#editor.showText();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'schema-lint': SchemaLint;
  }
}
