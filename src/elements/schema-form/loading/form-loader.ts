import { hasDeferredCode } from '../../../source/deferred.js';
import { LatestLoad } from '../../shared/latest-load.js';
import type { FormProperties } from '../properties.js';
import { DeferredLoader } from './deferred-loader.js';
import { HintsLoader } from './hints-loader.js';
import type { Failed, Loading, LoadState, Ready } from './load-state.js';
import type { Given } from './markup-source.js';
import { optionalPartsFor, PLAIN_FORM, type OptionalParts } from './optional-parts.js';
import { RecordLoader } from './record-loader.js';
import { SchemaLoader, type FormSchema } from './schema-loader.js';
import { Sources } from './sources.js';

/** Loads all that the form needs, in whichever order it comes, and reduces that to one state. */
export class FormLoader {
  state: LoadState = { status: 'loading', isSlow: true };
  readonly sources: Sources;
  readonly schemas: SchemaLoader;
  readonly records: RecordLoader;
  readonly deferred: DeferredLoader;
  readonly #hints: HintsLoader;
  readonly #parts: LatestLoad<OptionalParts>;
  /** A schema that loaded, but could not be opened or drawn. */
  #unusable: { schema: FormSchema | undefined; error: Error } | undefined;
  /** Where the last schema that loaded came from. */
  #loadedFrom: Given | undefined;

  constructor(
    private readonly host: FormProperties,
    private readonly onChange: () => void,
  ) {
    const update = (): void => this.#update();
    this.deferred = new DeferredLoader(update);
    this.schemas = new SchemaLoader(host, update);
    this.records = new RecordLoader(host, update);
    this.sources = new Sources(host, this.schemas, this.records, update);
    this.#hints = new HintsLoader(host, update);
    this.#parts = new LatestLoad(update, { status: 'ready', value: PLAIN_FORM });
    host.observe(['localization'], update);
  }

  /** Whether it is known which record to post, although there may be no form for it yet. */
  get hasRecord(): boolean {
    return !this.sources.isParsing && this.records.value !== undefined;
  }

  /** Loads what the `mode`, `toolbar` and `autosave` attributes ask for. */
  loadParts(): void {
    const { mode, toolbar, autosave } = this.host;
    this.#parts.load(() => optionalPartsFor(mode, toolbar, autosave !== ''));
  }

  /** The form could not be drawn. That stands until another schema is given. */
  fail(error: Error): void {
    this.#unusable = { schema: this.schemas.value, error };
    this.#update();
  }

  #update(): void {
    if (this.#unusable?.schema !== this.schemas.value) this.#unusable = undefined;
    if (this.schemas.value) this.#loadedFrom = this.schemas.given;
    if (this.#awaitsDeferredCode) this.deferred.load();
    this.state = this.#failed() ?? this.#ready() ?? this.#loading();
    this.onChange();
  }

  /** The record is not one that can be drawn early. A schema that is not plain has waited already. */
  get #awaitsDeferredCode(): boolean {
    const schema = this.schemas.value;
    const record = this.records.value;
    return schema !== undefined && record !== undefined && !this.deferred.canDraw(schema, record.exact);
  }

  #failed(): Failed | undefined {
    if (this.records.error) return { status: 'failed', heading: 'valueFailed', error: this.records.error };
    const scriptError = this.#awaitsDeferredCode ? this.deferred.error : undefined;
    const error = this.schemas.error ?? this.#parts.error ?? scriptError ?? this.#unusable?.error;
    return error && { status: 'failed', heading: 'schemaFailed', error };
  }

  #ready(): Ready | undefined {
    const schema = this.schemas.value;
    const record = this.records.value;
    const parts = this.#parts.value;
    const { translate, language, isLoading } = this.host.localization;
    if (!schema || !record || !parts || isLoading || this.sources.isParsing) return undefined;
    if (this.#awaitsDeferredCode) return undefined;
    const hinted = this.#hints.appliedTo(schema, language);
    return hinted && { status: 'ready', inputs: { schema: hinted, record, translate, language }, parts };
  }

  #loading(): Loading {
    const { given, value } = this.schemas;
    // A schema that is only read again under new settings is not fetched again.
    const needsNoRequest = given !== undefined && (!('url' in given) || given === this.#loadedFrom);
    const isSchemaAtHand = value !== undefined || needsNoRequest;
    const isSlow = !this.records.value || !isSchemaAtHand || this.#hints.isSlow || !hasDeferredCode();
    return { status: 'loading', isSlow };
  }
}
