import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { firstInput, forceFocus } from '../../dom/elements.js';
import type { TemplateEngine } from '../../engine/engine-types.js';
import { JSONEditor } from '../../engine/json-editor.js';
import type { FormOptions } from '../../engine/options.js';
import type { LintOptions } from '../../lint/rule.js';
import { fieldStyles } from '../../panes/form/field/field.styles.js';
import { listStyles } from '../../panes/form/layouts/list.styles.js';
import { sectionStyles } from '../../panes/form/layouts/section.styles.js';
import type { RecordField } from '../../record/field.js';
import { stepsOf, type LiformReply, type OnValidate, type PageError } from '../../session/page-errors.js';
import { copyJson } from '../../source/copy.js';
import { equal, type Json } from '../../source/json.js';
import type { Path } from '../../source/path.js';
import { stringify } from '../../source/stringify.js';
import type { ValidationError } from '../../validate/error.js';
import type { AjvInstance } from '../../validate/own-ajv.js';
import { baseStyles } from '../shared/base.styles.js';
import { iconPart } from '../shared/icon.js';
import { FormAttributes } from './attributes.js';
import { Controller } from './controller.js';
import { ErrorTable } from './error-table.js';
import { errorTableStyles } from './error-table.styles.js';
import { renderFailure } from './loading/failure.js';
import type { Extras } from './loading/optional-parts.js';
import type { SchemaSettings } from './loading/schema-loader.js';
import { Sources } from './loading/sources.js';

/** Whether two settings are the same, although a framework makes a new object each time that it renders. */
function isSameSetting(a: unknown, b: unknown): boolean {
  return a === b || ([a, b].every((setting) => setting?.constructor === Object) && equal(a as Json, b as Json));
}

/**
 * Draws a form from a JSON Schema, checks it as people type, and posts the record with the page's own `<form>`.
 *
 * @tagname schema-form
 * @attr {string} src - The schema's URL: JSON or YAML, with an optional `#/pointer`.
 * @attr {string} schema - The schema as JSON text. A child `<script type="application/schema+json">` does the same.
 * @attr {string} value - The starting record as JSON text. A child `<script type="application/json">` does the same.
 * @attr {string} value-src - The starting record's URL.
 * @attr {string} name - The name under which the record is posted.
 * @attr {boolean} disabled - It cannot be edited, and is not posted.
 * @attr {boolean} readonly - It cannot be edited, but is posted.
 * @attr {string} mode - `form` (the default), `code` or `view`.
 * @attr {string} lint - `hydroshare` or `general`: checks the schema first, and shows its errors in place of the form.
 * @attr {string} error-table - `auto` (the default), `always` or `never`.
 * @attr {number} debounce - Milliseconds from a keystroke to the shown errors; 150.
 * @attr {string} allow-origins - Origins that `$ref` may fetch, besides the page's and the schema's own.
 * @attr {boolean} toolbar - Shows the toolbar.
 * @attr {string} autosave - The key under which unsaved edits are kept in the browser.
 * @attr {string} lang - The language. Inherited from the page.
 * @fires {Event} input - A person made an edit, or undid one.
 * @fires {Event} change - A person finished an edit.
 * @fires {SchemaFormReadyEvent} schema-form-ready - The form is drawn.
 * @fires {SchemaFormValidateEvent} schema-form-validate - The record has been checked. The event has `errors`.
 * @fires {SchemaFormErrorEvent} schema-form-error - A schema, record, check or draft failed. The event has `error`.
 * @csspart form - All the fields.
 * @csspart title - The schema's own title.
 * @csspart group - A group.
 * @csspart list - A list.
 * @csspart group-title - The title of a group or a list.
 * @csspart field - One field, with its label and messages.
 * @csspart label - A field's label.
 * @csspart description - A description.
 * @csspart input - A text input, a textarea or a select.
 * @csspart textarea - A textarea.
 * @csspart select - A select.
 * @csspart switcher - The select that picks a branch or a type.
 * @csspart checkbox - A checkbox.
 * @csspart radio - A radio button.
 * @csspart color - A colour picker.
 * @csspart range - A slider.
 * @csspart matches - The list under a searchable choice.
 * @csspart preview - The preview of Markdown, HTML or BBCode.
 * @csspart button - A button with text.
 * @csspart icon-button - A button with an icon alone.
 * @csspart table - A list's table.
 * @csspart row - A row or a card.
 * @csspart tab - A tab, or a button for a mode.
 * @csspart row-finder - The bar above a long list.
 * @csspart error - The message beside a field.
 * @csspart error-table - The table of errors.
 * @csspart error-row - One of its rows.
 * @csspart loading - The sign that it is loading.
 * @csspart failure - Why there is no form, or why something was not done.
 * @csspart toolbar - The toolbar.
 * @csspart required-count - Its count of required fields.
 * @csspart draft - The offer of a draft, or trouble with one.
 * @csspart code - The editor of the code mode.
 * @csspart view - The page of the view mode.
 * @cssprop --schema-form-accent - Buttons, links, required marks and the focus ring.
 * @cssprop --schema-form-danger - Errors.
 * @cssprop --schema-form-warning - Warnings, and numbers in the code mode.
 * @cssprop --schema-form-success - A good verdict, and texts in the code mode.
 * @cssprop --schema-form-muted - Descriptions and placeholders.
 * @cssprop --schema-form-border - The borders of inputs.
 * @cssprop --schema-form-rule - The lines between sections and around cards.
 * @cssprop --schema-form-surface - The ground of notes and read-only inputs.
 * @cssprop --schema-form-input-background - The ground of inputs.
 * @cssprop --schema-form-input-height - The height of inputs.
 * @cssprop --schema-form-radius - The rounding of corners.
 * @cssprop --schema-form-gap - The room between fields.
 * @cssprop --schema-form-column-width - The least width of a column. `100%` gives one column.
 * @cssprop --schema-form-label-weight - The weight of labels.
 * @cssprop --schema-form-focus-ring - The `outline` of what has the focus.
 * @cssprop --schema-form-sticky-top - Where the bar of a long list stops, below a page's own fixed header.
 * @cssprop --schema-form-code-height - The greatest height of a text editor.
 */
