import { titleTrail } from '../../present/labels.js';
import type { GivenRecord } from '../../session/inputs.js';
import type { EditingSession } from '../../session/session.js';
import { copyJson } from '../../source/copy.js';
import { hasDeferredCode } from '../../source/deferred.js';
import type { ExactValue } from '../../source/exact-value.js';
import type { Json } from '../../source/json.js';
import { parseStrict } from '../../source/strict.js';
import { stringifyImmutable } from '../../source/stringify.js';
import type { ValidationError } from '../../validate/error.js';
import { errorText } from '../shared/error-text.js';
import type { LanguageController } from '../shared/language-controller.js';
import type { FormLoader } from './loading/form-loader.js';

function isSameRecord(record: Json, value: unknown): boolean {
  try {
    return JSON.stringify(record) === JSON.stringify(value);
  } catch {
    return false;
  }
}

/** A value that JSON cannot hold is reported when it is opened. */
function copyIfJson(value: unknown): ExactValue | undefined {
  try {
    return copyJson(value);
  } catch {
    return undefined;
  }
}

/** The record and its errors as the page sees them. They are the session's, unless something is loading or has failed. */
export class FormState {
  constructor(
    private readonly loader: FormLoader,
    private readonly session: EditingSession,
    private readonly localization: Pick<LanguageController, 'translate'>,
  ) {}

  /** Whether the session is the one on the screen, and not one that is kept while something loads or has failed. */
  get isReady(): boolean {
    return this.loader.state.status === 'ready' && this.session.inputs !== undefined;
  }

  /** Why a form that was drawn early has no checks. */
  get scriptError(): Error | undefined {
    return this.isReady && !hasDeferredCode() ? this.loader.deferred.error : undefined;
  }

  /** Asks for the checks at once, also if they have failed to load. */
  loadChecks(): void {
    void this.loader.deferred.retry();
  }

  /** Missing for a new record whose schema has yet to load. */
  get record(): ExactValue | undefined {
    const waiting = this.#waitingRecord;
    if (waiting) return waiting.exact;
    return this.session.inputs && this.session.store.exact;
  }

  /** What the page's form posts. */
  get text(): string | null {
    const { record } = this;
    if (!record || !this.loader.hasRecord) return null;
    return this.#waitingRecord ? stringifyImmutable(record) : this.session.store.text;
  }

  /** Whether a submit would post nothing in place of a stored record, or something other than what a person sees. */
  get mustNotPost(): boolean {
    return !this.loader.hasRecord || this.session.unparsed !== undefined;
  }

  get errors(): ValidationError[] {
    const { state } = this.loader;
    const error = state.status === 'failed' ? state.error : this.scriptError;
    if (!error) return this.isReady ? this.session.errors.all : [];
    return [{ type: 'error', path: [], message: errorText(error, this.localization.translate), error }];
  }

  /** Why the submit is blocked, if it is. */
  get blocker(): Pick<ValidationError, 'message' | 'keyword'> | undefined {
    const { translate } = this.localization;
    if (!this.isReady || this.scriptError) return this.errors[0] ?? { message: translate('loading') };
    const { first, isPending } = this.session.errors;
    if (!first) return isPending ? { message: translate('stillChecking') } : undefined;
    if (!first.path.length) return first;
    const title = titleTrail(this.session.store.root.at(first.path), translate);
    return { keyword: first.keyword, message: `${title}: ${first.message}` };
  }

  /** The page has set the `value` property. */
  setRecord(value: unknown): void {
    const { sources } = this.loader;
    if (value === undefined) return sources.setRecord(undefined, this.record);
    if (this.#isHandedBack(value)) {
      this.session.noteHandedBack();
      return sources.keepRecord();
    }
    const given = this.#isJsonText(value) ? { text: value } : { value };
    if (this.#isAbsorbed(given)) sources.keepRecord();
    else sources.setRecord(given, this.record);
  }

  /** A record that has been given, and that the session has yet to open. */
  get #waitingRecord(): GivenRecord | undefined {
    const given = this.loader.records.value;
    return given === this.session.inputs?.record ? undefined : given;
  }

  /** A framework hands back what it was just given. The typing, the history and the exact digits must outlast that. */
  #isHandedBack(value: unknown): boolean {
    const { loader, session, record } = this;
    const isUntouchedNewRecord = !session.canUndo && !session.canRedo && !loader.records.value?.exact;
    return loader.hasRecord && record !== undefined && !isUntouchedNewRecord && isSameRecord(record.value, value);
  }

  #isAbsorbed(given: { text: string } | { value: unknown }): boolean {
    const { loader, session } = this;
    if (!session.isEdited || !loader.hasRecord || this.#waitingRecord) return false;
    const exact = 'text' in given ? parseStrict(given.text) : copyIfJson(given.value);
    const schema = loader.schemas.value;
    if (!exact || (schema && !loader.deferred.canDraw(schema, exact))) return false;
    return session.absorb(exact);
  }

  #isJsonText(value: unknown): value is string {
    const { inputs, store } = this.session;
    const isRecordAText = inputs !== undefined && store.root.schema.types.every((type) => type === 'string');
    return typeof value === 'string' && /^\s*[{[]/.test(value) && !isRecordAText;
  }
}
