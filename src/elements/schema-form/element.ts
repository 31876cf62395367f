import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { TemplateEngine } from '../../engine/engine-types.js';
import type { FormOptions } from '../../engine/session.js';
import type { LintOptions } from '../../lint/rule.js';
import { copyJson } from '../../source/copy.js';
import { equal, type Json } from '../../source/json.js';
import type { Path } from '../../source/path.js';
import { stringify } from '../../source/stringify.js';
import type { ValidationError } from '../../validate/error.js';
import type { AjvInstance } from '../../validate/own-ajv.js';
import { baseStyles } from '../shared/base.styles.js';
import { FormControl } from '../shared/form-control.js';
import { Controller } from './controller.js';
import { Declared, parsed, type Given } from './declared.js';
import { ErrorTable } from './error-table.js';
import { renderFailure } from './failure.js';
import { stepsOf, type LiformReply, type OnValidate, type PageError } from './page-errors.js';
import type { SchemaSettings } from './schema-loader.js';
import type { ErrorTableMode } from './shown-errors.js';
import { errorTableStyles } from './styles/error-table.styles.js';
import { fieldStyles } from './styles/fields.styles.js';
import { listStyles } from './styles/lists.styles.js';
import { sectionStyles } from './styles/sections.styles.js';

const DEFAULT_DEBOUNCE_MS = 150;

/** Whether two settings are the same, although a framework makes a new object each time that it renders. */
function isSameSetting(a: unknown, b: unknown): boolean {
  return a === b || ([a, b].every((setting) => setting?.constructor === Object) && equal(a as Json, b as Json));
}

/**
 * Draws a form from a JSON Schema, checks it as people type, and posts the record with the page's own `<form>`.
 *
 * @tagname schema-form
 */