export class SchemaForm extends FormAttributes {
  /** The engine's class, for custom editors in a page that has only the classic script. */
  static readonly JSONEditor = JSONEditor;

  /** @internal */
  static override styles: CSSResultGroup = [baseStyles, fieldStyles, sectionStyles, listStyles, errorTableStyles];

  /** @internal */
  static override get observedAttributes(): string[] {
    return [
      ...super.observedAttributes,
      'src',
      'schema',
      'value',
      'value-src',
      'readonly',
      'error-table',
      'allow-origins',
      'lint',
      'mode',
      'toolbar',
      'autosave',
    ];
  }

  readonly #controller: Controller = new Controller(this);
  readonly #sources = new Sources(this.#controller);
  readonly #errorTable = new ErrorTable(
    ({ path }) => this.#controller.focusAt(path),
    () => this.requestUpdate(),
  );
  #renderToolbar: Extras['renderToolbar'];

  constructor() {
    super();
    // A click on a <label> arrives at the element itself.
    this.addEventListener('click', (event) => event.composedPath()[0] === this && this.focus());
  }

  /** The schema. `null` removes validation, and text is read as JSON. */
  get schema(): unknown {
    const { given, value } = this.#controller.schemas;
    return given && 'value' in given ? given.value : value && copyJson(value.document).value;
  }

  set schema(schema: unknown) {
    this.#sources.setSchema(schema);
  }

  /** A copy of the record. Set `undefined` for a new one. Text that starts with `{` or `[` is read as JSON. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the page knows its record's type
  get value(): any {
    const { exact } = this.#controller;
    return exact && copyJson(exact.value).value;
  }

  set value(value: unknown) {
    this.#sources.setRecord(value);
  }

  /** The site's `rules` and `customRules` for that check, as for `lintSchema`. */
  get lintOptions(): LintOptions | undefined {
    return this.#controller.schemas.settings.lintOptions;
  }

  set lintOptions(options: LintOptions | undefined) {
    this.#setting('lintOptions', options ?? undefined);
  }

  /** Referenced schemas, by URL or name. */
  get refs(): Record<string, unknown> | undefined {
    return this.#controller.schemas.settings.refs;
  }

  set refs(refs: Record<string, unknown> | undefined) {
    this.#setting('refs', refs ?? undefined);
  }

  /** json-editor's options. */
  get options(): FormOptions {
    return this.#controller.options;
  }

  set options(options: FormOptions | undefined) {
    this.#setting('options', { ...options });
  }

  /** The engine for `template` and `headerTemplate`: a name that json-editor knows, or an object with `compile`. */
  get templateEngine(): string | TemplateEngine | undefined {
    return this.#controller.schemas.settings.templateEngine;
  }

  set templateEngine(engine: string | TemplateEngine | undefined) {
    this.#setting('templateEngine', engine ?? undefined);
  }

  /** The page's own Ajv instance, whose keywords, formats and schemas then count. */
  get ajv(): AjvInstance | undefined {
    return this.#controller.schemas.settings.ajv;
  }

  set ajv(ajv: AjvInstance | undefined) {
    this.#setting('ajv', ajv ?? undefined);
  }

  /** The page's own checks: a function from a copy of the record to its errors, or to a promise of them. */
  get onValidate(): OnValidate | undefined {
    return this.#controller.onValidate;
  }

  set onValidate(check: OnValidate | undefined) {
    const controller = this.#controller;
    const isSameCode = String(check ?? undefined) === String(controller.onValidate);
    controller.onValidate = check ?? undefined;
    // A framework may set a new closure of the same code in answer to each verdict. Checking at once would never end.
    if (isSameCode) {
      controller.live?.validation.outdatePageCheck();
    } else {
      controller.live?.validation.recheckPage();
      controller.live?.recheck();
    }
  }

  /** Resolves once the form is drawn for the current schema and record. Rejects with the cause if it cannot be. */
  get ready(): Promise<void> {
    return this.#controller.readiness.promise;
  }

  /** The latest errors, shown or not. */
  get errors(): ValidationError[] {
    const { live } = this.#controller;
    if (live && !live.validation.hasOwnVerdict) this.#controller.flush();
    return this.#controller.errors;
  }

  /** Whether there are edits since the record was opened, or since `markSaved`. */
  get dirty(): boolean {
    return this.#controller.isDirty;
  }

  /** Whether there is a step to undo. */
  get canUndo(): boolean {
    return this.#controller.editing?.canUndo ?? false;
  }

  /** Whether there is a step to redo. */
  get canRedo(): boolean {
    return this.#controller.editing?.canRedo ?? false;
  }

  /** Says that the record was saved, which clears `dirty` and the drafts. Give the posted text, and edits since then stay unsaved. */
  markSaved(postedText?: string): void {
    this.#controller.markSaved(postedText);
  }

  /** Sets the schema and its referenced schemas together. `null` removes validation and keeps the record. */
  setSchema(schema: unknown, refs?: Record<string, unknown>): Promise<void> {
    if (refs) this.refs = refs;
    this.schema = schema;
    return this.ready;
  }

  /** Fresh errors, once every check has answered: of the record, or of another value. */
  async validate(value?: unknown): Promise<ValidationError[]> {
    const controller = this.#controller;
    while (!controller.readiness.isSettled) await this.ready.catch(() => undefined);
    const { live } = controller;
    if (live && value !== undefined) return live.validation.checkOther(value);
    await live?.validation.settled();
    if (live && live !== controller.live) return this.validate();
    live?.showErrors();
    return controller.errors;
  }

  /** Shows a server's errors on their fields, until those are edited. It also takes the reply of Symfony's Liform. */
  setErrors(errors: PageError[] | LiformReply | null | undefined): void {
    this.#controller.setServerErrors(errors);
  }

  /** Draws, reveals and focuses the input at a path, also an absent one. */
  async focusField(path: Path | string): Promise<void> {
    await this.ready;
    this.#controller.focusAt(stepsOf(path, this.#controller.live?.store.root));
  }

  /** The record as JSON text, with each number's own digits. `indent` is the number of blanks for each level. */
  toText(indent = 0): string {
    const { exact } = this.#controller;
    return exact ? stringify(exact, ' '.repeat(indent)) : '';
  }

  /** Takes back a person's last edit. */
  undo(): void {
    this.#controller.travel('undo');
  }

  /** Makes the last undone edit again. */
  redo(): void {
    this.#controller.travel('redo');
  }

  /** Focuses the first input. */
  override focus(options?: FocusOptions): void {
    const { surface } = this.#controller;
    forceFocus(firstInput(surface) ?? surface, options);
  }

  /** @inheritdoc */
  override checkValidity(): boolean {
    this.#controller.flush();
    return super.checkValidity();
  }

  /** @inheritdoc */
  override reportValidity(): boolean {
    return this.#controller.submission.report(() => super.reportValidity());
  }

  /**
   * The record under its schema, for the titles of `<schema-output>`.
   * @internal
   */
  get rootField(): RecordField | undefined {
    return this.#controller.live?.store.root;
  }

  /** @internal */
  override connectedCallback(): void {
    this.#sources.beforeConnect(this.hasUpdated);
    super.connectedCallback();
    this.#sources.connect();
    this.#controller.connect();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#sources.disconnect();
    this.#controller.disconnect();
  }

  /** @internal */
  override attributeChangedCallback(name: string, before: string | null, now: string | null): void {
    const controller = this.#controller;
    // The same URL again is a wish to fetch it anew.
    if (before === now && !name.endsWith('src')) return;
    if (this.#sources.takeAttribute(name)) return;
    if (name === 'mode' || name === 'toolbar' || name === 'autosave') controller.loadExtras();
    else if (name === 'allow-origins' || name === 'lint') controller.schemas.reload();
    else if (name === 'error-table') controller.live?.showErrors();
    else controller.redraw();
    this.requestUpdate();
  }

  /** @internal */
  override formDisabledCallback(isDisabled: boolean): void {
    super.formDisabledCallback(isDisabled);
    this.#controller.editing?.pane?.setDisabled(isDisabled);
  }

  /** @internal */
  formResetCallback(): void {
    this.#controller.reset();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (typeof state === 'string' && state) this.#controller.records.restore(state);
  }

  /**
   * Renders what is pending without waiting for Lit's turn, so that it can take the focus.
   * @internal
   */
  renderNow(): void {
    if (this.isConnected) this.performUpdate();
  }

  /** @internal */
  protected override wordingChanged(): void {
    super.wordingChanged();
    this.#controller.sync();
  }

  /** @internal */
  protected override render(): TemplateResult {
    const controller = this.#controller;
    const { live, failure, isLoading, surface, extras, drafts, notice } = controller;
    const translate = this.translator;
    // A schema given as a value loads within the turn. The old form stays for that moment, so that it keeps the focus.
    surface.hidden = Boolean(failure) || (isLoading && controller.isWaiting);
    // While another mode loads, the toolbar stays, and so keeps the focus.
    if (extras.value) this.#renderToolbar = extras.value.renderToolbar;
    const bars = surface.hidden ? undefined : controller.editing;
    const hasTable =
      this.errorTable === 'always' || (this.errorTable === 'auto' && (this.mode !== 'view' || live?.shown.showsAll));
    return html`<div class="frame" aria-busy=${isLoading}>
      ${isLoading && (surface.hidden || !bars) ? html`<div class="loading" part="loading" role="status" tabindex="-1">${translate('loading')}</div>` : nothing}
      ${failure ? renderFailure(failure, translate) : nothing}
      ${bars && this.#renderToolbar ? this.#renderToolbar(controller, bars) : nothing}
      ${(bars && drafts?.render(bars)) ?? nothing}
      ${notice ? html`<div class="notice failure" part="failure" role="alert">${iconPart('alert')}${notice}</div>` : nothing}
      ${surface} ${live && hasTable ? this.#errorTable.render(live.shown.listed, live.store.root, translate) : nothing}
      <div class="unseen" role="status">${controller.announcement}</div>
    </div>`;
  }

  #setting<Name extends keyof SchemaSettings>(name: Name, value: SchemaSettings[Name]): void {
    const { schemas } = this.#controller;
    const isSame =
      isSameSetting(schemas.settings[name], value) &&
      (name !== 'refs' || schemas.settings.refs !== value || !schemas.error);
    schemas.settings[name] = value;
    if (!isSame) schemas.reload();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'schema-form': SchemaForm;
  }
}
