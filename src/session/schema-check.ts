import type { Translate } from '../locales/translate.js';
import type { RecordField } from '../record/field.js';
import type { RecordStore } from '../record/store.js';
import { asError } from '../source/as-error.js';
import { checkFailedError } from '../validate/check-failed.js';
import type { ValidationError } from '../validate/error.js';
import { Validator } from '../validate/validator.js';
import { speedUpWithAjv } from '../validate/whole/load.js';
import type { SessionSchema, SessionSettings } from './inputs.js';
import { areSameErrors } from './same-errors.js';
import type { Cancel, Timers } from './timers.js';

/** A record with a longer text is painted first, and validated in slices afterwards. */
const VALIDATED_AT_ONCE_LENGTH = 12_000;
/** A record with a longer text has enough rows to be worth fetching Ajv for. Its check does not wait for that. */
const WORTH_COMPILING_LENGTH = 1_000_000;
const SLICE_MS = 12;

/** Finds the errors that need no waiting: the schema's, those of computed fields, and of custom validators. */
export class SchemaCheck {
  /** Missing while the first check of a large record is under way. */
  errors: ValidationError[] | undefined;
  /** Missing until the check has started. */
  #validator: Validator | undefined;
  #cancelSlice: Cancel | undefined;

  constructor(
    private readonly settings: Pick<SessionSettings, 'customErrors'>,
    private readonly store: RecordStore,
    private readonly schema: SessionSchema,
    private readonly translate: Translate,
  ) {}

  get hasStarted(): boolean {
    return this.#validator !== undefined;
  }

  /** `onLateResult` is called only if the record is too large to be validated at once. */
  start(timers: Timers, onLateResult: () => void): void {
    this.#validator = new Validator(this.schema, this.translate, this.schema.compile, true);
    if (this.store.text.length <= VALIDATED_AT_ONCE_LENGTH) return this.finish();
    if (this.store.text.length > WORTH_COMPILING_LENGTH) void speedUpWithAjv(this.schema.evaluator);
    const runSlice = (): void => {
      this.errors ??= this.#validateUntil(performance.now() + SLICE_MS);
      if (this.errors) onLateResult();
      else this.#cancelSlice = timers.after(0, runSlice);
    };
    this.#cancelSlice = timers.afterPaint(runSlice);
  }

  stop(): void {
    this.#cancelSlice?.();
  }

  /** Does what is left of the first check without a pause. */
  finish(): void {
    this.errors ??= this.#validateUntil(Infinity);
  }

  afterEdit(): void {
    // A first check that is still under way reads the store at each slice, and so sees the edit by itself.
    if (this.errors) this.errors = this.#validateUntil(Infinity);
  }

  /** The page has set other custom validators. True if the errors differ for it. */
  recheck(): boolean {
    const before = this.errors ?? [];
    this.afterEdit();
    return !areSameErrors(before, this.errors ?? []);
  }

  /** The errors of a value that is not the record. */
  validateOther(root: RecordField): ValidationError[] {
    return [...(this.#validator?.validate(root) ?? []), ...this.#customErrors(root)];
  }

  #validateUntil(deadline: number): ValidationError[] | undefined {
    const { root } = this.store;
    const errors = this.#validator?.validateUntil(root, deadline);
    const all = errors?.concat(this.#templateErrors(), this.#customErrors(root));
    return all && (this.schema.sortErrors?.(all, root) ?? all);
  }

  #templateErrors(): ValidationError[] {
    return this.store.computeFailures.map((entry) => {
      const detail = 'error' in entry ? asError(entry.error).message : '';
      const message = this.translate(entry.failure ?? 'templateCircle', { detail });
      return { type: 'error', path: [...entry.path], message, keyword: 'template' };
    });
  }

  #customErrors(root: RecordField): ValidationError[] {
    try {
      return this.settings.customErrors(root);
    } catch (thrown) {
      return [checkFailedError(thrown, this.translate)];
    }
  }
}
