import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { make } from '../../dom/elements.js';
import { bytesOf, download, takeChosenFile } from '../../dom/files.js';
import { onPaste } from '../../dom/paste-event.js';
import { runFix } from '../../lint/fix.js';
import type { Finding, LintOptions, Profile } from '../../lint/rule.js';
import { isFixable, type Result } from '../../lint/run.js';
import type { CodeEditor } from '../../panes/code/code-editor.js';
import { decode } from '../../source/decode.js';
import { baseStyles } from '../shared/base.styles.js';
import { FormControl } from '../shared/form-control.js';
import { iconPart } from '../shared/icon.js';
import { Latest } from '../shared/latest.js';
import { Readiness } from '../shared/readiness.js';
import { check, type Checked } from './checking.js';
import { SchemaLintResultEvent } from './events.js';
import { renderFindings } from './findings.js';
import { lintStyles } from './lint.styles.js';

const TYPING_PAUSE_MS = 200;
const FINDINGS_AT_ONCE = 50;
const PREVIEW_EVENTS = ['input', 'change', 'schema-form-ready', 'schema-form-validate', 'schema-form-error'];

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
export class SchemaLint extends FormControl {
  /** @internal */
  static override styles: CSSResultGroup = [baseStyles, lintStyles];

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value', 'profile', 'required'];
  }

  readonly #check = new Latest<Checked | undefined>(() => this.#onChecked(), { status: 'ready', value: undefined });
  readonly #readiness = new Readiness();
  readonly #editorHolder = make('div');
  readonly #preview = document.createElement('schema-form');
  #editor: CodeEditor | undefined;
  #input: string | Uint8Array = '';
  #text = '';
  #fileName = '';
  #options: LintOptions = {};
  /** It stays on the screen while the next check runs. */
  #shown: Checked | undefined;
  #listed = FINDINGS_AT_ONCE;
  #isDraggedOver = false;
  #hasTyped = false;

  constructor() {
    super();
    for (const type of PREVIEW_EVENTS) this.#preview.addEventListener(type, (event) => event.stopPropagation());
    for (const type of ['dragover', 'dragleave', 'drop'])
      this.addEventListener(type, (event) => this.#onDrag(event as DragEvent), true);
    onPaste(this, (event) => this.#onPaste(event));
    this.#readiness.settle();
  }

  /** The schema's text. Set it to text or to a file's bytes. The attribute gives the text that reset returns to. */
  get value(): string {
    return this.#text;
  }

  set value(content: string | Uint8Array | undefined) {
    this.#take(content ?? '', '');
  }

  /** `hydroshare` (the default) or `general`. */
  get profile(): Profile {
    return (this.getAttribute('profile') as Profile | null) ?? this.#options.profile ?? 'hydroshare';
  }

  set profile(profile: Profile) {
    this.setOrRemove('profile', profile);
  }

  /** Whether the submit is blocked while there is no schema. */
  get required(): boolean {
    return this.hasAttribute('required');
  }

  set required(required: boolean) {
    this.setFlag('required', required);
  }

  /** The site's `rules`, `customRules` and `refs`, as for `lintSchema`. */
  get lintOptions(): LintOptions {
    return this.#options;
  }

  set lintOptions(options: LintOptions | undefined) {
    this.#options = options ?? {};
    this.#lint();
  }

  /** The latest findings. */
  get findings(): Finding[] {
    return this.#shown?.results.map(({ finding }) => finding) ?? [];
  }

  /** Resolves once the current text has been linted. */
  get ready(): Promise<void> {
    return this.#readiness.promise;
  }

  /** Mends what has one safe answer. With `renameKeys`, unlawful keys are renamed too. */
  async fix({ renameKeys = false } = {}): Promise<void> {
    const input = this.#input;
    const { text, changed } = await runFix(input, { ...this.#settings, renameKeys });
    if (changed && input === this.#input) this.#take(text, this.#fileName);
    await this.ready;
  }

  /** @internal */
  override attributeChangedCallback(name: string): void {
    if (name === 'value') this.formResetCallback();
    else this.#lint();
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
    const translate = this.translator;
    const shown = this.#shown;
    const view = {
      shown: this.#listed,
      goTo: ({ finding }: Result) => this.#editor?.goTo(finding),
      showMore: () => ((this.#listed += FINDINGS_AT_ONCE), this.requestUpdate()),
    };
    const hasPreview = shown?.preview !== undefined;
    return html`<fieldset class="frame" role="none" ?disabled=${this.isDisabled}>
      <div class="drop ${this.#isDraggedOver ? 'over' : ''}" part="drop">
        <input
          type="file"
          accept=".json,.yaml,.yml,.txt"
          hidden
          @input=${(event: Event) => event.stopPropagation()}
          @change=${(event: Event) => this.#takeFile(takeChosenFile(event))}
        />
        <button
          type="button"
          class="button"
          part="button"
          @click=${() => this.renderRoot.querySelector('input')?.click()}
        >
          ${iconPart('upload')}${translate('chooseSchema')}
        </button>
        <span>${this.#fileName || translate('dropSchema')}</span>
      </div>
      <div class="verdict" part="verdict">${this.#renderVerdict()}${shown ? this.#renderButtons(shown) : nothing}</div>
      <div class="panes">
        <div>${this.#editorHolder}${shown ? renderFindings(shown, view, translate) : nothing}</div>
        <div class="preview" part="preview" role="group" aria-label=${translate('preview')} ?hidden=${!shown}>
          ${hasPreview ? this.#preview : html`<span class="no-preview">${translate('noPreview')}</span>`}
        </div>
      </div>
    </fieldset>`;
  }

  get #settings(): LintOptions {
    const { rules, customRules, refs } = this.#options;
    return { rules, customRules, refs, profile: this.profile, file: this.#fileName };
  }

  #renderVerdict(): TemplateResult {
    const translate = this.translator;
    const errors = this.findings.filter(({ severity }) => severity === 'error').length;
    const warnings = this.findings.length - errors;
    const counts = [
      errors && translate('lintErrors', { count: errors }),
      warnings && translate('lintWarnings', { count: warnings }),
    ]
      .filter(Boolean)
      .join(', ');
    const failure = this.#check.error?.message;
    const text =
      failure ??
      (this.#shown && `${translate(errors ? 'schemaRefused' : 'schemaAccepted')}${counts && ` (${counts})`}`);
    const isRefused = errors > 0 || failure !== undefined;
    return html`<span role="status" tabindex="-1" class=${isRefused ? 'refused' : 'accepted'}
      >${text ? iconPart(isRefused ? 'alert' : 'check') : nothing}${text}</span
    >`;
  }

  #renderButtons({ results, source }: Checked): TemplateResult {
    const translate = this.translator;
    const mendable = source.syntax === 'json' ? results.filter(({ report }) => report.isMended ?? report.fixes) : [];
    const fixes = mendable.filter(isFixable).length;
    const renames = mendable.length - fixes;
    return html`${fixes ? html`<button type="button" class="button primary" part="button" @click=${() => this.#applyFixes(false)}>${translate('applyFixes', { count: fixes })}</button>` : nothing}
      ${renames ? html`<button type="button" class="button" part="button" title=${translate('renameWarning')} @click=${() => this.#applyFixes(true)}>${translate('renameKeys', { count: renames })}</button>` : nothing}
      <button
        type="button"
        class="button"
        part="button"
        @click=${() => download(this.#fileName || 'schema.json', this.#text)}
      >
        ${iconPart('download')}${translate('download')}
      </button>`;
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
      label: this.translator('schemaText'),
      placeholder: this.translator('pasteSchema'),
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
    this.#input = this.#text = this.#text.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text;
    this.#hasTyped = true;
    if (!text) this.#fileName = '';
    this.#lint(TYPING_PAUSE_MS);
    this.#fire('input');
  }

  #onDrag(event: DragEvent): void {
    if (this.isDisabled || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    this.#isDraggedOver = event.type === 'dragover';
    this.requestUpdate();
    if (event.type === 'drop') void this.#takeFile(event.dataTransfer.files[0]);
  }

  /** Outside the editor and the preview, a paste replaces the whole schema. */
  #onPaste(event: ClipboardEvent): void {
    const path = event.composedPath();
    if (this.isDisabled || !event.clipboardData || path.includes(this.#preview)) return;
    const [file] = event.clipboardData.files;
    const text = event.clipboardData.getData('text/plain');
    if (file) {
      event.preventDefault();
      return void this.#takeFile(file);
    }
    if (!text || path.includes(this.#editorHolder)) return;
    event.preventDefault();
    this.#take(text, '');
    this.#fire('input', 'change');
  }

  async #takeFile(file: File | undefined): Promise<void> {
    if (!file) return;
    const bytes = bytesOf(file);
    // It counts as a check, so that the submit waits, and a later file wins.
    this.#check.load(() => bytes.then(() => new Promise<never>(() => undefined)));
    const { outcome } = this.#check;
    const content = await bytes.catch(() => undefined);
    if (!content || outcome !== this.#check.outcome) return;
    this.#take(content, file.name);
    this.#fire('input', 'change');
  }

  #take(input: string | Uint8Array, fileName: string): void {
    [this.#input, this.#fileName, this.#text] = [input, fileName, decode(input).text];
    this.#listed = FINDINGS_AT_ONCE;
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
    if (value?.preview !== undefined) this.#showPreview(value.preview);
    this.#showMarks();
    if (this.hasUpdated) this.performUpdate();
    this.#readiness.settle(error);
    if (value) this.dispatchEvent(new SchemaLintResultEvent(this.findings));
  }

  /** What a curator typed into the form stays. Else it starts over, to show the new defaults. */
  #showPreview(schema: unknown): void {
    const isTouched = this.#preview.dirty;
    void this.#preview.setSchema(schema, this.#options.refs);
    if (!isTouched) this.#preview.value = undefined;
  }

  #showMarks(): void {
    this.#editor?.setMarks(
      this.#shown?.results.map(({ finding, start, end }) => ({ ...finding, length: end - start })) ?? [],
    );
  }

  /** Keeps the posted value and the validity current. */
  #report(): void {
    const { outcome, value, error } = this.#check;
    const { translator: translate, internals } = this;
    const first = value?.results.find(({ finding }) => finding.severity === 'error')?.finding;
    const fault =
      outcome.status === 'loading'
        ? translate('stillChecking')
        : (error?.message ??
          (first && `${translate('position', { line: first.line, column: first.column })}: ${first.message}`));
    const anchor =
      this.renderRoot?.querySelector<HTMLElement>(first ? '.findings button' : '.drop button') ?? undefined;
    internals.setFormValue(this.#text);
    if (fault) internals.setValidity({ customError: true }, fault, anchor);
    else internals.setValidity({ valueMissing: this.required && !this.#text }, translate('chooseSchema'), anchor);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'schema-lint': SchemaLint;
  }
}