export class SchemaForm extends FormControl {
  /** @internal */
  static override styles: CSSResultGroup = [baseStyles, fieldStyles, sectionStyles, listStyles, errorTableStyles];

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'src', 'schema', 'value', 'value-src', 'readonly', 'error-table', 'allow-origins', 'lint'];
  }

  readonly #controller: Controller = new Controller(this);
  readonly #declaredSchema = new Declared(this, 'src', 'schema', 'application/schema+json');
  readonly #declaredRecord = new Declared(this, 'value-src', 'value', 'application/json');
  readonly #children = new MutationObserver(() => this.#readChildren(true));
  readonly #errorTable = new ErrorTable(({ path }) => this.#controller.focusAt(path), () => this.requestUpdate());
  #hasRecordProperty = false;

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
    this.#controller.schemas.give(schema === undefined ? this.#declaredSchema.given : typeof schema === 'string' ? { text: schema } : { value: schema });
  }

  /** A copy of the record. Set `undefined` for a new one. Text that starts with `{` or `[` is read as JSON. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the page knows its record's type
  get value(): any {
    const { cell } = this.#controller;
    return cell && copyJson(cell.value).value;
  }

  set value(value: unknown) {
    const { cell, records, editing, lacksRecord } = this.#controller;
    this.#hasRecordProperty = true;
    // A framework hands back what it was just given. The typing, the history and the exact digits must outlast that.
    if (!lacksRecord && cell && (editing?.store.canUndo || records.value?.cell) && isSameRecord(cell.value, value)) return;
    const isText = typeof value === 'string' && /^\s*[{[]/.test(value) && !editing?.store.root.shape.types.every((type) => type === 'string');
    records.give(value === undefined ? undefined : isText ? { text: value } : { value });
  }

  /** The URL of the schema, as JSON or YAML, with an optional `#/pointer`. */
  get src(): string {
    return this.getAttribute('src') ?? '';
  }

  set src(url: string | undefined) {
    this.setOrRemove('src', url);
  }

  /** The URL of the starting record. */
  get valueSrc(): string {
    return this.getAttribute('value-src') ?? '';
  }

  set valueSrc(url: string | undefined) {
    this.setOrRemove('value-src', url);
  }

  /** A read-only form is posted, but cannot be edited and does not block a submit. */
  get readOnly(): boolean {
    return this.hasAttribute('readonly');
  }

  set readOnly(readOnly: boolean) {
    this.toggleAttribute('readonly', Boolean(readOnly));
  }

  /** Which errors the table lists: `auto`, `always` or `never`. */
  get errorTable(): ErrorTableMode {
    const mode = this.getAttribute('error-table');
    return mode === 'always' || mode === 'never' ? mode : 'auto';
  }

  set errorTable(mode: ErrorTableMode) {
    this.setOrRemove('error-table', mode);
  }

  /** Milliseconds from a keystroke to the shown errors; 150. */
  get debounce(): number {
    const delay = Number.parseFloat(this.getAttribute('debounce') ?? '');
    return delay >= 0 ? delay : DEFAULT_DEBOUNCE_MS;
  }

  set debounce(delay: number) {
    this.setOrRemove('debounce', delay);
  }

  /** Origins that `$ref` may fetch, besides the page's and the schema's own, with blanks between them. */
  get allowOrigins(): string {
    return this.getAttribute('allow-origins') ?? '';
  }

  set allowOrigins(origins: string | undefined) {
    this.setOrRemove('allow-origins', origins);
  }

  /** `hydroshare` or `general`: checks the schema first, and shows its errors in place of the form. */
  get lint(): string | null {
    return this.getAttribute('lint');
  }

  set lint(profile: string | null | undefined) {
    this.setOrRemove('lint', profile);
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
    const { cell } = this.#controller;
    return cell ? stringify(cell, ' '.repeat(indent)) : '';
  }

  /** Takes back a person's last edit. */
  undo(): void {
    this.#controller.travel((store) => store.undo());
  }

  /** Makes the last undone edit again. */
  redo(): void {
    this.#controller.travel((store) => store.redo());
  }

  /** Focuses the first input. */
  override focus(options?: FocusOptions): void {
    this.#controller.live?.engine?.focusFirst(options);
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

  /** @internal */
  override connectedCallback(): void {
    const controller = this.#controller;
    controller.isParsing = document.readyState === 'loading' && !this.nextSibling && !this.hasUpdated;
    super.connectedCallback();
    const watchChildren = (): void => {
      this.#readChildren(false);
      if (this.isConnected) this.#children.observe(this, { childList: true, characterData: true, subtree: true });
    };
    if (controller.isParsing) {
      void parsed().then(() => {
        watchChildren();
        controller.isParsing = false;
        controller.sync();
      });
    } else {
      watchChildren();
    }
    controller.connect();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#children.disconnect();
    this.#controller.disconnect();
  }

  /** @internal */
  override attributeChangedCallback(name: string, before: string | null, now: string | null): void {
    const controller = this.#controller;
    // The same URL again is a wish to fetch it anew.
    if (before === now && !name.endsWith('src')) return;
    if (this.#declaredSchema.noteAttribute(name)) this.#giveSchema(this.#declaredSchema.given);
    else if (this.#declaredRecord.noteAttribute(name)) controller.records.declare(this.#declaredRecord.given);
    else if (name === 'allow-origins' || name === 'lint') controller.schemas.reload();
    else if (name === 'error-table') controller.live?.showErrors();
    else controller.redraw();
    this.requestUpdate();
  }

  /** @internal */
  override formDisabledCallback(isDisabled: boolean): void {
    super.formDisabledCallback(isDisabled);
    this.#controller.editing?.engine?.setDisabled(isDisabled);
  }

  /** @internal */
  formResetCallback(): void {
    this.#controller.records.reset();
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
    const { live, failure, isLoading, surface } = controller;
    const { say } = this;
    // A schema given as a value loads within the turn. The old form stays for that moment, so that it keeps the focus.
    surface.hidden = Boolean(failure) || (isLoading && controller.isWaiting);
    return html`<div class="frame" aria-busy=${isLoading}>
      ${isLoading ? html`<div class="loading" part="loading" role="status" tabindex="-1">${say('loading')}</div>` : nothing}
      ${failure ? renderFailure(failure, say) : nothing}
      ${surface}
      ${live && this.errorTable !== 'never' ? this.#errorTable.render(live.shown.listed, live.store.root, say) : nothing}
      <div class="unseen" role="status">${controller.announcement}</div>
    </div>`;
  }

  #setting<Name extends keyof SchemaSettings>(name: Name, value: SchemaSettings[Name]): void {
    const { schemas } = this.#controller;
    const isSame = isSameSetting(schemas.settings[name], value) && (name !== 'refs' || schemas.settings.refs !== value || !schemas.error);
    schemas.settings[name] = value;
    if (!isSame) schemas.reload();
  }

  /** Taking an attribute away does not take away a schema that was set as a property since. */
  #giveSchema(given: Given | undefined): void {
    const { schemas } = this.#controller;
    if (given || !(schemas.given && 'value' in schemas.given)) schemas.give(given);
  }

  /** At first a property wins over a child script. A script that comes or changes later is news, and wins. */
  #readChildren(isLate: boolean): void {
    const { schemas, records } = this.#controller;
    if (this.#declaredSchema.readScript() && (isLate || !schemas.given)) schemas.give(this.#declaredSchema.given);
    if (this.#declaredRecord.readScript() && (isLate || !this.#hasRecordProperty)) records.declare(this.#declaredRecord.given);
  }
}

function isSameRecord(record: Json, value: unknown): boolean {
  try {
    return JSON.stringify(record) === JSON.stringify(value);
  } catch {
    return false;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'schema-form': SchemaForm;
  }
}
