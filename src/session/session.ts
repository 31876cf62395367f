import type { Translate } from '../locales/translate.js';
import { RecordField } from '../record/field.js';
import type { Operation } from '../record/operations.js';
import { replacedState } from '../record/origins.js';
import { RecordStore, type Change, type RecordReader } from '../record/store.js';
import type { CompileTemplate } from '../record/template.js';
import type { ExactValue } from '../source/exact-value.js';
import type { Json } from '../source/json.js';
import { samePath, startsWith, type Path } from '../source/path.js';
import { parseStrict } from '../source/strict.js';
import { ErrorTracker } from './error-tracker.js';
import type { GivenRecord, SessionInputs, SessionSchema, SessionSettings } from './inputs.js';
import { Notifier, type EditedPart, type SessionListener } from './notifier.js';
import { RecentEdits } from './recent-edits.js';
import { SavedRecord } from './saved-record.js';
import type { Timers } from './timers.js';
import { UnparsedText, type Unparsed } from './unparsed-text.js';

/**
 * One record being edited. Every edit comes in through a method here, and goes out as one notification: the pane, the
 * posted value, drafts and events subscribe, and none of them is called by name.
 */
export class EditingSession {
  readonly errors: ErrorTracker;
  readonly #notifier = new Notifier();
  readonly #unparsed = new UnparsedText();
  readonly #recentEdits: RecentEdits;
  #inputs: SessionInputs | undefined;
  #store!: RecordStore;
  #saved!: SavedRecord;
  #isEdited = false;
  /** Where a run of typing has changed the record, until it is reported as finished. */
  #typingAt: Path | undefined;
  /** The record before the edit that is being made. */
  #formerValue: Json = null;
  #isTellingOfEdit = false;
  /** The fields that the page's script has disabled. */
  #lockedPaths: Path[] = [];

