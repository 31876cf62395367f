import { html, nothing, type TemplateResult } from 'lit';
import { draftTexts } from '../../../locales/features/drafts.js';
import type { Mode } from '../../../panes/pane.js';
import { hasPasswordFormat, hasPasswords, withPasswordsOf } from '../../../record/passwords.js';
import type { EditingSession } from '../../../session/session.js';
import { asError } from '../../../source/as-error.js';
import type { ExactValue } from '../../../source/exact-value.js';
import { equal } from '../../../source/json.js';
import { parseStrict } from '../../../source/strict.js';
import { SchemaFormErrorEvent } from '../events.js';
import { renderOffer, renderStorageMessage } from './draft-notices.js';
import { LeftBehind } from './left-behind.js';
import { DamagedError, DraftStorage, type StoredDraft } from './storage.js';
import { baseOf, hashOf, storedTextOf } from './stored-text.js';

/** A shorter record is stored at each keystroke. A longer one waits, so that typing stays quick. */
const STORED_AT_ONCE_LENGTH = 50_000;
const WAIT_MS = 500;

/** What the drafts use of the element. */
export interface DraftsHost {
  mode: Mode;
  readonly isLocked: boolean;
  focus(): void;
  requestUpdate(): void;
  dispatchEvent(event: Event): boolean;
}

export type DraftsSession = Pick<
  EditingSession,
  'store' | 'saved' | 'isDirty' | 'unparsed' | 'translate' | 'language' | 'openAsEdit' | 'keepUnparsed'
>;

const newId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

type StorageMessage = 'draftDamaged' | 'draftFull' | 'draftBlocked';

function storageMessageFor(error: unknown): StorageMessage {
  if (error instanceof DamagedError) return 'draftDamaged';
  return asError(error).name === 'QuotaExceededError' ? 'draftFull' : 'draftBlocked';
}

