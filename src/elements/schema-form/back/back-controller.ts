import { nothing, type ReactiveController, type TemplateResult } from 'lit';
import { RecordField } from '../../../record/field.js';
import { withPasswordsOf } from '../../../record/passwords.js';
import type { GivenRecord } from '../../../session/inputs.js';
import type { EditingSession } from '../../../session/session.js';
import { hasDeferredCode } from '../../../source/deferred.js';
import type { ExactValue } from '../../../source/exact-value.js';
import { equal } from '../../../source/json.js';
import { parseStrict } from '../../../source/strict.js';
import { renderOffer } from '../drafts/draft-notices.js';
import { baseOf, storedTextOf } from '../drafts/stored-text.js';
import type { RecordLoader } from '../loading/record-loader.js';
import type { FormProperties } from '../properties.js';
import { fromState, toState, type KeptEdits } from './kept-edits.js';

/** Stands for the hash of a new record, which may get another uuid each time. */
const NEW_RECORD = 'new';

export interface BackServices {
  session: EditingSession;
  records: Pick<RecordLoader, 'reopen' | 'revalidate'>;
  /** Whether a draft with this text is offered already. */
  isOfferedAsDraft(record: string): boolean;
}

/** Brings a person's edits back when they return to the page. Over a record that has changed, it only offers them. */
export class BackController implements ReactiveController {
  /** Edits that wait for their record to be opened. */
  #arrived: KeptEdits | undefined;
  #offered: KeptEdits | undefined;
  /** The record over which they are offered. */
  #offeredOver: GivenRecord | undefined;

  constructor(
    private readonly host: FormProperties,
    private readonly services: BackServices,
  ) {
    host.addController(this);
  }

  /** For the browser to keep. Without edits it is empty, so that the page's own record stands. */
  get state(): string {
    const edits = this.#edits ?? this.#offered ?? this.#arrived;
    return edits ? toState(edits) : '';
  }

  /** The browser gives back a state. */
  receive(state: string): void {
    this.#arrived = fromState(state);
  }

  /** The session has its record. */
  settle(): void {
    const { session } = this.services;
    const given = session.inputs?.record;
    // An offer outlasts the new record that a page shows until it has fetched its own.
    if (this.#offeredOver?.exact && this.#offeredOver !== given) this.#offered = undefined;
    this.#offeredOver = given;

    const arrived = this.#arrived;
    if (!arrived) return;
    this.#arrived = undefined;
    const edits = { ...arrived, record: storedTextOf(parseStrict(arrived.record) as ExactValue, session.store) };
    if (this.#isShown(edits)) return;
    const isOfThisRecord = (edits.bases ?? [NEW_RECORD]).includes(this.#openedBase);
    if (isOfThisRecord && !session.isEdited) session.restore(this.#recordOf(edits), edits.supplied);
    else if (!edits.isSaved && !this.services.isOfferedAsDraft(edits.record)) this.#offered = edits;
  }

  /** The person has given up their edits. */
  forget(): void {
    this.#arrived = undefined;
    this.#offered = undefined;
  }

  /** Opens the record at `value-src` if it has changed, and keeps any edits for an offer. */
  revalidate(): void {
    void this.services.records.revalidate(() => {
      this.#arrived ??= this.#edits ?? this.#offered;
    });
  }

  render(): TemplateResult | typeof nothing {
    const { session } = this.services;
    const edits = this.#offered;
    if (!edits || this.host.isLocked) return nothing;
    const dismiss = (): void => {
      this.forget();
      session.errors.show();
      this.host.focus();
    };
    const restore = (): void => {
      session.openAsEdit(this.#recordOf(edits), edits.supplied);
      dismiss();
    };
    const isOutdated = edits.bases !== undefined && !edits.bases.includes(this.#openedBase);
    return renderOffer({ isOutdated, restore, discard: dismiss }, session.translate, session.language);
  }

  hostConnected(): void {
    window.addEventListener('pageshow', this.#onPageShow);
  }

  hostDisconnected(): void {
    window.removeEventListener('pageshow', this.#onPageShow);
  }

  /** The browser has kept the whole page, with what was typed in it, and has asked the server for nothing. */
  readonly #onPageShow = ({ persisted }: PageTransitionEvent): void => {
    if (!persisted) return;
    const edits = this.#edits;
    if (edits && hasDeferredCode() && this.#hasTypedSecrets(edits)) {
      this.#arrived = edits;
      this.services.records.reopen();
    }
    this.revalidate();
  };

  get #edits(): KeptEdits | undefined {
    const { isEdited, isDirty, store } = this.services.session;
    if (!isEdited) return undefined;
    const bases = [this.#openedBase, baseOf(this.services.session.saved, store)];
    return { record: storedTextOf(store.exact, store), bases, isSaved: !isDirty, supplied: store.supplied };
  }

  get #openedBase(): string {
    const { inputs, store } = this.services.session;
    const exact = inputs?.record.exact;
    return exact ? baseOf(exact, store) : NEW_RECORD;
  }

  #isShown({ record }: KeptEdits): boolean {
    const { store } = this.services.session;
    return equal(parseStrict(record)?.value, parseStrict(storedTextOf(store.exact, store))?.value);
  }

  #hasTypedSecrets({ record }: KeptEdits): boolean {
    const { inputs, store } = this.services.session;
    const opened = RecordField.root(store.tree.root, inputs?.record.exact ?? { value: null });
    return !equal(withPasswordsOf(opened, parseStrict(record) as ExactValue).value, store.value);
  }

  #recordOf({ record }: KeptEdits): ExactValue {
    return withPasswordsOf(this.services.session.store.root, parseStrict(record) as ExactValue);
  }
}
