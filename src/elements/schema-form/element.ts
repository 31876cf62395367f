import type { CSSResultGroup, TemplateResult } from 'lit';
import { firstInput, forceFocus } from '../../dom/elements.js';
import { JSONEditor } from '../../engine/json-editor.js';
import type { FormOptions } from '../../engine/options.js';
import { PageEditor } from '../../engine/page-editor.js';
import type { Mode } from '../../panes/pane.js';
import type { RecordField } from '../../record/field.js';
import { normalizeErrors, pathFrom, type LiformReply, type PageError } from '../../session/page-errors.js';
import { asError } from '../../source/as-error.js';
import { copyJson } from '../../source/copy.js';
import { hasDeferredCode } from '../../source/deferred.js';
import type { Path } from '../../source/path.js';
import { stringify } from '../../source/stringify.js';
import type { ValidationError } from '../../validate/error.js';
import { baseStyles } from '../shared/base.styles.js';
import type { EventOn, FormControl } from '../shared/form-control.js';
import { PostedValue } from './association/posted-value.js';
import { SubmitController } from './association/submit-controller.js';
import { BackController } from './back/back-controller.js';
import { browserTimers, createSession } from './create-session.js';
import { DraftsController } from './drafts/drafts-controller.js';
import {
  fireEvents,
  SchemaFormWarningEvent,
  type SchemaFormEditEvent,
  type SchemaFormErrorEvent,
  type SchemaFormReadyEvent,
  type SchemaFormValidateEvent,
} from './events.js';
import { FormState } from './form-state.js';
import { Frame } from './frame.js';
import { LibrariesController } from './libraries/libraries-controller.js';
import { FormLoader } from './loading/form-loader.js';
import { FormReadiness } from './loading/form-readiness.js';
import type { Ready } from './loading/load-state.js';
import { Notices } from './notices.js';
import { loadOutline } from './outline/outline-loader.js';
import { PaneController } from './pane-controller.js';
import { FormProperties } from './properties.js';
import { UndoController } from './undo-controller.js';

/** The listeners of `input` and `change` get an event with a path. */
type EventMap = Omit<HTMLElementEventMap, 'input' | 'change'> & Record<'input' | 'change', SchemaFormEditEvent>;

type ListenerMethod = (<Name extends keyof EventMap>(
  type: Name,
  listener: (this: SchemaForm, event: EventOn<SchemaForm, EventMap[Name]>) => unknown,
  options?: boolean | AddEventListenerOptions,
) => void) &
  FormControl['addEventListener'];

/** These properties are also cleared by `undefined`. */
export interface SchemaForm {
  get src(): string;
  set src(url: string | undefined);
  get valueSrc(): string;
  set valueSrc(url: string | undefined);
  get uiSrc(): string;
  set uiSrc(url: string | undefined);
  get allowOrigins(): string;
  set allowOrigins(origins: string | undefined);
  get lint(): string | null;
  set lint(profile: string | null | undefined);
  get autosave(): string;
  set autosave(key: string | undefined);
  get options(): FormOptions;
  set options(options: FormOptions | undefined);
  get mode(): Mode;
  set mode(mode: Mode | 'text' | 'tree' | undefined);
  addEventListener: ListenerMethod;
  removeEventListener: ListenerMethod;
}