/** Keeps unsaved edits in the browser, and offers them when the page is next opened. */
export class Drafts {
  readonly #storage: DraftStorage;
  readonly #leftBehind: LeftBehind;
  #id = newId();
  #hasOwnDraft = false;
  /** The drafts that say what the record said when it was opened. This page's own draft takes their place. */
  #handedBack: StoredDraft[] = [];
  #offers: StoredDraft[] = [];
  #storageMessage: StorageMessage | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly key: string,
    private readonly host: DraftsHost,
    private readonly session: DraftsSession,
  ) {
    this.#storage = new DraftStorage(key);
    this.#leftBehind = new LeftBehind(key);
  }

  /** A record has been opened. Edits of the one before, if any, stay stored and are offered. */
  open(): void {
    const { store } = this.session;
    const current = storedTextOf(store.exact, store);
    const isCurrent = ({ record, unparsed }: StoredDraft): boolean => record === current && !unparsed;
    this.#stopWaiting();
    this.leave();
    this.#id = newId();
    this.#hasOwnDraft = false;
    this.#handedBack = [];
    this.#offers = [];
    this.#attempt(() => {
      const drafts = this.#storage.read();
      if (drafts.some(({ record }) => !parseStrict(record))) throw new DamagedError();
      // A page may hand a submitted record back without having saved it. Its draft then stays, unoffered.
      this.#handedBack = drafts.filter(isCurrent);
      this.#offers = drafts.filter((draft) => !isCurrent(draft));
    });
  }

  offers(record: string): boolean {
    return this.#offers.some((draft) => draft.record === record);
  }

  noteEdit(): void {
    if (this.session.store.text.length <= STORED_AT_ONCE_LENGTH) return this.save();
    window.addEventListener('pagehide', this.leave);
    this.#timer ??= setTimeout(this.flush, WAIT_MS);
  }

  /** Stores what is still waiting. */
  readonly flush = (): void => {
    if (this.#timer !== undefined) this.save();
  };

  /** The page, or this record, is being left. A later page of the tab may say that its draft was saved. */
  readonly leave = (): void => {
    this.flush();
    window.removeEventListener('pagehide', this.leave);
    if (this.#hasOwnDraft) this.#leftBehind.ids = [...this.#leftBehind.ids, this.#id];
  };

  save(): void {
    this.#stopWaiting();
    const draft = this.session.isDirty ? this.#createDraft() : undefined;
    this.#hasOwnDraft = draft !== undefined;
    window.addEventListener('pagehide', this.leave);
    this.#attempt(() => this.#storage.update((stored) => this.#isOwn(stored), draft));
  }

  /** The person has given up their edits. */
  dropOwn(): void {
    this.#stopWaiting();
    this.#hasOwnDraft = false;
    this.#attempt(() => this.#storage.update((stored) => this.#isOwn(stored)));
  }

  /** The record was saved. The drafts of other tabs stay, unless they say just what was saved. */
  clear(): void {
    const { saved, store } = this.session;
    const savedValue = parseStrict(storedTextOf(saved, store))?.value;
    const leftIds = this.#leftBehind.ids;
    const isDone = (draft: StoredDraft): boolean => {
      if (this.#isOwn(draft) || leftIds.includes(draft.id)) return true;
      return !draft.unparsed && equal(parseStrict(draft.record)?.value, savedValue);
    };
    this.#stopWaiting();
    this.#hasOwnDraft = false;
    this.#leftBehind.ids = [];
    this.#offers = this.#offers.filter((draft) => !isDone(draft));
    this.#attempt(() => this.#storage.update(isDone));
  }

  render(): TemplateResult {
    const { language } = this.session;
    const translate = draftTexts(this.session.translate);
    const [offer] = this.host.isLocked ? [] : this.#offers;
    const message = this.#storageMessage;
    const view = offer && {
      savedAt: offer.savedAt,
      isOutdated: this.#isOutdated(offer),
      restore: () => this.#restore(offer),
      discard: () => this.#dismiss(offer),
    };
    return html`${message ? renderStorageMessage(translate(message)) : nothing}${view ? renderOffer(view, translate, language) : nothing}`;
  }

  /** Another tab may have written on in a draft that was handed back, and then it is no longer this page's. */
  #isOwn({ id, record }: StoredDraft): boolean {
    return id === this.#id || this.#handedBack.some((draft) => draft.id === id && draft.record === record);
  }

  #isOutdated({ base }: StoredDraft): boolean {
    const { saved, store } = this.session;
    if (base === baseOf(saved, store)) return false;
    // The first release's hash takes in `writeOnly` values.
    return !hasPasswords(store.root.schemaSet) || base !== hashOf(storedTextOf(saved, store, hasPasswordFormat));
  }

  #createDraft(): StoredDraft {
    const { saved, store, unparsed } = this.session;
    const { supplied } = store;
    return {
      id: this.#id,
      savedAt: Date.now(),
      base: baseOf(saved, store),
      record: storedTextOf(store.exact, store),
      supplied: supplied.length ? supplied : undefined,
      // Text that does not parse cannot be searched for passwords.
      unparsed: hasPasswords(store.root.schemaSet) ? undefined : unparsed,
    };
  }

  #restore(draft: StoredDraft): void {
    const { session } = this;
    this.#remove(draft);
    session.openAsEdit(withPasswordsOf(session.store.root, parseStrict(draft.record) as ExactValue), draft.supplied);
    if (draft.unparsed) {
      session.keepUnparsed(draft.unparsed);
      this.host.mode = 'code';
    }
    this.save();
    this.host.focus();
  }

  #dismiss(draft: StoredDraft): void {
    this.#remove(draft);
    this.host.focus();
  }

  #remove(draft: StoredDraft): void {
    this.#offers = this.#offers.filter((other) => other !== draft);
    this.#attempt(() => this.#storage.update(({ id, record }) => id === draft.id && record === draft.record));
  }

  #stopWaiting(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  /** An error of the storage costs only the draft. */
  #attempt(work: () => void): void {
    const formerMessage = this.#storageMessage;
    try {
      work();
      this.#storageMessage = undefined;
    } catch (cause) {
      this.#storageMessage = storageMessageFor(cause);
      const error = new Error(draftTexts(this.session.translate)(this.#storageMessage), { cause });
      if (this.#storageMessage !== formerMessage) this.host.dispatchEvent(new SchemaFormErrorEvent(error));
    }
    this.host.requestUpdate();
  }
}
