import { focusedIn, forceFocus, make } from '../../dom/elements.js';
import type { FormOptions } from '../../engine/options.js';
import type { Translate } from '../../locales/translate.js';
import { titleTrail } from '../../present/labels.js';
import { RecordStore } from '../../record/store.js';
import { normalizeErrors, type LiformReply, type OnValidate, type PageError } from '../../session/page-errors.js';
import { SavedRecord } from '../../session/saved-record.js';
import { Editing, type EditingHost } from '../../session/session.js';
import type { ErrorTableMode } from '../../session/shown-errors.js';
import { asError } from '../../source/as-error.js';
import type { ExactValue } from '../../source/exact-value.js';
import type { Path } from '../../source/path.js';
import { parseStrict } from '../../source/strict.js';
import { stringifyImmutable } from '../../source/stringify.js';
import type { ValidationError } from '../../validate/error.js';
import { Latest } from '../shared/latest.js';
import type { Drafts } from './drafts/drafts.js';
import type { SchemaForm } from './element.js';
import { SchemaFormErrorEvent, SchemaFormValidateEvent } from './events.js';
import { localized, type Failure } from './loading/failure.js';
import { FormReadiness } from './loading/form-readiness.js';
import { extrasFor, type Extras } from './loading/optional-parts.js';
import { RecordLoader, type GivenRecord } from './loading/record-loader.js';
import { SchemaLoader, type FormSchema } from './loading/schema-loader.js';
import { Submission, type SubmissionHost } from './submission.js';
import { onUndoKeys } from './undo-keys.js';

/** Brings a schema and a record together, in whichever order they come, and keeps the element in step with them. */
export class Controller implements EditingHost, SubmissionHost {
  /** Where the engine draws. */
  readonly surface = make('div');
  readonly schemas: SchemaLoader;
  readonly records: RecordLoader;
  readonly submission: Submission;
  readonly readiness = new FormReadiness();
  readonly extras = new Latest<Extras>(() => this.sync(), {
    status: 'ready',
    value: extrasFor('form', false, false) as Extras,
  });
  editing: Editing | undefined;
  drafts: Drafts | undefined;
  saved: SavedRecord | undefined;
  /** Why something that a person asked for did not happen. It stands until their next edit. */
  notice: string | undefined;
  onValidate: OnValidate | undefined;
  /** The latest words for screen readers. */
  announcement = '';
  /** The page's markup is still being read, so a child script may yet give a record. */
  isParsing = false;
  #opened: GivenRecord | undefined;
  #isEdited = false;
  #drawFailure: Error | undefined;
  #earlyServerErrors: PageError[] | LiformReply | undefined;
  #announcedCount = 0;
  #focusedPath: Path | undefined;
  /** `markSaved` came before the drafts had loaded. */
  #isSavedUntold = false;

  constructor(readonly element: SchemaForm) {
    this.schemas = new SchemaLoader(element, () => this.sync());
    this.records = new RecordLoader(element, () => this.sync());
    this.submission = new Submission(element, this.surface, this);
    onUndoKeys(element, (direction) => !this.isLocked && this.travel(direction, true));
  }

  get translate(): Translate {
    return this.element.translator;
  }

  get language(): string {
    return this.element.language;
  }

  get readOnly(): boolean {
    return this.element.readOnly;
  }

  get debounce(): number {
    return this.element.debounce;
  }

  get errorTable(): ErrorTableMode {
    const { errorTable, mode } = this.element;
    // Text has no fields that a person has yet to come to.
    return mode === 'code' ? 'always' : errorTable;
  }

  /** Whether a person is barred from editing. */
  get isLocked(): boolean {
    return this.element.readOnly || this.element.isDisabled;
  }

  get isDirty(): boolean {
    const { editing, saved } = this;
    return editing !== undefined && (editing.unparsed !== undefined || Boolean(saved?.differsFrom(editing.store)));
  }

  get options(): FormOptions {
    return this.schemas.settings.options;
  }

  get isPointerDown(): boolean {
    return this.submission.isPointerDown;
  }

  get failure(): Failure | undefined {
    const error = this.schemas.error ?? this.extras.error ?? this.#drawFailure;
    if (this.records.error) return { of: 'valueFailed', error: this.records.error };
    return error && { of: 'schemaFailed', error };
  }

  get isLoading(): boolean {
    return (
      !this.failure &&
      (this.isParsing ||
        !this.schemas.value ||
        !this.records.value ||
        !this.element.wording.value ||
        !this.extras.value)
    );
  }

  /** Whether the loading takes a request, and so long enough to be seen. */
  get isWaiting(): boolean {
    const { given, value } = this.schemas;
    return !this.records.value || (!value && !(given && !('url' in given)));
  }

