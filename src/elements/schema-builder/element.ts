import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { download } from '../../dom/files.js';
import type { Finding, LintOptions } from '../../lint/options.js';
import type { Result } from '../../lint/run.js';
import { builderTexts } from '../../locales/features/builder.js';
import { asError } from '../../source/as-error.js';
import { toolbarStyles } from '../schema-form/toolbar/toolbar.styles.js';
import { undoDirectionOf } from '../schema-form/undo-controller.js';
import { FINDINGS_AT_ONCE, renderFindings } from '../schema-lint/findings.js';
import { lintStyles } from '../schema-lint/lint.styles.js';
import { LintedText } from '../schema-lint/linted-text.js';
import { LintProperties } from '../schema-lint/properties.js';
import { TextEditor } from '../schema-lint/text-editor.js';
import { renderButtons, renderVerdict } from '../schema-lint/verdict.js';
import { baseStyles } from '../shared/base.styles.js';
import { FieldActions, type ActionOutcome } from './actions.js';
import { renderBar } from './bar.js';
import { builderStyles } from './builder.styles.js';
import { FieldList } from './field-list.js';
import { Notice } from './notice.js';
import { SettingsPanel } from './settings/panel.js';
import { StoredRecords } from './stored-records.js';
import { Workspace } from './workspace.js';

const NO_RESULTS: Result[] = [];

/** This property is also cleared by `undefined`. */
export interface SchemaBuilder {
  get lintOptions(): LintOptions;
  set lintOptions(options: LintOptions | undefined);
}

/**
 * Edits a schema with no JSON in sight, beside its form. It lints the schema, and posts its text.
 *
 * @tagname schema-builder
 * @attr {string} name - The name under which the schema's text is posted.
 * @attr {string} value - The text that it starts with, and that reset returns to.
 * @attr {string} profile - `hydroshare` (the default) or `general`.
 * @attr {boolean} required - Blocks the submit while there is no schema.
 * @attr {boolean} disabled - It cannot be changed, and is not posted.
 * @fires {Event} input - A person changed the schema.
 * @fires {Event} change - A person finished changing it.
 * @fires {SchemaLintResultEvent} schema-lint-result - It has been linted. The event has `findings`.
 * @csspart toolbar - The bar at the top.
 * @csspart verdict - The verdict and its buttons.
 * @csspart notice - What could not be told from a file, or why something was not done.
 * @csspart impact - The warning that stored records are affected.
 * @csspart fields - The list of fields.
 * @csspart field - One of them.
 * @csspart settings - The form of the open field's settings.
 * @csspart finding - One of the linter's findings.
 * @csspart code - The text editor.
 * @csspart preview - The live form.
 */
export class SchemaBuilder extends LintProperties {
  /** @internal */
  static override styles: CSSResultGroup = [baseStyles, toolbarStyles, lintStyles, builderStyles];

