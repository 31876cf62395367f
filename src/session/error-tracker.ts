import type { Translate } from '../locales/translate.js';
import { RecordField } from '../record/field.js';
import type { Change, RecordStore } from '../record/store.js';
import { copyJson } from '../source/copy.js';
import { hasDeferredCode } from '../source/deferred.js';
import type { Path } from '../source/path.js';
import type { ValidationError } from '../validate/error.js';
import { serverErrorsAfterEdit } from './error-list.js';
import type { SessionSchema, SessionSettings } from './inputs.js';
import type { Notifier } from './notifier.js';
import { PageCheck } from './page-check.js';
import { SchemaCheck } from './schema-check.js';
import { ShownErrors } from './shown-errors.js';
import type { Cancel, Timers } from './timers.js';
import { UnfinishedInput, type UnfinishedKind } from './unfinished-input.js';
import type { UnparsedText } from './unparsed-text.js';

/** How often to look again whether the pointer has been released. */
const POINTER_POLL_MS = 30;

/** All the errors of the session's record, from every check, and which of them are shown when. */
export class ErrorTracker {
  readonly unfinished = new UnfinishedInput();
  #store!: RecordStore;
  #translate!: Translate;
  #sortErrors: SessionSchema['sortErrors'];
  #schemaCheck!: SchemaCheck;
  #pageCheck!: PageCheck;
  #shown = new ShownErrors(false);
  #serverErrors: ValidationError[] = [];
  /** Whether the subscribers have yet to hear the result of a validation. */
  #hasNews = true;
  #cancelShowing: Cancel | undefined;

  constructor(
    private readonly settings: SessionSettings,
    private readonly timers: Timers,
    private readonly notifier: Notifier,
    private readonly unparsed: Pick<UnparsedText, 'current'>,
  ) {}

  /** The latest errors, shown or not. Text that does not parse outdates the others, so it is then the only one. */
  get all(): ValidationError[] {
    const message = this.unparsed.current?.message;
    if (message !== undefined) return [{ type: 'error', path: [], message, error: new SyntaxError(message) }];
    return this.ofRecord;
  }