/**
 * Draws a form from a JSON Schema, checks it as people type, and posts the record with the page's own `<form>`.
 *
 * @tagname schema-form
 * @attr {string} src - The schema's URL: JSON or YAML, with an optional `#/pointer`.
 * @attr {string} schema - The schema as JSON text. A child `<script type="application/schema+json">` does the same.
 * @attr {string} value - The starting record as JSON text. A child `<script type="application/json">` does the same.
 * @attr {string} value-src - The starting record's URL.
 * @attr {string} ui - The page's hints, as JSON text: titles, order, widgets, sections and layout.
 * @attr {string} ui-src - The URL of the hints: JSON or YAML.
 * @attr {string} name - The name under which the record is posted.
 * @attr {boolean} disabled - It cannot be edited, and is not posted.
 * @attr {boolean} readonly - It cannot be edited, but is posted.
 * @attr {string} mode - `form` (the default), `code` or `view`. `tree` gives `form`, and `text` gives `code`.
 * @attr {string} defaults - `all` (the default), or `required` to leave optional groups empty in a new record.
 * @attr {string} lint - `hydroshare` or `general`: checks the schema first, and shows its errors in place of the form.
 * @attr {string} error-table - `auto` (the default), `always` or `never`.
 * @attr {string} outline - `auto` (the default) shows an outline beside a long form. Also `always` or `never`.
 * @attr {number} debounce - Milliseconds from a keystroke to the shown errors; 150.
 * @attr {string} allow-origins - Origins that `$ref` may fetch, besides the page's and the schema's own.
 * @attr {boolean} toolbar - Shows the toolbar.
 * @attr {string} autosave - The key under which unsaved edits are kept in the browser.
 * @attr {string} lang - The language. Inherited from the page.
 * @fires {SchemaFormEditEvent} input - A person made an edit, or undid one. The event has `path`.
 * @fires {SchemaFormEditEvent} change - A person finished an edit. The event has `path`.
 * @fires {SchemaFormReadyEvent} schema-form-ready - The form is drawn.
 * @fires {SchemaFormValidateEvent} schema-form-validate - The record has been checked. The event has `errors`.
 * @fires {SchemaFormErrorEvent} schema-form-error - A schema, record, check or draft failed. The event has `error`.
 * @fires {SchemaFormWarningEvent} schema-form-warning - Something in the schema, hints or options was ignored or read leniently. The event has `message`.
 * @csspart form - All the fields.
 * @csspart title - The schema's own title.
 * @csspart group - A group.
 * @csspart list - A list.
 * @csspart group-title - The title of a group or a list.
 * @csspart fold-summary - The line that tells what a folded group or list holds.
 * @csspart fold-errors - Its count of errors.
 * @csspart field-search - The search for a field in a long form.
 * @csspart section - A section, or the content of a tab or a step.
 * @csspart section-title - Its title.
 * @csspart step - The button of a step.
 * @csspart field - One field, with its label and messages.
 * @csspart label - A field's label.
 * @csspart description - A description.
 * @csspart unit - The unit beside an input.
 * @csspart fixed - A fixed value, shown as text.
 * @csspart input - A text input, a textarea or a select.
 * @csspart textarea - A textarea.
 * @csspart select - A select.
 * @csspart switcher - The select that picks a branch or a type.
 * @csspart checkbox - A checkbox.
 * @csspart radio - A radio button.
 * @csspart color - A colour picker.
 * @csspart range - A slider.
 * @csspart rating - The stars of a rating.
 * @csspart star - One of them.
 * @csspart signature - The paper of a signature.
 * @csspart matches - The list under a searchable choice or a lookup.
 * @csspart lookup-status - The line that tells how a lookup's search went.
 * @csspart lookup-review - The dialog that lists what a DOI would fill in.
 * @csspart table-files - A table's buttons that import and export a file.
 * @csspart table-import - The dialog that matches a file's columns to a table's.
 * @csspart preview - Markdown, HTML or BBCode as it will look.
 * @csspart rich-text - Where HTML or BBCode is edited as it will look.
 * @csspart format-toolbar - The buttons above Markdown, HTML or BBCode.
 * @csspart button - A button with text.
 * @csspart icon-button - A button with an icon alone.
 * @csspart table - A list's table.
 * @csspart row - A row or a card.
 * @csspart row-title - The heading of a row that folds to a line.
 * @csspart tab - A tab, or a button for a mode.
 * @csspart row-finder - The bar above a long list.
 * @csspart error - The message beside a field.
 * @csspart note - A doubt beside a field, which blocks nothing.
 * @csspart info - A field that is only a text to read: `info`, or the type `null`.
 * @csspart outline - The outline of a long form: a column beside it, or a menu above it.
 * @csspart outline-entry - One of its links.
 * @csspart error-count - The count of errors at the top.
 * @csspart error-table - The table of errors.
 * @csspart error-row - One of its rows.
 * @csspart file-zone - Where files are chosen and dropped.
 * @csspart file - A file's name, size and buttons.
 * @csspart file-preview - Its image.
 * @csspart file-progress - The progress bar of an upload.
 * @csspart loading - The sign that it is loading.
 * @csspart failure - Why there is no form, or why something was not done.
 * @csspart map - The map of a point or a box. Give it another `height` or `max-height` here.
 * @csspart link - One of a field's `links`.
 * @csspart toolbar - The toolbar.
 * @csspart required-count - Its count of required fields.
 * @csspart draft - The offer of a draft, or trouble with one.
 * @csspart code - The editor of the code mode.
 * @csspart view - The page of the view mode.
 * @cssprop --schema-form-accent - Buttons, links, required marks and the focus ring.
 * @cssprop --schema-form-danger - Errors.
 * @cssprop --schema-form-star - The lit stars of a rating.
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
 * @cssprop --schema-form-sticky-top - Where the outline and the bar of a long list stop, below a page's own fixed header.
 * @cssprop --schema-form-code-height - The greatest height of a text editor.
 */
export class SchemaForm extends FormProperties {
  /** The engine's class, for custom editors in a page that has only the classic script. */
  static readonly JSONEditor = JSONEditor;

  /** @internal */
  static override styles: CSSResultGroup = [baseStyles];

  readonly #loader: FormLoader = new FormLoader(this, () => this.#onLoadChange());
  readonly #readiness = new FormReadiness(this);
  readonly #session = createSession(this, () => this.#loader.schemas.settings.options);
  readonly #state = new FormState(this.#loader, this.#session, this.localization);

