import type { PaneClass } from '../elements/schema-form/loading/optional-parts.js';
import type { FormSchema } from '../elements/schema-form/loading/schema-loader.js';
import type { FormOptions, Session } from '../engine/options.js';
import type { Translate } from '../locales/translate.js';
import type { Pane } from '../panes/pane.js';
import type { Operation } from '../record/operations.js';
import type { Change, RecordStore } from '../record/store.js';
import type { ExactValue } from '../source/exact-value.js';
import type { Path } from '../source/path.js';
import type { ValidationError } from '../validate/error.js';
import { ShownErrors, type ErrorTableMode } from './shown-errors.js';
import { Validation, type ValidationHost } from './validation.js';

export interface EditingHost extends ValidationHost {
  readonly translate: Translate;
  readonly language: string;
  readonly readOnly: boolean;
  readonly debounce: number;
  readonly errorTable: ErrorTableMode;
  /** Whether a mouse button or a finger is down. An error that appeared now could move the target of the click. */
  readonly isPointerDown: boolean;
  /** The record or its verdict has changed, so the posted value and the validity must follow. */
  recordChanged(): void;
  /** The same, by a person's hand. */
  edited(): void;
  errorsShown(isNewVerdict: boolean): void;
  fire(type: 'input' | 'change'): void;
  announce(text: string): void;
}

export interface Unparsed {
  text: string;
  message: string;
}