  /** The editing that is on the screen, as against one kept while something loads or has failed. */
  get live(): Editing | undefined {
    return this.isLoading || this.failure ? undefined : this.editing;
  }

  /** The record as it now stands, also while there is no form for it. */
  get exact(): ExactValue | undefined {
    const given = this.records.value;
    return given && given !== this.#opened ? (given.restored ?? given.exact) : this.editing?.store.exact;
  }

  get lacksRecord(): boolean {
    return this.isParsing || !this.records.value;
  }

  get mustNotPost(): boolean {
    return this.lacksRecord || this.editing?.unparsed !== undefined;
  }

  get errors(): ValidationError[] {
    const { failure } = this;
    return failure
      ? [{ type: 'error', path: [], message: localized(failure.error, this.translate), error: failure.error }]
      : (this.live?.errors ?? []);
  }

  /** Takes up whatever has arrived. */
  sync(): void {
    const [schema, record] = [this.schemas.value, this.records.value];
    if (!schema || schema !== this.editing?.schema) this.#drawFailure = undefined;
    if (schema && record && !this.isLoading && !this.failure) {
      try {
        this.#open(schema, record);
        this.#applyExtras(this.editing as Editing, this.extras.value as Extras);
      } catch (error) {
        this.#drawFailure = asError(error);
      }
    }
    this.recordChanged();
    this.element.requestUpdate();
    this.readiness.follow(this);
  }

  /** Updates all that is drawn, after a change that the record does not show. */
  redraw(): void {
    this.editing?.pane?.refresh();
  }

  /** Loads what the `mode`, `toolbar` and `autosave` attributes ask for. */
  loadExtras(): void {
    const { element } = this;
    const unparsed = this.editing?.unparsed;
    if (!unparsed || element.mode === 'code')
      return this.extras.load(() => extrasFor(element.mode, element.toolbar, element.autosave !== ''));
    element.mode = 'code';
    this.tell(`${this.translate('mendTextFirst')} ${unparsed.message}`);
    this.reportFailure(new SyntaxError(this.notice));
  }

  tell(notice: string): void {
    this.notice = notice;
    this.element.requestUpdate();
  }

  reset(): void {
    this.drafts?.dropOwn();
    this.notice = undefined;
    this.records.reset();
  }

  markSaved(text: string | undefined): void {
    const { live } = this;
    const exact = (text === undefined ? undefined : parseStrict(text)) ?? live?.store.exact;
    this.saved = exact && new SavedRecord(exact);
    this.#isSavedUntold = !this.drafts;
    this.drafts?.clear();
    if (live && this.isDirty) this.drafts?.save();
  }

  connect(): void {
    this.submission.connect();
    this.schemas.start();
    this.editing?.pane?.setConnected(true);
    this.sync();
    // `ready` may have resolved while the element was outside the page.
    if (this.live) this.element.renderNow();
  }

  disconnect(): void {
    this.submission.disconnect();
    this.editing?.pane?.setConnected(false);
    this.drafts?.flush();
  }

  setServerErrors(errors: PageError[] | LiformReply | null | undefined): void {
    const { live } = this;
    const normalized = normalizeErrors(errors, live?.store.root);
    this.#earlyServerErrors = live ? undefined : (errors ?? undefined);
    if (!live) return;
    live.validation.serverErrors = normalized;
    live.recheck();
  }

  /** With `showsPlace`, the focus goes to where the step was made. It also does if its own input is gone. */
  travel(direction: 'undo' | 'redo', showsPlace = false): void {
    const hadFocus = focusedIn(this.surface) !== undefined;
    const { live, element } = this;
    const path = live?.travel(direction);
    if (live?.unparsed && element.mode !== 'code') element.mode = 'code';
    else if (
      path &&
      hadFocus &&
      (!focusedIn(this.surface) || (showsPlace && path.length > 0 && element.mode === 'form'))
    )
      this.focusAt(path);
  }

  focusAt(path: Path): void {
    this.element.renderNow();
    this.live?.pane?.focusAt(path);
  }

  recordChanged(): void {
    const { exact, live } = this;
    const isStored = exact !== undefined && exact === this.editing?.store.exact;
    const text =
      this.lacksRecord || !exact ? null : isStored ? (this.editing as Editing).store.text : stringifyImmutable(exact);
    this.submission.entry.post(
      text,
      this.#isEdited || (this.records.value !== this.#opened && this.records.value?.restored !== undefined),
    );

    const first = live ? live.firstError : this.errors[0];
    if (!first)
      this.submission.setValidity(
        !live || live.validation.isPending
          ? { message: this.translate(live ? 'stillChecking' : 'loading') }
          : undefined,
      );
    else
      this.submission.setValidity(
        live && first.path.length
          ? {
              keyword: first.keyword,
              message: `${titleTrail(live.store.root.at(first.path), this.translate)}: ${first.message}`,
            }
          : first,
      );
  }