  readonly #back = new BackController(this, {
    session: this.#session,
    records: this.#loader.records,
    isOfferedAsDraft: (record): boolean => this.#drafts.current?.offers(record) ?? false,
  });

  // The session's subscribers, in the order in which they hear of a change. The page's events come last.
  readonly #postedValue = new PostedValue(this, this.#state, this.#session, () => this.#back.state);
  readonly #drafts = new DraftsController(this, this.#session);
  readonly #panes = new PaneController(this, {
    session: this.#session,
    options: () => this.#loader.schemas.settings.options,
    announce: (text) => this.#notices.announce(text),
  });
  readonly #notices = new Notices(this, this.#session);

  /** json-editor's `getEditor`, `watch`, `unwatch`, `on`, `off`, `getValue` and `setValue`, on the record. */
  readonly editor: PageEditor = new PageEditor(this, this.#session);

  readonly #submit = new SubmitController(this, this.#state, this.#session, this.#panes);
  readonly #history = new UndoController(this, this.#state, this.#session, this.#panes);
  readonly #frame = new Frame(this, {
    loader: this.#loader,
    state: this.#state,
    session: this.#session,
    panes: this.#panes,
    notices: this.#notices,
    renderOffers: () => [this.#drafts.current?.render(), this.#back.render()],
  });
  readonly #libraries = new LibrariesController({ element: this, state: this.#state, back: this.#back }, () =>
    this.#followLoading(),
  );
  /** What `setErrors` was given before there was a record to show it on. */
  #earlyErrors: PageError[] | LiformReply | undefined;

  constructor() {
    super();
    this.#session.subscribe((change) => {
      if (change.errorsShown || (change.edited && this.toolbar)) this.requestUpdate();
      fireEvents(this, change, this.#session);
    });
    this.observe(['mode', 'toolbar', 'autosave'], (_, hasChanged) => {
      if (hasChanged) this.#loadParts();
    });
    this.observe(['outline'], (_, hasChanged) => {
      if (hasChanged) this.#followLoading();
    });
    this.addEventListener('click', (event) => {
      const isFromLabel = event.composedPath()[0] === this;
      if (isFromLabel) this.focus();
    });
  }

  /** The schema. `null` removes validation, and text is read as JSON. */
  get schema(): unknown {
    const { given, value: loaded } = this.#loader.schemas;
    if (given && 'value' in given) return given.value;
    return loaded && copyJson(loaded.document).value;
  }

  set schema(schema: unknown) {
    this.#loader.sources.setSchema(schema);
  }

  /** A copy of the record. Set `undefined` for a new one. Text that starts with `{` or `[` is read as JSON. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the page knows its record's type
  get value(): any {
    const { record } = this.#state;
    return record && copyJson(record.value).value;
  }

  set value(value: unknown) {
    this.#state.setRecord(value);
  }

  /** Resolves once the form is drawn for the current schema and record. Rejects with the cause if it cannot be. */
  get ready(): Promise<void> {
    return this.#readiness.promise;
  }

  /** The latest errors, shown or not. */
  get errors(): ValidationError[] {
    if (this.#state.isReady && !this.#session.errors.isSchemaChecked) this.#session.errors.flush();
    return this.#state.errors;
  }

  /** Whether there are edits since the record was opened, or since `markSaved`. */
  get dirty(): boolean {
    return this.#session.isDirty;
  }

  /** Whether there is a step to undo. */
  get canUndo(): boolean {
    return this.#session.canUndo;
  }

  /** Whether there is a step to redo. */
  get canRedo(): boolean {
    return this.#session.canRedo;
  }

  /** Says that the record was saved, which clears `dirty` and this tab's drafts. Give the posted text, and edits since then stay unsaved. */
  markSaved(postedText?: string): void {
    if (this.#session.inputs) this.#session.markSaved(postedText);
    this.#drafts.markSaved();
    this.#postedValue.update();
  }

  /** Sets the schema and its referenced schemas together. `null` removes validation and keeps the record. */
  setSchema(schema: unknown, refs?: Record<string, unknown>): Promise<void> {
    if (refs) this.refs = refs;
    this.schema = schema;
    return this.ready;
  }

  /** Fresh errors, once every check has answered: of the record, or of another value. */
  async validate(value?: unknown): Promise<ValidationError[]> {
    const { errors } = this.#session;
    while (!this.#readiness.isSettled) await this.ready.catch(() => undefined);
    if (!this.#state.isReady || !hasDeferredCode()) return this.#state.errors;
    if (value !== undefined) return errors.validateOther(value);
    await errors.settled();
    // Another schema or record began to load meanwhile.
    if (!this.#state.isReady) return this.validate();
    errors.show();
    return this.#state.errors;
  }

  /** Shows a server's errors on their fields, until those are edited. It also takes the reply of Symfony's Liform. */
  setErrors(errors: PageError[] | LiformReply | null | undefined): void {
    const root = this.rootField;
    const normalized = normalizeErrors(errors, root);
    this.#earlyErrors = root ? undefined : (errors ?? undefined);
    if (root) this.#session.errors.setServerErrors(normalized);
  }

  /** Draws, reveals and focuses the input at a path, also an absent one. */
  async focusField(path: Path | string): Promise<void> {
    await this.ready;
    if (this.#state.isReady) this.#panes.focusAt(pathFrom(path, this.rootField));
  }

  /** The record as JSON text, with each number's own digits. `indent` is the number of spaces for each level. */
  toText(indent = 0): string {
    const { record } = this.#state;
    return record ? stringify(record, ' '.repeat(indent)) : '';
  }

  /** Takes back a person's last edit. */
  undo(): void {
    this.#history.step('undo');
  }

  /** Makes the last undone edit again. */
  redo(): void {
    this.#history.step('redo');
  }

  /** Focuses the first input. */
  override focus(options?: FocusOptions): void {
    const { surface } = this.#panes;
    forceFocus(firstInput(surface) ?? surface, options);
  }

  /** @inheritdoc */
  override checkValidity(): boolean {
    this.#submit.flush();
    return super.checkValidity();
  }

  /** @inheritdoc */
  override reportValidity(): boolean {
    return this.#submit.report(() => super.reportValidity());
  }

  /**
   * The record under its schema, for the titles of `<schema-output>`.
   * @internal
   */
  get rootField(): RecordField | undefined {
    return this.#state.isReady ? this.#session.store.root : undefined;
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    // `ready` may have resolved while the element was outside the page.
    if (this.#state.isReady) this.renderNow();
  }

  /** @internal */
  formResetCallback(): void {
    this.#drafts.current?.dropOwn();
    this.#notices.clear();
    this.#back.forget();
    this.#loader.records.reset();
    this.#back.revalidate();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (typeof state !== 'string' || !state) return;
    this.#back.receive(state);
    this.#onLoadChange();
  }

  /** @internal */
  protected override render(): TemplateResult {
    return this.#frame.render();
  }

  #loadParts(): void {
    const { unparsed } = this.#session;
    if (!unparsed || this.mode === 'code') return this.#loader.loadParts();
    this.mode = 'code';
    const notice = `${this.localization.translate('mendTextFirst')} ${unparsed.message}`;
    this.#notices.showError(notice, new SyntaxError(notice));
  }

  #onLoadChange(): void {
    const { state } = this.#loader;
    try {
      if (state.status === 'ready') this.#open(state);
    } catch (error) {
      this.#loader.fail(asError(error));
    }
    this.#postedValue.update();
    this.#followLoading();
  }

  /** `ready` also waits for the deferred code, the outline, and the adapters of the page's libraries, if it has any. */
  #followLoading(): void {
    const { state } = this.#loader;
    const outline = state.status === 'ready' ? loadOutline(this, state.inputs.schema.tree.root) : undefined;
    void outline?.then(() => this.#followLoading());
    this.requestUpdate();
    const isWaiting = state.status === 'ready' && (outline ?? this.#libraries.pending ?? !hasDeferredCode());
    const error = this.#state.scriptError;
    if (error) this.#readiness.follow({ status: 'failed', heading: 'schemaFailed', error });
    else this.#readiness.follow(isWaiting ? { status: 'loading', isSlow: false } : state);
  }

  #open({ inputs, parts }: Ready): void {
    this.#frame.renderToolbar = parts.renderToolbar;
    this.#drafts.current?.flush();
    const warnings = inputs.schema === this.#session.inputs?.schema ? [] : inputs.schema.warnings;
    this.#session.open(inputs);
    this.#drafts.use(parts.Drafts, this.autosave);
    if (hasDeferredCode()) {
      this.#session.errors.startDeferredCheck();
      this.#back.settle();
    } else {
      browserTimers.afterPaint(() => this.#loader.deferred.load());
    }
    if (this.#earlyErrors) this.setErrors(this.#earlyErrors);
    this.#panes.show(parts.Pane);
    for (const message of warnings) this.dispatchEvent(new SchemaFormWarningEvent(message));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'schema-form': SchemaForm;
  }

  interface GlobalEventHandlersEventMap {
    'schema-form-ready': SchemaFormReadyEvent & { readonly target: SchemaForm };
    'schema-form-validate': SchemaFormValidateEvent & { readonly target: SchemaForm };
    'schema-form-warning': SchemaFormWarningEvent & { readonly target: SchemaForm };
    'schema-form-error': SchemaFormErrorEvent & { readonly target: SchemaForm };
  }
}