/** One record being edited under one schema: it takes a person's edits to the store, the engine and the checks. */
export class Editing implements Session {
  readonly translate: Translate;
  readonly language: string;
  readonly validation: Validation;
  shown: ShownErrors;
  pane: Pane | undefined;
  /** Text in the code mode that is no JSON. The record is then the last that it said. */
  unparsed: Unparsed | undefined;
  /** Such text after it was undone, for redo to bring back. */
  #undoneUnparsed: Unparsed | undefined;
  #stepsUndoneSince = 0;
  #isTyping = false;
  #hasNewVerdict = true;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly host: EditingHost,
    readonly store: RecordStore,
    readonly schema: FormSchema,
    isGiven: boolean,
  ) {
    ({ translate: this.translate, language: this.language } = host);
    const verdictArrived = (): void => {
      this.#hasNewVerdict = true;
      host.recordChanged();
      if (this.#timer === undefined) this.showErrors();
    };
    this.validation = new Validation(host, store, schema, this.translate, verdictArrived);
    this.shown = new ShownErrors(isGiven);
  }

  get options(): FormOptions {
    return this.host.options;
  }

  get readOnly(): boolean {
    return this.host.readOnly;
  }

  get canUndo(): boolean {
    return this.unparsed !== undefined || this.store.canUndo;
  }

  get canRedo(): boolean {
    return this.#undoneUnparsed !== undefined || this.store.canRedo;
  }

  /** Text that does not parse leaves the other errors out of date, so it is then the only one. */
  get errors(): ValidationError[] {
    return this.unparsed
      ? [{ type: 'error', path: [], message: this.unparsed.message, error: new SyntaxError(this.unparsed.message) }]
      : this.validation.errors;
  }

  /** It is asked for at each keystroke, and there may be thousands. */
  get firstError(): ValidationError | undefined {
    return this.unparsed ? this.errors[0] : this.validation.firstError;
  }

  draw(Class: PaneClass, surface: HTMLElement, root: ShadowRoot): Pane {
    this.finishTyping();
    this.undraw();
    return (this.pane = new Class(surface, this, root));
  }

  undraw(): void {
    const { pane } = this;
    this.pane = undefined;
    pane?.destroy();
  }

  end(): void {
    clearTimeout(this.#timer);
    this.undraw();
    this.validation.stop();
  }

  /** The store holds another record now. */
  reopened(isGiven: boolean): void {
    this.#isTyping = false;
    this.unparsed = this.#undoneUnparsed = undefined;
    this.shown = new ShownErrors(isGiven);
    this.validation.serverErrors = [];
    this.pane?.refresh();
    this.check();
  }

  check(): void {
    this.validation.start();
    this.recheck();
  }

  /** The errors have changed, although the record has not. */
  recheck(): void {
    this.#hasNewVerdict = true;
    this.showErrors();
    this.host.recordChanged();
  }

  edit(path: Path, operation: Operation, isTyping = false): void {
    if (!isTyping) this.finishTyping();
    const change = this.store.edit(path, operation, isTyping);
    this.shown.noteEdit(path, isTyping, change.shift);
    this.#applied(change, isTyping, change);
  }

  /** Puts a whole record in place of this one, as a person's edit. */
  replace(exact: ExactValue, isTyping: boolean): void {
    if (!isTyping) this.finishTyping();
    this.#applied(this.store.replace(exact, isTyping), isTyping);
  }

  /** The same for a record from a file or a draft, whose faults show at once. */
  openAsEdit(exact: ExactValue): void {
    this.shown = new ShownErrors(true);
    this.replace(exact, false);
  }

  keepUnparsed(unparsed: Unparsed): void {
    this.unparsed = unparsed;
    this.#undoneUnparsed = undefined;
    this.#hasNewVerdict = true;
    this.host.edited();
    this.#showErrorsIn(this.host.debounce);
  }

  /** Undoes or redoes one step, and gives the path where it was made. Text that does not parse is the last step. */
  travel(direction: 'undo' | 'redo'): Path | undefined {
    this.finishTyping();
    if (direction === 'undo' ? this.unparsed : this.#undoneUnparsed && !this.#stepsUndoneSince) {
      [this.unparsed, this.#undoneUnparsed] = [this.#undoneUnparsed, this.unparsed];
      this.#stepsUndoneSince = 0;
      this.pane?.refresh();
      this.host.edited();
      this.recheck();
      return [];
    }
    const change = this.unparsed ? undefined : this.store[direction]();
    const undone = this.#undoneUnparsed;
    if (!change) return undefined;
    this.#stepsUndoneSince += direction === 'undo' ? 1 : -1;
    this.#applied(change, false);
    this.#undoneUnparsed = undone;
    return change.path;
  }

  finishTyping(): void {
    this.store.endTyping();
    if (!this.#isTyping) return;
    this.#isTyping = false;
    this.validation.resume();
    this.host.recordChanged();
    this.host.fire('change');
  }

  leave(path: Path): void {
    this.shown.noteLeft(path);
    this.#showErrorsIn(this.host.isPointerDown ? 30 : 0);
  }

  errorsAt(pointer: string, withMembers?: boolean): readonly ValidationError[] {
    return this.shown.at(pointer, withMembers);
  }

  reportUnreadable(path: Path, message?: string): void {
    if (!this.validation.setUnreadable(path, message)) return;
    this.#hasNewVerdict = true;
    this.host.recordChanged();
    this.#showErrorsIn(this.host.debounce || 1);
  }

  announce(text: string): void {
    this.host.announce(text);
  }

  showErrors(): void {
    const { validation, host } = this;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (!validation.hasOwnVerdict) return;
    validation.resume();
    this.shown.update(this.errors, this.store.value, host.errorTable, !validation.isPending, validation.serverErrors);
    this.pane?.showErrors();
    const isNewVerdict = this.#hasNewVerdict && !validation.isPending;
    if (isNewVerdict) this.#hasNewVerdict = false;
    host.recordChanged();
    host.errorsShown(isNewVerdict);
  }

  /** Follows up a change of the store. With no `drawn` change, all that is drawn is updated. */
  #applied(change: Change, isTyping: boolean, drawn?: Change): void {
    const { host } = this;
    this.unparsed = this.#undoneUnparsed = undefined;
    this.validation.afterEdit(change);
    this.#hasNewVerdict = true;
    host.edited();
    this.pane?.refresh(drawn, isTyping);
    this.#showErrorsIn(isTyping ? host.debounce : 0);
    if (!change.changedText) return;
    this.#isTyping = isTyping;
    host.fire('input');
    if (!isTyping) host.fire('change');
  }

  #showErrorsIn(delay: number): void {
    clearTimeout(this.#timer);
    if (delay) this.#timer = setTimeout(() => this.#showErrorsIn(this.host.isPointerDown ? 30 : 0), delay);
    else this.showErrors();
  }
}
