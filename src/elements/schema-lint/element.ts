import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { state } from 'lit/decorators/state.js';
import { make } from '../../dom/elements.js';
import { bytesOf, download } from '../../dom/files.js';
import { runFix } from '../../lint/fix.js';
import type { Finding, LintOptions } from '../../lint/rule.js';
import type { Result } from '../../lint/run.js';
import type { CodeEditor } from '../../panes/code/code-editor.js';
import { decode } from '../../source/decode.js';
import { baseStyles } from '../shared/base.styles.js';
import { LatestLoad } from '../shared/latest-load.js';
import { Readiness } from '../shared/readiness.js';
import { check, type Checked } from './checking.js';
import { SchemaLintResultEvent } from './events.js';
import { renderFindings } from './findings.js';
import { Intake } from './intake.js';
import { lintStyles } from './lint.styles.js';
import { Preview } from './preview.js';
import { LintProperties } from './properties.js';
import { renderButtons, renderVerdict } from './verdict.js';

const TYPING_PAUSE_MS = 200;
const FINDINGS_AT_ONCE = 50;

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

  readonly #check = new LatestLoad<Checked | undefined>(() => this.#onChecked(), { status: 'ready', value: undefined });
  readonly #readiness = new Readiness();
  readonly #editorHolder = make('div');
  readonly #preview = new Preview();
  readonly #intake = new Intake(this, {
    editor: this.#editorHolder,
    preview: this.#preview.element,
    onFile: (file) => void this.#takeFile(file),
    onText: (text) => this.#takeFromPerson(text, ''),
  });
  #editor: CodeEditor | undefined;
  #input: string | Uint8Array = '';
  #text = '';
  #fileName = '';
  #hasTyped = false;
  /** It stays on the screen while the next check runs. */
  #shown: Checked | undefined;
  /** @internal */
  @state() private listedFindings = FINDINGS_AT_ONCE;

  constructor() {
    super();
    this.observe(['value'], () => this.formResetCallback());
    this.observe(['profile', 'required', 'lintOptions'], () => this.#lint());
    this.#readiness.settle();
  }

  /** The schema's text. Set it to text or to a file's bytes. The attribute gives the text that reset returns to. */
  get value(): string {
    return this.#text;
  }

  set value(content: string | Uint8Array | undefined) {
    this.#take(content ?? '', '');
  }

  /** The latest findings. */
  get findings(): Finding[] {
    return this.#shown?.results.map(({ finding }) => finding) ?? [];
  }

  /** Resolves once the current text has been linted. */
  get ready(): Promise<void> {
    return this.#readiness.promise;
  }

  /** Fixes what has one safe answer. With `renameKeys`, invalid keys are renamed too. */
  async fix({ renameKeys = false } = {}): Promise<void> {
    const input = this.#input;
    const { text, changed } = await runFix(input, { ...this.#settings, renameKeys });
    if (changed && input === this.#input) this.#take(text, this.#fileName);
    await this.ready;
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#report();
    void this.#showEditor();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#editor?.destroy();
    this.#editor = undefined;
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
    this.#editor?.setReadOnly(this.isDisabled);
    this.#report();
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { translate } = this.localization;
    const shown = this.#shown;
    const view = {
      shown: this.listedFindings,
      goTo: ({ finding }: Result) => this.#editor?.goTo(finding),
      showMore: () => {
        this.listedFindings += FINDINGS_AT_ONCE;
      },
    };
    const actions = {
      applyFixes: (renameKeys: boolean) => void this.#applyFixes(renameKeys),
      download: () => download(this.#fileName || 'schema.json', this.#text),
    };
    const hasPreview = shown?.preview !== undefined;
    return html`<fieldset class="frame" role="none" ?disabled=${this.isDisabled}>
      ${this.#intake.render(this.#fileName)}
      <div class="verdict" part="verdict">
        ${renderVerdict(shown, this.#check.error, translate)}${shown ? renderButtons(shown, actions, translate) : nothing}
      </div>
      <div class="panes">
        <div>${this.#editorHolder}${shown ? renderFindings(shown, view, translate) : nothing}</div>
        <div class="preview" part="preview" role="group" aria-label=${translate('preview')} ?hidden=${!shown}>
          ${hasPreview ? this.#preview.element : html`<span class="no-preview">${translate('noPreview')}</span>`}
        </div>
      </div>
    </fieldset>`;
  }

  get #settings(): LintOptions {
    const { rules, customRules, refs } = this.lintOptions ?? {};
    return { rules, customRules, refs, profile: this.profile, file: this.#fileName };
  }

  async #applyFixes(renameKeys: boolean): Promise<void> {
    await this.fix({ renameKeys });
    this.#fire('input', 'change');
    // The button is gone, and the verdict says what came of it.
    this.renderRoot.querySelector<HTMLElement>('[role="status"]')?.focus();
  }

  async #showEditor(): Promise<void> {
    const { CodeEditor } = await import('../../panes/code/code-editor.js');
    if (this.#editor || !this.isConnected) return;
    const onBlur = (): void => {
      if (this.#hasTyped) this.#fire('change');
      this.#hasTyped = false;
    };
    const setting = {
      label: this.localization.translate('schemaText'),
      placeholder: this.localization.translate('pasteSchema'),
      hasHistory: true,
      onInput: (text: string) => this.#onTyping(text),
      onBlur,
    };
    this.#editor = new CodeEditor(this.#editorHolder, this.renderRoot as ShadowRoot, setting);
    this.#editor.setText(this.#text);
    this.#showMarks();
    this.requestUpdate();
  }

  #fire(...types: string[]): void {
    for (const type of types) this.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  }

  #onTyping(text: string): void {
    this.#text = this.#text.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text;
    this.#input = this.#text;
    this.#hasTyped = true;
    if (!text) this.#fileName = '';
    this.#lint(TYPING_PAUSE_MS);
    this.#fire('input');
  }

  async #takeFile(file: File): Promise<void> {
    const bytes = bytesOf(file);
    // It counts as a check, so that the submit waits, and a later file wins.
    this.#check.load(() => bytes.then(() => new Promise<never>(() => undefined)));
    const { outcome } = this.#check;
    const content = await bytes.catch(() => undefined);
    if (!content || outcome !== this.#check.outcome) return;
    this.#takeFromPerson(content, file.name);
  }

  #takeFromPerson(input: string | Uint8Array, fileName: string): void {
    this.#take(input, fileName);
    this.#fire('input', 'change');
  }

  #take(input: string | Uint8Array, fileName: string): void {
    this.#input = input;
    this.#fileName = fileName;
    this.#text = decode(input).text;
    this.listedFindings = FINDINGS_AT_ONCE;
    this.#editor?.setText(this.#text);
    this.#lint();
  }

  #lint(delay = 0): void {
    const input = this.#input;
    if (!input.length && !this.#fileName) return this.#check.load(() => undefined);
    this.#check.load(async () => {
      if (delay) await new Promise((resolve) => setTimeout(resolve, delay));
      return input === this.#input ? check(input, this.#settings) : undefined;
    });
  }

  #onChecked(): void {
    const { outcome, value, error } = this.#check;
    this.requestUpdate();
    this.#report();
    if (outcome.status === 'loading') return this.#readiness.renew();
    this.#shown = value;
    if (value?.preview !== undefined) this.#preview.show(value.preview, this.lintOptions?.refs);
    this.#showMarks();
    if (this.hasUpdated) this.performUpdate();
    this.#readiness.settle(error);
    if (value) this.dispatchEvent(new SchemaLintResultEvent(this.findings));
  }

  #showMarks(): void {
    this.#editor?.setMarks(
      this.#shown?.results.map(({ finding, start, end }) => ({ ...finding, length: end - start })) ?? [],
    );
  }

  /** Keeps the posted value and the validity current. */
  #report(): void {
    const { outcome, value, error } = this.#check;
    const { internals } = this;
    const { translate } = this.localization;
    const first = value?.results.find(({ finding }) => finding.severity === 'error')?.finding;
    const firstMessage =
      first && `${translate('position', { line: first.line, column: first.column })}: ${first.message}`;
    const message = outcome.status === 'loading' ? translate('stillChecking') : (error?.message ?? firstMessage);
    const anchor =
      this.renderRoot?.querySelector<HTMLElement>(first ? '.findings button' : '.drop button') ?? undefined;
    internals.setFormValue(this.#text);
    if (message) internals.setValidity({ customError: true }, message, anchor);
    else internals.setValidity({ valueMissing: this.required && !this.#text }, translate('chooseSchema'), anchor);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'schema-lint': SchemaLint;
  }
}