  /** The errors of the last record that did parse. */
  get ofRecord(): ValidationError[] {
    const unfinished = this.unfinished.errors(this.#translate);
    let schemaErrors = this.#schemaCheck.errors ?? [];
    const isBeingReplaced = (path: Path): unknown =>
      this.unfinished.at('date', path) ?? this.unfinished.at('file', path);
    if (unfinished.length) schemaErrors = schemaErrors.filter(({ path }) => !isBeingReplaced(path));
    const errors = unfinished.concat(schemaErrors, this.#pageCheck.errors, this.#serverErrors);
    // The schema's own errors are in order already.
    const isMixed = errors.length > schemaErrors.length;
    return isMixed && this.#sortErrors ? this.#sortErrors(errors, this.#store.root) : errors;
  }

  /** It is asked for at each keystroke, so it avoids putting thousands of errors together. */
  get first(): ValidationError | undefined {
    const hasOthers = this.#pageCheck.errors.length + this.#serverErrors.length > 0;
    const mayBeOvertaken = hasOthers && this.#sortErrors !== undefined;
    const comesFromSchema = !this.unparsed.current && this.unfinished.isEmpty && !mayBeOvertaken;
    return (comesFromSchema && this.#schemaCheck.errors?.[0]) || this.all[0];
  }

  /** Whether a check has yet to answer. */
  get isPending(): boolean {
    return !this.isSchemaChecked || !this.#pageCheck.isDone;
  }

  /** Whether the schema's own check has answered. */
  get isSchemaChecked(): boolean {
    return this.#schemaCheck.errors !== undefined;
  }

  get shown(): Pick<ShownErrors, 'at' | 'listed' | 'showsAll'> {
    return this.#shown;
  }

  /** Forgets what was shown, and the server's errors. The errors of a given record show at once. */
  reset(isGiven: boolean): void {
    this.resetShown(isGiven);
    this.#serverErrors = [];
  }

  resetShown(isGiven: boolean): void {
    this.#shown = new ShownErrors(isGiven);
  }

  /** Validates from scratch, as the record, the schema or the language is another. */
  start(store: RecordStore, schema: SessionSchema, translate: Translate): void {
    this.#schemaCheck?.stop();
    this.#pageCheck?.cancel();
    this.#store = store;
    this.#translate = translate;
    this.#sortErrors = schema.sortErrors;
    this.unfinished.dropUnreachable(store.root);
    this.#schemaCheck = new SchemaCheck(this.settings, store, schema, translate);
    this.#pageCheck = new PageCheck(this.settings, store, translate, {
      onThrown: (error) => this.notifier.note({ thrown: [error] }),
      onLateAnswer: (isNews) => this.#onLateResult(isNews),
    });
    if (hasDeferredCode()) this.#startSchemaCheck();
    else this.changed(0);
  }

  /** The validator's code has arrived. A record that was opened before that is checked now. */
  startDeferredCheck(): void {
    if (!this.#schemaCheck.hasStarted) this.#startSchemaCheck();
  }

  afterEdit({ path, shift }: Change, isTyping: boolean): void {
    this.#serverErrors = serverErrorsAfterEdit(this.#serverErrors, path, shift);
    this.unfinished.dropUnreachable(this.#store.root);
    this.#schemaCheck.afterEdit();
    this.#pageCheck.afterEdit(shift);
    this.changed(isTyping ? this.settings.debounce() : 0);
  }

  /** A person works in a field, so its errors are due once they leave it. */
  noteEditAt(change: Change, isTyping: boolean): void {
    this.#shown.noteEdit(change.path, isTyping, change.shift);
    this.unfinished.afterEdit(change, this.#store.root);
  }

  /** The focus has left a field. */
  leave(path: Path): void {
    this.#shown.noteLeft(path);
    this.#showWhenPointerIsUp();
  }

  /** The errors are others. The validity follows at once, and what is shown after `delay`. */
  changed(delay: number): void {
    this.#hasNews = true;
    this.notifier.batch(() => {
      this.notifier.note();
      if (delay) this.#showAfter(delay);
      else this.show();
    });
  }

  /** Reports input that cannot be stored yet. It blocks the submit until it ends. */
  setUnfinished(kind: UnfinishedKind, path: Path, text = ''): void {
    this.unfinished.set(kind, path, { text, stored: this.#store.root.at(path).value });
    this.#shown.noteEdit(path, true, undefined);
    this.changed(this.settings.debounce());
  }

  endUnfinished(kind: UnfinishedKind, path: Path): void {
    if (!this.unfinished.at(kind, path)) return;
    this.unfinished.set(kind, path, undefined);
    this.changed(0);
  }

  /** Takes back the person's last action, which left input unfinished. Gives its path. */
  undoUnfinished(): Path | undefined {
    const path = this.unfinished.undo();
    this.notifier.batch(() => {
      this.changed(0);
      this.notifier.note({ redraw: 'all' });
    });
    return path;
  }

  setServerErrors(errors: ValidationError[]): void {
    this.#serverErrors = errors;
    this.changed(0);
  }

  /** The page has set another `onValidate`. */
  rerunPageCheck(): void {
    this.notifier.batch(() => {
      this.#pageCheck.run();
      this.changed(0);
    });
  }

  /** The same for another closure of the same code. Only a different answer counts as a validation. */
  recheckPage(): void {
    this.notifier.batch(() => {
      this.#pageCheck.recheck();
      this.notifier.note();
    });
  }

  /** The page has set other `custom_validators`. */
  recheckSchema(): void {
    if (this.#schemaCheck.recheck()) this.#onLateResult();
  }

  get pageCheck(): Pick<PageCheck, 'isRunning' | 'isRechecking' | 'outdate'> {
    return this.#pageCheck;
  }

  /** Starts the page's check, if it was waiting for a pause in the typing. */
  resumePageCheck(): void {
    this.#pageCheck.runIfDue();
  }

  /** Does at once all that can be done without waiting. */
  flush(): void {
    this.notifier.batch(() => {
      this.#schemaCheck.finish();
      this.#pageCheck.recheckIfOutdated();
      this.#pageCheck.runIfDue();
      this.notifier.note();
    });
  }

  /** Resolves once every check has answered for the record as it then stands. */
  async settled(): Promise<void> {
    let pageCheck: PageCheck;
    do {
      pageCheck = this.#pageCheck;
      this.#schemaCheck.finish();
      await pageCheck.settled(() => pageCheck === this.#pageCheck);
    } while (pageCheck !== this.#pageCheck || this.isPending);
  }

  /** The errors of a value that is not the record. */
  async validateOther(value: unknown): Promise<ValidationError[]> {
    const root = this.#rootOf(value);
    return [...this.#schemaCheck.validateOther(root), ...(await this.#pageCheck.ask(root))];
  }

  /** The same at once, and so without the page's own check. */
  schemaErrorsOf(value: unknown): ValidationError[] {
    return this.#schemaCheck.validateOther(this.#rootOf(value));
  }

  /** Shows the errors of all fields from now on, as after a blocked submit. */
  showAll(): void {
    this.#shown.showAll();
    this.show();
  }

  /** Works out now which errors are shown. */
  show(): void {
    this.#cancelShowing?.();
    this.#cancelShowing = undefined;
    if (!this.isSchemaChecked) return;
    this.notifier.batch(() => {
      this.#pageCheck.runIfDue();
      const isComplete = !this.isPending;
      const listsAll = this.settings.listsAllErrors();
      this.#shown.update(this.all, this.#store.value, { listsAll, isComplete, alwaysShown: this.#serverErrors });
      this.notifier.note({ errorsShown: true });
      if (!this.#hasNews || !isComplete) return;
      this.#hasNews = false;
      this.notifier.note({ validated: true });
    });
  }

  #startSchemaCheck(): void {
    this.#schemaCheck.start(this.timers, () => this.#onLateResult());
    this.changed(0);
  }

  #onLateResult(isNews = true): void {
    this.#hasNews ||= isNews;
    const isShowingScheduled = this.#cancelShowing !== undefined;
    if (isShowingScheduled) this.notifier.note();
    else this.show();
  }

  #showAfter(delay: number): void {
    this.#cancelShowing?.();
    this.#cancelShowing = this.timers.after(delay, () => this.#showWhenPointerIsUp());
  }

  #showWhenPointerIsUp(): void {
    if (this.settings.isPointerDown()) this.#showAfter(POINTER_POLL_MS);
    else this.show();
  }

  #rootOf(value: unknown): RecordField {
    return RecordField.root(this.#store.tree.root, copyJson(value));
  }
}