  errorsShown(isNewVerdict: boolean): void {
    const count = this.editing?.shown.listed.length ?? 0;
    if (count !== this.#announcedCount)
      this.announce(count ? this.translate('problems', { count }) : this.translate('noProblems'));
    this.#announcedCount = count;
    this.element.requestUpdate();
    if (isNewVerdict) this.element.dispatchEvent(new SchemaFormValidateEvent(this.editing?.errors ?? []));
  }

  edited(): void {
    this.#isEdited = true;
    this.notice = undefined;
    this.recordChanged();
    if (this.editing) this.drafts?.noteEdit(this.editing);
    if (this.element.toolbar) this.element.requestUpdate();
  }

  fire(type: 'input' | 'change'): void {
    this.element.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  }

  announce(text: string): void {
    // What is said in one turn is said together.
    this.announcement = this.element.isUpdatePending && this.announcement ? `${text}. ${this.announcement}` : text;
    this.element.requestUpdate();
  }

  reportFailure(error: Error): void {
    this.element.dispatchEvent(new SchemaFormErrorEvent(error));
  }

  flush(): void {
    this.live?.validation.flush();
    this.recordChanged();
  }

  finishTyping(): void {
    this.live?.finishTyping();
  }

  firstFault(reveal: boolean): HTMLElement | undefined {
    const { live } = this;
    if (reveal && live) {
      live.shown.showsAll = true;
      live.showErrors();
    }
    this.element.renderNow();
    return (
      live?.pane?.elementAt(this.errors[0]?.path ?? [], reveal) ??
      this.element.shadowRoot?.querySelector<HTMLElement>('.notice, .loading') ??
      undefined
    );
  }

  focusFirstFault(): void {
    const target = this.firstFault(true);
    if (this.live) this.focusAt(this.errors[0]?.path ?? []);
    else if (target) forceFocus(target);
  }

  #open(schema: FormSchema, record: GivenRecord): void {
    const before = this.editing;
    const isNewRecord = record !== this.#opened;
    const isNewSchema = schema !== before?.schema;
    if (!isNewRecord && !isNewSchema && before.translate === this.translate) return;
    const wasDirty = this.isDirty;
    this.drafts?.flush();
    if (isNewRecord) this.#isEdited = false;
    this.#opened = record;

    let store = before?.store;
    if (!store || (isNewSchema && isNewRecord)) store = new RecordStore(schema.tree, schema.compile, record.exact);
    else if (isNewSchema) store.changeSchema(schema.tree, schema.compile);
    else if (isNewRecord) store.open(record.exact);
    if (isNewRecord || !wasDirty) this.saved = new SavedRecord(store.exact);
    if (isNewRecord && record.restored) this.#isEdited = store.replace(record.restored).changedText;
    this.records.forgetRestored();

    const isGiven = record.exact !== undefined || this.#isEdited;
    if (before && !isNewSchema && before.translate === this.translate) before.reopened(isGiven);
    else this.#startEditing(new Editing(this, store, schema, isGiven), isNewRecord ? undefined : before);
    if (isNewRecord) this.drafts?.open(this.editing as Editing);
  }

  /** `continued` was the editing of the same record. */
  #startEditing(editing: Editing, continued: Editing | undefined): void {
    this.#focusedPath = this.editing?.pane?.pathOf(focusedIn(this.surface) ?? null);
    this.editing?.end();
    this.editing = editing;
    editing.unparsed = continued?.unparsed;
    if (continued?.schema === editing.schema)
      [editing.shown, editing.validation.serverErrors] = [continued.shown, continued.validation.serverErrors];
    editing.check();
    for (const { error, keyword, message } of editing.errors)
      if (keyword === 'template') this.reportFailure(error ?? new Error(message));
  }

  #applyExtras(editing: Editing, { Pane, Drafts }: Extras): void {
    const { element } = this;
    if (element.autosave !== (this.drafts?.key ?? '')) {
      this.drafts?.flush();
      this.drafts = Drafts && new Drafts(element.autosave, this);
      if (this.#isSavedUntold) this.drafts?.clear();
      this.drafts?.open(editing);
    }
    this.#isSavedUntold = false;
    if (this.#earlyServerErrors) this.setServerErrors(this.#earlyServerErrors);
    if (editing.pane?.constructor === Pane || !element.isConnected) return;

    const focusedPath = this.#focusedPath ?? editing.pane?.pathOf(focusedIn(this.surface) ?? null);
    const pane = editing.draw(Pane, this.surface, element.renderRoot as ShadowRoot);
    this.#focusedPath = undefined;
    pane.setDisabled(element.isDisabled);
    pane.setConnected(true);
    editing.showErrors();
    if (focusedPath) this.focusAt(focusedPath);
  }
}