  readonly #linted: LintedText = new LintedText(this, {
    listsEachPlace: true,
    blocker: () => this.#settings.blocker,
    onChecked: () => this.#onChecked(),
  });
  readonly #workspace: Workspace = new Workspace(this.#linted, {
    profile: () => this.profile,
    onChange: () => this.#onChange(),
  });
  readonly #notice = new Notice(this);
  readonly #settings: SettingsPanel = new SettingsPanel(this, this.#workspace, () => this.#refuse());
  readonly #actions = new FieldActions(this, (outcome) => this.#perform(outcome));
  readonly #list = new FieldList(this, this.#workspace, this.#actions, this.#settings.element);
  readonly #stored = new StoredRecords(this, this.#workspace, (error) => this.#notice.showError(error));
  readonly #editor = new TextEditor(this, this.#linted, {
    hasHistory: false,
    onTyping: (text) => this.#workspace.editText(text, 'text'),
    onFinished: () => this.#workspace.finishTyping(),
  });
  #ready: { after: Promise<void>[]; promise: Promise<void> } | undefined;

  /** Stored records, as a list or by name. The warning about an edit then says which of them it affects. */
  @property({ attribute: false }) accessor records: readonly unknown[] | Readonly<Record<string, unknown>> | undefined;

  /** @internal */
  @state() private showsText = false;
  /** @internal */
  @state() private listedFindings = FINDINGS_AT_ONCE;
  /** @internal */
  @state() private announcement = '';

  constructor() {
    super();
    this.observe(['value'], () => this.formResetCallback());
    this.observe(['profile', 'lintOptions'], () => this.#workspace.refresh());
    this.observe(['records'], () => this.#stored.give(this.records ?? []));
    for (const type of ['keydown', 'beforeinput']) this.addEventListener(type, (event) => this.#onKey(event), true);
    this.#workspace.refresh();
  }

  /** The schema's text. Set it to text or to a file's bytes. The attribute gives the text that reset returns to. */
  get value(): string {
    return this.#linted.text;
  }

  set value(content: string | Uint8Array | undefined) {
    // A framework hands back what it was just given, and the history must outlast that.
    if (content === this.value && this.#workspace.history.canUndo) return;
    this.#open(content ?? '');
  }

  /** The latest findings. */
  get findings(): Finding[] {
    return this.#linted.findings;
  }

  /** Resolves once the current text has been linted, and its fields are drawn. */
  get ready(): Promise<void> {
    const after = [this.#linted.readiness.promise, this.#workspace.reading];
    if (!this.#ready?.after.every((promise, index) => promise === after[index])) {
      this.#ready = { after, promise: Promise.all(after).then(() => this.renderNow()) };
    }
    return this.#ready.promise;
  }

  /** Focuses the open field, or else the first. */
  override focus(options?: FocusOptions): void {
    const find = (selector: string): HTMLElement | null => this.renderRoot.querySelector(selector);
    (find('.open .name') ?? find('.name') ?? find('button'))?.focus(options);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#linted.report();
    if (this.showsText) this.#show(true);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#editor.close();
  }

  /** @internal */
  formResetCallback(): void {
    this.#open(this.getAttribute('value') ?? '');
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (typeof state === 'string' && state !== this.value) this.#workspace.editText(state);
  }

  /** @internal */
  protected override willUpdate(): void {
    this.#settings.update();
  }

  /** @internal */
  protected override updated(): void {
    this.#editor.setReadOnly(this.isDisabled);
    this.#linted.report();
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { translate } = this.localization;
    const { shown, failure, fileName, preview } = this.#linted;
    const bar = {
      showsText: this.showsText,
      show: (showsText: boolean) => this.#show(showsText),
      openSchema: ([file]: File[]) => void this.#openFile(file as File),
      startFrom: (files: File[]) => void this.#startFrom(files),
    };
    const buttons = {
      applyFixes: (renameKeys: boolean) => void this.#applyFixes(renameKeys),
      download: () => download(fileName || 'schema.json', this.value),
    };
    return html`<fieldset class="frame" role="none" ?disabled=${this.isDisabled}>
      ${renderBar(this.#workspace, bar, translate)}
      <div class="verdict" part="verdict">
        ${renderVerdict(shown, failure, translate)}${shown ? renderButtons(shown, buttons, translate) : nothing}
      </div>
      ${this.#notice.render()}
      <div class="panes">
        <div>
          <div ?hidden=${!this.showsText}>${this.#editor.element}</div>
          ${this.#renderMain()}${this.#stored.render()}
        </div>
        ${preview.render(shown, translate)}
      </div>
      <div class="unseen" aria-live="polite">${this.announcement}</div>
    </fieldset>`;
  }

  #renderMain(): unknown {
    const { translate } = this.localization;
    const { shown } = this.#linted;
    const { root } = this.#workspace;
    if (root && !this.showsText) return this.#list.render(root, shown?.results ?? NO_RESULTS);
    const view = {
      shown: this.listedFindings,
      goTo: ({ finding }: Result) => this.#show(true, finding),
      showMore: () => {
        this.listedFindings += FINDINGS_AT_ONCE;
      },
    };
    const reason = this.showsText ? nothing : html`<p class="hint">${builderTexts(translate)('builderUnreadable')}</p>`;
    return shown ? [reason, renderFindings(shown, view, translate)] : nothing;
  }

  #open(content: string | Uint8Array): void {
    this.#notice.clear();
    this.#workspace.reset(content);
  }

  #show(showsText: boolean, finding?: Finding): void {
    this.showsText = showsText;
    this.#workspace.choose(undefined);
    if (!showsText) return;
    this.renderNow();
    const goToFinding = (): void => finding && this.#editor.goTo(finding);
    this.#editor.open().then(goToFinding, (error: Error) => this.#notice.showError(error));
  }

  #onChange(): void {
    this.#editor.showText();
    this.requestUpdate();
  }

  #onChecked(): void {
    this.#editor.showMarks();
    void this.#workspace.reading.then(() => this.#stored.update());
  }

  /** One history serves the fields, their settings and the text. The preview has its own. */
  #onKey(event: Event): void {
    const direction = undoDirectionOf(event);
    if (!direction || this.isDisabled || event.composedPath().includes(this.#linted.preview.element)) return;
    event.preventDefault();
    this.#workspace.step(direction);
    void this.#workspace.reading.then(() => this.#keepFocus());
  }

  /** Undo may take away the control that had the focus. */
  #keepFocus(): void {
    this.renderNow();
    if (!this.matches(':focus-within')) this.focus();
  }

  #perform({ edit, focus, announcement = '' }: ActionOutcome): void {
    if (!this.#workspace.edit(edit)) return this.#refuse();
    this.announcement = announcement;
    this.renderNow();
    if (focus === 'title') void this.#settings.selectTitle();
    else this.renderRoot.querySelector<HTMLElement>(`.open ${focus}`)?.focus();
  }

  #refuse(): void {
    this.#notice.showFailure((translate) => builderTexts(translate)('builderRefused'));
  }

  async #applyFixes(renameKeys: boolean): Promise<void> {
    const text = await this.#linted.fixed(renameKeys);
    if (text !== undefined) this.#workspace.editText(text);
    await this.ready;
    // The button is gone, and the verdict says what came of it.
    this.renderRoot.querySelector<HTMLElement>('[role="status"]')?.focus();
  }

  async #openFile(file: File): Promise<void> {
    const content = await this.#linted.read(file);
    if (!content) return;
    this.#notice.clear();
    this.#workspace.open(content, file.name, true);
  }

  async #startFrom(files: File[]): Promise<void> {
    try {
      const { startFromFiles } = await import('./start-from-files.js');
      await startFromFiles(files, this.profile, this.#workspace, this.#notice);
    } catch (error) {
      this.#notice.showError(asError(error));
    }
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'schema-builder': SchemaBuilder;
  }
}
