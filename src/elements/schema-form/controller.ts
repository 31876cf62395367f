import { focusedIn, forceFocus, make } from '../../engine/dom.js';
import type { FormOptions } from '../../engine/session.js';
import type { Wording } from '../../locales/wording.js';
import { RecordStore, type Change } from '../../record/store.js';
import type { Path } from '../../source/path.js';
import type { Cell } from '../../source/spelling.js';
import { stringify } from '../../source/stringify.js';
import { asError, type ValidationError } from '../../validate/error.js';
import { titleTrail } from '../../validate/labels.js';
import { Readiness } from '../shared/readiness.js';
import { Editing, type EditingHost } from './editing.js';
import type { SchemaForm } from './element.js';
import { SchemaFormErrorEvent, SchemaFormReadyEvent, SchemaFormValidateEvent } from './events.js';
import { inWords, type Failure } from './failure.js';
import { normalizeErrors, type LiformReply, type OnValidate, type PageError } from './page-errors.js';
import { RecordLoader, type GivenRecord } from './record-loader.js';
import { SchemaLoader, type FormSchema } from './schema-loader.js';
import type { ErrorTableMode } from './shown-errors.js';
import { Submission, type SubmissionHost } from './submission.js';

/** Brings a schema and a record together, in whichever order they come, and keeps the element in step with them. */
export class Controller implements EditingHost, SubmissionHost {
  /** Where the engine draws. */
  readonly surface = make('div');
  readonly schemas: SchemaLoader;
  readonly records: RecordLoader;
  readonly submission: Submission;
  readonly readiness = new Readiness();
  editing: Editing | undefined;
  onValidate: OnValidate | undefined;
  /** The latest words for screen readers. */
  announcement = '';
  /** The page's markup is still being read, so a child script may yet give a record. */
  isParsing = false;
  #opened: GivenRecord | undefined;
  #isEdited = false;
  #drawFailure: Error | undefined;
  #toldFailure: Error | undefined;
  #earlyServerErrors: PageError[] | LiformReply | undefined;
  #announcedCount = 0;

  constructor(private readonly element: SchemaForm) {
    this.schemas = new SchemaLoader(element, () => this.sync());
    this.records = new RecordLoader(element, () => this.sync());
    this.submission = new Submission(element, this.surface, this);
  }

  get say(): Wording {
    return this.element.say;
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
    return this.element.errorTable;
  }

  get options(): FormOptions {
    return this.schemas.settings.options;
  }

  get isPointerDown(): boolean {
    return this.submission.isPointerDown;
  }

  get failure(): Failure | undefined {
    const error = this.schemas.error ?? this.#drawFailure;
    if (this.records.error) return { of: 'valueFailed', error: this.records.error };
    return error && { of: 'schemaFailed', error };
  }