  constructor(
    private readonly settings: SessionSettings,
    private readonly timers: Timers,
  ) {
    this.errors = new ErrorTracker(settings, timers, this.#notifier, this.#unparsed);
    this.#recentEdits = new RecentEdits(timers);
  }

  /** What was last opened. Until there is something, only `subscribe` and `open` may be used. */
  get inputs(): SessionInputs | undefined {
    return this.#inputs;
  }

  /** The record, to read. Edits go through the session. */
  get store(): RecordReader {
    return this.#store;
  }

  get translate(): Translate {
    return (this.#inputs as SessionInputs).translate;
  }

  get language(): string {
    return (this.#inputs as SessionInputs).language;
  }

  get compile(): CompileTemplate {
    return this.#store.compile;
  }

  /** Text in the code mode that is not valid JSON. The record is then the last one that it said. */
  get unparsed(): Unparsed | undefined {
    return this.#unparsed.current;
  }

  /** The record as it was opened, or last saved. */
  get saved(): ExactValue {
    return this.#saved.exact;
  }

  /** Whether a person has edited this record, also if they have undone or saved that since. */
  get isEdited(): boolean {
    return this.#isEdited;
  }

  get isTyping(): boolean {
    return this.#typingAt !== undefined;
  }

  get isDirty(): boolean {
    return this.#inputs !== undefined && (this.unparsed !== undefined || this.#saved.differsFrom(this.#store));
  }

  get canUndo(): boolean {
    const hasUnstoredStep = this.unparsed !== undefined || this.errors.unfinished.latest !== undefined;
    return this.#inputs !== undefined && (hasUnstoredStep || this.#store.canUndo);
  }

  get canRedo(): boolean {
    return this.#inputs !== undefined && (this.#unparsed.canRedo || this.#store.canRedo);
  }

  subscribe(listener: SessionListener): void {
    this.#notifier.subscribe(listener);
  }

  /** Takes up whichever of the inputs are new. Under a new schema or language, the record and its history stay. */
  open(inputs: SessionInputs): void {
    const { schema, record, translate } = inputs;
    const isNewRecord = record !== this.#inputs?.record;
    const isNewSchema = schema !== this.#inputs?.schema;
    const isNewLanguage = translate !== this.#inputs?.translate;
    if (!isNewRecord && !isNewSchema && !isNewLanguage) return;
    // Under other hints alone, the errors that were shown stay shown.
    const hasNewRules = schema.evaluator !== this.#inputs?.schema.evaluator;

    if (isNewRecord) this.#openRecord(schema, record);
    else if (isNewSchema) this.#changeSchema(schema);
    this.#inputs = inputs;
    this.#formerValue = this.#store.value;
    this.#notifier.batch(() => {
      if (isNewRecord || hasNewRules) this.errors.reset(record.exact !== undefined || this.#isEdited);
      this.errors.start(this.#store, schema, translate);
      const rebuilt = isNewSchema || isNewLanguage;
      const thrown = rebuilt ? this.#failedTemplates() : [];
      this.#notifier.note({ opened: isNewRecord, rebuilt, redraw: 'all', thrown });
    });
  }

  /** Makes a person's edit. Typing is one edit until `finishTyping`. */
  edit(path: Path, operation: Operation, isTyping = false): void {
    if (!isTyping) this.finishTyping();
    const change = this.#store.edit(path, operation, isTyping);
    this.#unparsed.set(undefined);
    this.errors.noteEditAt(change, isTyping);
    this.#afterEdit(change, isTyping, { path, shift: change.shift, isTyping });
  }

  /**
   * Makes an edit for the page's script, which is no `input`. One that answers another change becomes a part of it, so
   * that one undo takes back both, and a record that has only been opened stays saved.
   */
  editByScript(path: Path, operation: Operation, isAnswer: boolean): void {
    const isPartOfChange = isAnswer || this.#notifier.isSending || this.isTyping;
    const change = isPartOfChange ? this.#store.extendStep(path, operation) : this.#store.edit(path, operation);
    this.#isEdited ||= !isPartOfChange;
    if (!this.#isEdited) this.markSaved(undefined);
    this.#formerValue = this.#store.value;
    const { isTyping } = this;
    // With a shift, an input drops the text that it holds if that is no longer the value.
    const redraw = { path: this.#typingAt ?? path, shift: (same: Path) => same, isTyping };
    this.#notifier.batch(() => {
      this.errors.unfinished.afterEdit(change, this.#store.root);
      this.errors.afterEdit(change, isTyping);
      this.#notifier.note({ redraw, edited: this.#isEdited });
    });
  }

  /** Whether the page's script has disabled this field, or a group around it. */
  isLocked(path: Path): boolean {
    return this.#lockedPaths.some((locked) => startsWith(path, locked));
  }

  setLocked(path: Path, isLocked: boolean, isAnswer: boolean): void {
    const others = this.#lockedPaths.filter((locked) => !samePath(locked, path));
    const paths = isLocked ? [...others, path] : others;
    if (paths.length === this.#lockedPaths.length) return;
    this.#lockedPaths = paths;
    const redraw = (): void => this.#notifier.note({ redraw: 'all' });
    // The input is built anew. After an edit, the focus may be on its way to it, and has to arrive first.
    if (this.#isEdited && (isAnswer || this.#notifier.isSending)) this.timers.after(0, redraw);
    else redraw();
  }

  /** Puts a whole record in place of this one, as a person's edit. */
  replace(record: ExactValue, isTyping: boolean, supplied?: string[]): void {
    if (!isTyping) this.finishTyping();
    const change = this.#store.replace(record, isTyping, supplied);
    this.#unparsed.set(undefined);
    this.#afterEdit(change, isTyping, 'all');
  }

  /** The same for a record from a file or a draft, whose errors show at once. */
  openAsEdit(record: ExactValue, supplied?: string[]): void {
    this.errors.resetShown(true);
    this.replace(record, false, supplied);
  }

  /** Puts back the edits that the browser kept for Back. As on native controls, that is no `input`. */
  restore(record: ExactValue, supplied?: string[]): void {
    const change = this.#store.replace(record, false, supplied);
    this.#isEdited = true;
    this.#formerValue = this.#store.value;
    this.#notifier.batch(() => {
      this.errors.resetShown(true);
      this.errors.afterEdit(change, false);
      this.#notifier.note({ opened: true, redraw: 'all' });
    });
  }

  /** The page has set the very record that the session holds. */
  noteHandedBack(): void {
    this.#recentEdits.noteHandedBack();
  }

  /**
   * Takes a record from the page that lags behind the person's edits, or changes other keys during their typing. False
   * if it is neither, and so is to be opened.
   */
  absorb(given: ExactValue): boolean {
    const path = this.#typingAt;
    if (!path) return this.#recentEdits.isLateEcho(given.value);
    const merged = this.#recentEdits.merge(given, this.#store.exact, this.#isTellingOfEdit);
    if (merged && merged !== this.#store.exact) this.#amend(merged, path);
    return merged !== undefined;
  }

  /** Keeps text from the code mode that is not valid JSON. */
  keepUnparsed(unparsed: Unparsed): void {
    this.#unparsed.set(unparsed);
    this.#afterUnparsedChanged(this.settings.debounce());
  }

  finishTyping(): void {
    this.#store.endTyping();
    const path = this.#typingAt;
    if (!path) return;
    this.#typingAt = undefined;
    this.#notifier.batch(() => {
      this.errors.resumePageCheck();
      this.#notifier.note({ editFinished: true, path });
    });
  }

  /** Gives the path where the undone step was made, if there was one. */
  undo(): Path | undefined {
    this.finishTyping();
    if (this.#unparsed.undo()) return this.#afterUnparsedStep();
    if (this.errors.unfinished.latest) return this.errors.undoUnfinished();
    return this.#afterStep(this.#store.undo(), 1);
  }

  /** Gives the path where the redone step was made, if there was one. */
  redo(): Path | undefined {
    this.finishTyping();
    if (this.#unparsed.redo()) return this.#afterUnparsedStep();
    // Text that does not parse is the last step.
    return this.unparsed ? undefined : this.#afterStep(this.#store.redo(), -1);
  }

  /** Shows the branches that have a field at this path, where none is picked yet. The record stays as it is. */
  showBranchesOf(path: Path): void {
    const { picks } = this.#store.root;
    this.#store.showBranchesOf(path);
    if (this.#store.root.picks !== picks) this.#notifier.note({ redraw: { path, isTyping: false } });
  }

  /** With the text that was posted, edits made since then stay unsaved. */
  markSaved(postedText: string | undefined): void {
    const posted = postedText === undefined ? undefined : parseStrict(postedText);
    this.#saved = new SavedRecord(posted ?? this.#store.exact);
  }

  #openRecord(schema: SessionSchema, { exact }: GivenRecord): void {
    if (schema === this.#inputs?.schema) this.#store.open(exact);
    else this.#store = new RecordStore(schema.tree, schema.compile, exact);
    this.#saved = new SavedRecord(this.#store.exact);
    this.#unparsed.set(undefined);
    this.errors.unfinished.clear();
    this.#isEdited = false;
    this.#typingAt = undefined;
    this.#recentEdits.clear();
  }

  /** The page's change joins the run of typing, as one step of the history. It is no `input` of the person's. */
  #amend(exact: ExactValue, path: Path): void {
    const root = RecordField.root(this.#store.tree.root, exact);
    // What the page writes over a supplied value is no longer the form's to replace.
    const takeChanges: Operation = (_, state) => ({
      state: { ...state, exact, origins: replacedState(state, root).origins },
    });
    const change = this.#store.edit(path, takeChanges, true);
    this.#formerValue = this.#store.value;
    this.#notifier.batch(() => {
      this.errors.afterEdit(change, true);
      this.#notifier.note({ redraw: { path, isTyping: true }, edited: true });
    });
  }

  #changeSchema(schema: SessionSchema): void {
    const wasDirty = this.isDirty;
    this.#store.changeSchema(schema.tree, schema.compile);
    // Fields that the new schema computes are no edit of a person's.
    if (!wasDirty) this.#saved = new SavedRecord(this.#store.exact);
  }

  #failedTemplates(): Error[] {
    const failed = this.errors.all.filter(({ keyword }) => keyword === 'template');
    return failed.map(({ error, message }) => error ?? new Error(message));
  }

  #afterEdit(change: Change, isTyping: boolean, redraw: EditedPart | 'all'): void {
    const { path, rowEvents, changedText: recordChanged } = change;
    this.#isEdited = true;
    if (recordChanged) {
      this.#recentEdits.note(this.#formerValue, this.#store.value, this.#typingAt !== undefined);
      this.#formerValue = this.#store.value;
      this.#typingAt = isTyping ? path : undefined;
    }
    if (redraw === 'all') this.errors.unfinished.clear();
    this.#isTellingOfEdit = true;
    this.#notifier.batch(() => {
      this.errors.afterEdit(change, isTyping);
      const editFinished = recordChanged && !isTyping;
      this.#notifier.note({ redraw, edited: true, recordChanged, editFinished, path, rowEvents });
    });
    this.#isTellingOfEdit = false;
  }

  #afterStep(change: Change | undefined, stepsUndone: 1 | -1): Path | undefined {
    if (!change) return undefined;
    this.#unparsed.countUndone(stepsUndone);
    this.#notifier.batch(() => {
      this.#notifier.note({ isFromHistory: true });
      this.#afterEdit(change, false, 'all');
    });
    return change.path;
  }

  #afterUnparsedStep(): Path {
    this.#afterUnparsedChanged(0);
    return [];
  }

  #afterUnparsedChanged(delay: number): void {
    this.#isEdited = true;
    this.#notifier.batch(() => {
      this.errors.changed(delay);
      this.#notifier.note({ redraw: 'all', edited: true });
    });
  }
}
