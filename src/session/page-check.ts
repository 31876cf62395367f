import type { Translate } from '../locales/translate.js';
import type { RecordField } from '../record/field.js';
import type { Shift } from '../record/path-map.js';
import type { RecordStore } from '../record/store.js';
import { copyJson } from '../source/copy.js';
import { checkFailedError } from '../validate/check-failed.js';
import type { ValidationError } from '../validate/error.js';
import { shiftErrors } from './error-list.js';
import type { SessionSettings } from './inputs.js';
import { normalizeErrors } from './page-errors.js';
import { areSameErrors } from './same-errors.js';

type Answer = ValidationError[] | Promise<ValidationError[]>;

export interface PageCheckListener {
  onThrown(error: Error): void;
  /** A check has answered that gave a promise, or that was run again. `isNews` is false if it only repeats itself. */
  onLateAnswer(isNews: boolean): void;
}

/** Runs the page's `onValidate`, and keeps its latest answer. */
export class PageCheck {
  errors: ValidationError[] = [];
  #state: 'due' | 'done' | Promise<void> = 'due';
  /** A check that answers at once is cheap to run on each keystroke. Others wait for a pause. */
  #answersAtOnce = false;
  #isOutdated = false;
  #isRechecking = false;

  constructor(
    private readonly settings: Pick<SessionSettings, 'onValidate'>,
    private readonly store: Pick<RecordStore, 'root'>,
    private readonly translate: Translate,
    private readonly listener: PageCheckListener,
  ) {}

  get isDone(): boolean {
    return this.#state === 'done';
  }

  /** Whether the record has had its answer, and waits for that of a new check. */
  get isRechecking(): boolean {
    return this.#isRechecking;
  }

  /** Whether a promise has yet to answer. */
  get isRunning(): boolean {
    return this.#state instanceof Promise;
  }

  afterEdit(shift: Shift | undefined): void {
    this.errors = shiftErrors(this.errors, shift);
    this.cancel();
    if (this.#answersAtOnce || !this.settings.onValidate()) this.run();
  }

  /** Drops an answer that is still to come. */
  cancel(): void {
    this.#state = 'due';
    this.#isRechecking = false;
  }

  /** The last answer stands, until fresh errors are asked for. */
  outdate(): void {
    this.#isOutdated = true;
  }

  runIfDue(): void {
    if (this.#state === 'due') this.run();
  }

  /** The page has set another check. One that waits for a pause in the typing goes on waiting. */
  recheck(): void {
    if (this.#state === 'due') return;
    this.#isRechecking ||= this.isDone;
    const isNews = this.#run();
    if (this.isDone) this.listener.onLateAnswer(isNews);
  }

  recheckIfOutdated(): void {
    if (this.#isOutdated) this.recheck();
  }

  run(): void {
    this.#isRechecking = false;
    this.#run();
  }

  /** Resolves once the check has answered for the record as it then stands, or `isWanted` says to stop. */
  async settled(isWanted: () => boolean): Promise<void> {
    if (this.#isOutdated) this.cancel();
    while (!this.isDone && isWanted()) {
      this.runIfDue();
      await this.#state;
    }
  }

  /** The page's errors for any record. It gets a copy, so that it cannot change ours by mistake. */
  ask(root: RecordField): Answer {
    const failed = (thrown: unknown): ValidationError[] => [checkFailedError(thrown, this.translate)];
    try {
      const answer = this.settings.onValidate()?.(copyJson(root.value).value);
      if (!answer || !('then' in answer)) return normalizeErrors(answer, root);
      return Promise.resolve(answer)
        .then((errors) => normalizeErrors(errors, root))
        .catch(failed);
    } catch (thrown) {
      return failed(thrown);
    }
  }

  /** True if it answered at once, with news. */
  #run(): boolean {
    this.#isOutdated = false;
    const answer = this.ask(this.store.root);
    this.#answersAtOnce = Array.isArray(answer);
    if (Array.isArray(answer)) return this.#accept(answer);
    const waiting: Promise<void> = answer.then((errors) => {
      // The answer to an older record says nothing of this one.
      if (this.#state !== waiting) return;
      const isNews = this.#accept(errors);
      this.listener.onLateAnswer(isNews);
    });
    this.#state = waiting;
    return false;
  }

  /** False if a new check only repeats the last answer. */
  #accept(errors: ValidationError[]): boolean {
    const isRepeat = this.#isRechecking && areSameErrors(errors, this.errors);
    this.#isRechecking = false;
    this.errors = errors;
    this.#state = 'done';
    if (isRepeat) return false;
    for (const { error } of errors) if (error) this.listener.onThrown(error);
    return true;
  }
}
