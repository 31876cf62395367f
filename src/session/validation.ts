import type { FormSchema } from '../elements/schema-form/loading/schema-loader.js';
import { runCustomValidators } from '../engine/custom-validators.js';
import type { FormOptions } from '../engine/options.js';
import type { Translate } from '../locales/translate.js';
import { RecordField } from '../record/field.js';
import { PathMap } from '../record/path-map.js';
import type { Change, RecordStore } from '../record/store.js';
import { asError } from '../source/as-error.js';
import { copyJson } from '../source/copy.js';
import { startsWith, type Path } from '../source/path.js';
import type { ValidationError } from '../validate/error.js';
import { Validator } from '../validate/validator.js';
import { normalizeErrors, type OnValidate } from './page-errors.js';

/** A record with a longer text is painted first, and checked in slices afterwards. */
const CHECKED_AT_ONCE_LENGTH = 12_000;
const SLICE_MS = 12;

export interface ValidationHost {
  readonly onValidate: OnValidate | undefined;
  readonly options: FormOptions;
  reportFailure(error: Error): void;
}

/** All the errors of one record under one schema: the schema's, the page's and the server's. */
export class Validation {
  serverErrors: ValidationError[] = [];
  readonly #validator: Validator;
  /** Nothing while the first check of a large record is under way. */
  #own: ValidationError[] | undefined;
  #unreadable = new PathMap<ValidationError>();
  #pageErrors: ValidationError[] = [];
  #pageCheck: 'due' | 'done' | Promise<void> = 'due';
  /** Checks that answer at once are cheap to run on each keystroke. Others wait for a pause. */
  #isPageCheckQuick = false;
  #isPageCheckOutdated = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly host: ValidationHost,
    private readonly store: RecordStore,
    schema: FormSchema,
    private readonly translate: Translate,
    /** Called when a check that was not finished now is. */
    private readonly verdictArrived: () => void,
  ) {
    this.#validator = new Validator(schema, translate, schema.compile);
  }

  get isPending(): boolean {
    return !this.#own || this.#pageCheck !== 'done';
  }

  get hasOwnVerdict(): boolean {
    return this.#own !== undefined;
  }

  get errors(): ValidationError[] {
    const unreadable = this.#unreadable.entries().map(([, error]) => error);
    const own = unreadable.length ? this.#own?.filter(({ path }) => !this.#unreadable.get(path)) : this.#own;
    return unreadable.concat(own ?? [], this.#pageErrors, this.serverErrors);
  }

  get firstError(): ValidationError | undefined {
    return (this.#unreadable.size ? undefined : this.#own?.[0]) ?? this.errors[0];
  }

  /** Checks a record that has just been opened. */
  start(): void {
    this.stop();
    this.#own = undefined;
    this.#unreadable = new PathMap();
    this.#pageErrors = [];
    this.#pageCheck = 'due';
    if (this.store.text.length <= CHECKED_AT_ONCE_LENGTH) return this.flush();
    // A hidden tab paints no frame, so a timer stands by.
    this.#timer = setTimeout(() => this.#checkSlice(), 200);
    const timer = this.#timer;
    requestAnimationFrame(() =>
      requestAnimationFrame(() => this.#timer === timer && this.#later(() => this.#checkSlice())),
    );
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#pageCheck = 'due';
  }

  afterEdit({ path, shift }: Change): void {
    const follow = (errors: ValidationError[]): ValidationError[] =>
      shift
        ? errors.flatMap((error) =>
            [shift(error.path) ?? []]
              .filter((moved) => moved.length || !error.path.length)
              .map((moved) => ({ ...error, path: [...moved] })),
          )
        : errors;
    this.serverErrors = follow(
      this.serverErrors.filter((error) => !startsWith(path, error.path) && (shift || !startsWith(error.path, path))),
    );
    this.#pageErrors = follow(this.#pageErrors);
    this.#pageCheck = 'due';
    if (this.#own) this.#own = this.#checkRecord(Infinity);
    if (this.#isPageCheckQuick || !this.host.onValidate) this.#runPageCheck();
  }

  /** True if that changes the errors. */
  setUnreadable(path: Path, message: string | undefined): boolean {
    if (this.#unreadable.get(path)?.message === message) return false;
    this.#unreadable = message
      ? this.#unreadable.with(path, { type: 'error', path: [...path], message })
      : this.#unreadable.without(path);
    return true;
  }

  recheckPage(): void {
    this.#pageCheck = 'due';
    this.#runPageCheck();
  }

  /** The page's last answer stands, until fresh errors are asked for. */
  outdatePageCheck(): void {
    this.#isPageCheckOutdated = true;
  }

  /** Starts the page's check if one is due. */
  resume(): void {
    if (this.#pageCheck === 'due') this.#runPageCheck();
  }

  /** Does at once all that can be done without waiting. */
  flush(): void {
    this.#own ??= this.#checkRecord(Infinity);
    this.resume();
  }

  async settled(): Promise<void> {
    if (this.#isPageCheckOutdated) this.#pageCheck = 'due';
    for (this.flush(); this.#pageCheck !== 'done'; this.flush()) await this.#pageCheck;
  }

  /** The errors of a value that is not the record. */
  async checkOther(value: unknown): Promise<ValidationError[]> {
    const root = RecordField.root(this.store.tree.root, copyJson(value));
    return [...this.#validator.validate(root), ...this.#customErrors(root), ...(await this.#askPage(root))];
  }

  #later(work: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(work);
  }

  #checkSlice(): void {
    this.#own ??= this.#checkRecord(performance.now() + SLICE_MS);
    if (!this.#own) return this.#later(() => this.#checkSlice());
    this.#timer = undefined;
    this.resume();
    this.verdictArrived();
  }

  #checkRecord(deadline: number): ValidationError[] | undefined {
    const { root, computeFaults } = this.store;
    const computed = computeFaults.map((entry): ValidationError => {
      const message = this.translate(entry.fault ?? 'templateCircle', {
        detail: 'error' in entry ? asError(entry.error).message : '',
      });
      return { type: 'error', path: [...entry.path], message, keyword: 'template' };
    });
    return this.#validator.validateUntil(root, deadline)?.concat(computed, this.#customErrors(root));
  }

  #customErrors(root: RecordField): ValidationError[] {
    try {
      return runCustomValidators(root, this.host.options);
    } catch (thrown) {
      return this.#failure(thrown);
    }
  }

  #failure(thrown: unknown): ValidationError[] {
    const error = asError(thrown);
    return [{ type: 'error', path: [], message: this.translate('checkFailed', { detail: error.message }), error }];
  }

  #askPage(root: RecordField): ValidationError[] | Promise<ValidationError[]> {
    try {
      const answer = this.host.onValidate?.(copyJson(root.value).value);
      if (!answer || !('then' in answer)) return normalizeErrors(answer, root);
      return Promise.resolve(answer)
        .then((errors) => normalizeErrors(errors, root))
        .catch((thrown: unknown) => this.#failure(thrown));
    } catch (thrown) {
      return this.#failure(thrown);
    }
  }

  #runPageCheck(): void {
    const accept = (errors: ValidationError[]): void => {
      this.#pageErrors = errors;
      this.#pageCheck = 'done';
      for (const { error } of errors) if (error) this.host.reportFailure(error);
    };
    this.#isPageCheckOutdated = false;
    const answer = this.#askPage(this.store.root);
    this.#isPageCheckQuick = Array.isArray(answer);
    if (Array.isArray(answer)) return accept(answer);
    const check: Promise<void> = answer.then((errors) => {
      // The answer to an older record says nothing of this one.
      if (this.#pageCheck !== check) return;
      accept(errors);
      this.verdictArrived();
    });
    this.#pageCheck = check;
  }
}