  get isLoading(): boolean {
    return !this.failure && (this.isParsing || !this.schemas.value || !this.records.value || !this.element.wording.value);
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
  get cell(): Cell | undefined {
    const given = this.records.value;
    return given && given !== this.#opened ? (given.restored ?? given.cell) : this.editing?.store.cell;
  }

  get lacksRecord(): boolean {
    return this.isParsing || !this.records.value;
  }

  get errors(): ValidationError[] {
    const { failure } = this;
    return failure ? [{ type: 'error', path: [], message: inWords(failure.error, this.say), error: failure.error }] : (this.live?.validation.errors ?? []);
  }

  /** Takes up whatever has arrived. */
  sync(): void {
    const [schema, record] = [this.schemas.value, this.records.value];
    if (!schema || schema !== this.editing?.schema) this.#drawFailure = undefined;
    if (schema && record && !this.isLoading && !this.failure) {
      try {
        this.#open(schema, record);
      } catch (error) {
        this.#drawFailure = asError(error);
      }
    }
    this.recordChanged();
    this.element.requestUpdate();
    this.#settleReadiness();
  }

  /** Updates all that is drawn, after a change that the record does not show. */
  redraw(): void {
    this.editing?.engine?.refresh();
  }

  connect(): void {
    this.submission.connect();
    this.schemas.start();
    this.editing?.engine?.painter.start();
    this.sync();
  }

  disconnect(): void {
    this.submission.disconnect();
    this.editing?.engine?.painter.stop();
  }

  setServerErrors(errors: PageError[] | LiformReply | null | undefined): void {
    const { live } = this;
    const normalized = normalizeErrors(errors, live?.store.root);
    this.#earlyServerErrors = live ? undefined : (errors ?? undefined);
    if (!live) return;
    live.validation.serverErrors = normalized;
    live.recheck();
  }

  travel(step: (store: RecordStore) => Change | undefined): void {
    const { live } = this;
    live?.finishTyping();
    const change = live && step(live.store);
    if (change) live.applied(change, false);
  }

  focusAt(path: Path): void {
    this.element.renderNow();
    this.live?.engine?.focusAt(path);
  }

  recordChanged(): void {
    const { cell, live } = this;
    const isStored = cell !== undefined && cell === this.editing?.store.cell;
    const text = this.lacksRecord || !cell ? null : isStored ? (this.editing as Editing).store.text : stringify(cell);
    this.submission.post(text, this.#isEdited || this.records.value?.restored !== undefined);

    const [first] = this.errors;
    if (!first) this.submission.setValidity(!live || live.validation.isPending ? { message: this.say(live ? 'stillChecking' : 'loading') } : undefined);
    else this.submission.setValidity(live && first.path.length ? { keyword: first.keyword, message: `${titleTrail(live.store.root.at(first.path), this.say)}: ${first.message}` } : first);
  }

  errorsShown(isNewVerdict: boolean): void {
    const count = this.editing?.shown.listed.length ?? 0;
    if (count !== this.#announcedCount) this.announce(count ? this.say('problems', { count }) : this.say('noProblems'));
    this.#announcedCount = count;
    this.element.requestUpdate();
    if (isNewVerdict) this.element.dispatchEvent(new SchemaFormValidateEvent(this.editing?.validation.errors ?? []));
  }

  fire(type: 'input' | 'change'): void {
    if (!this.#isEdited) {
      this.#isEdited = true;
      this.recordChanged();
    }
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
    return live?.engine?.elementAt(this.errors[0]?.path ?? [], reveal) ?? this.element.shadowRoot?.querySelector<HTMLElement>('.notice, .loading') ?? undefined;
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
    if (!isNewRecord && !isNewSchema && before.say === this.say) return;
    if (isNewRecord) this.#isEdited = false;
    this.#opened = record;

    let store = before?.store;
    // A new record that nobody has touched holds only the old schema's defaults, so it starts over.
    if (!store || (isNewSchema && (isNewRecord || !(record.cell || record.restored || this.#isEdited)))) store = new RecordStore(schema.outline, schema.compile, record.cell);
    else if (isNewSchema) store.changeSchema(schema.outline, schema.compile);
    else if (isNewRecord) store.open(record.cell);
    if (isNewRecord && record.restored) store.replace(record.restored);
    this.records.forgetRestored();

    const isGiven = Boolean(record.cell ?? record.restored) || this.#isEdited;
    if (before && !isNewSchema && before.say === this.say) before.reopened(isGiven);
    else this.#startEditing(new Editing(this, store, schema, isGiven), !isNewRecord && !isNewSchema);
    if (this.#earlyServerErrors) this.setServerErrors(this.#earlyServerErrors);
  }

  #startEditing(editing: Editing, keepsErrors: boolean): void {
    const before = this.editing;
    const focusedPath = before?.engine?.pathOf(focusedIn(this.surface) ?? null);
    before?.end();
    this.editing = editing;
    if (before && keepsErrors) [editing.shown, editing.validation.serverErrors] = [before.shown, before.validation.serverErrors];
    const engine = editing.draw(this.surface);
    engine.setDisabled(this.element.isDisabled);
    if (this.element.isConnected) engine.painter.start();
    editing.check();
    if (focusedPath) this.focusAt(focusedPath);
    for (const { error, keyword, message } of editing.validation.errors) if (keyword === 'template') this.reportFailure(error ?? new Error(message));
  }

  #settleReadiness(): void {
    const { readiness, element, failure } = this;
    if (failure?.error === this.#toldFailure && failure) return;
    if (this.isLoading || this.#toldFailure) readiness.renew();
    this.#toldFailure = failure?.error;
    if (this.isLoading || (readiness.isSettled && !failure)) return;
    readiness.renew();
    void Promise.resolve().then(() => {
      if (readiness.isSettled || this.isLoading || this.failure?.error !== failure?.error) return;
      element.renderNow();
      readiness.settle(failure?.error);
      element.dispatchEvent(failure ? new SchemaFormErrorEvent(failure.error) : new SchemaFormReadyEvent());
    });
  }
}
