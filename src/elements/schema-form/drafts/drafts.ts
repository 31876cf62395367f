import { html, nothing, type TemplateResult } from 'lit';
import type { MessageKey } from '../../../locales/translate.js';
import type { Mode } from '../../../panes/pane.js';
import { RecordField } from '../../../record/field.js';
import { hasPasswords, withoutPasswords, withPasswordsOf } from '../../../record/passwords.js';
import type { EditingSession } from '../../../session/session.js';
import { asError } from '../../../source/as-error.js';
import type { ExactValue } from '../../../source/exact-value.js';
import { parseStrict } from '../../../source/strict.js';
import { stringifyImmutable } from '../../../source/stringify.js';
import { SchemaFormErrorEvent } from '../events.js';
import { renderOffer, renderStorageMessage } from './draft-notices.js';
import { DamagedError, DraftStorage, hashOf, type StoredDraft } from './storage.js';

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

function storageMessageFor(error: unknown): MessageKey {
  if (error instanceof DamagedError) return 'draftDamaged';
  return asError(error).name === 'QuotaExceededError' ? 'draftFull' : 'draftBlocked';
}

/** Keeps unsaved edits in the browser, and offers them when the page is next opened. */
export class Drafts {
  readonly #storage: DraftStorage;
  #id = newId();
  #offers: StoredDraft[] = [];
  #storageMessage: MessageKey | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #base: { saved: ExactValue; hash: string } | undefined;

  constructor(
    readonly key: string,
    private readonly host: DraftsHost,
    private readonly session: DraftsSession,
  ) {
    this.#storage = new DraftStorage(key);
  }

  /** A record has been opened. Edits of the one before, if any, stay stored and are offered. */
  open(): void {
    const current = this.#textOf(this.session.store.exact);
    const isCurrent = ({ record, unparsed }: StoredDraft): boolean => record === current && !unparsed;
    this.#id = newId();
    this.#offers = [];
    this.#attempt(() => {
      const drafts = this.#storage.read();
      if (drafts.some(({ record }) => !parseStrict(record))) throw new DamagedError();
      // A page may hand a submitted record back without having saved it. Its draft is then this page's own.
      this.#id = drafts.find(isCurrent)?.id ?? this.#id;
      this.#offers = drafts.filter((draft) => !isCurrent(draft));
    });
  }

  noteEdit(): void {
    if (this.session.store.text.length <= STORED_AT_ONCE_LENGTH) return this.save();
    window.addEventListener('pagehide', this.flush);
    this.#timer ??= setTimeout(this.flush, WAIT_MS);
  }

  /** Stores what is still waiting. */
  readonly flush = (): void => {
    if (this.#timer !== undefined) this.save();
  };

  save(): void {
    this.#stopWaiting();
    const draft = this.session.isDirty ? this.#createDraft() : undefined;
    this.#attempt(() => this.#storage.update([this.#id], draft));
  }

  /** The person has given up their edits. */
  dropOwn(): void {
    this.#stopWaiting();
    this.#attempt(() => this.#storage.update([this.#id]));
  }

  clear(): void {
    this.#stopWaiting();
    this.#offers = [];
    this.#attempt(() => this.#storage.clear());
  }

  render(): TemplateResult {
    const { translate, language } = this.session;
    const [offer] = this.host.isLocked ? [] : this.#offers;
    const message = this.#storageMessage;
    const view = offer && {
      savedAt: offer.savedAt,
      isOutdated: offer.base !== this.#baseHash(),
      restore: () => this.#restore(offer),
      discard: () => this.#dismiss(offer),
    };
    return html`${message ? renderStorageMessage(translate(message)) : nothing}${view ? renderOffer(view, translate, language) : nothing}`;
  }

  #createDraft(): StoredDraft {
    const { store, unparsed } = this.session;
    return {
      id: this.#id,
      savedAt: Date.now(),
      base: this.#baseHash(),
      record: this.#textOf(store.exact),
      // Text that does not parse cannot be searched for passwords.
      unparsed: hasPasswords(store.root.schemaSet) ? undefined : unparsed,
    };
  }

  #restore(draft: StoredDraft): void {
    const { session } = this;
    this.#remove(draft);
    session.openAsEdit(withPasswordsOf(session.store.root, parseStrict(draft.record) as ExactValue));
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
    this.#attempt(() => this.#storage.update([draft.id]));
  }

  #textOf(record: ExactValue): string {
    return stringifyImmutable(withoutPasswords(RecordField.root(this.session.store.tree.root, record)));
  }

  #baseHash(): string {
    const { saved } = this.session;
    if (this.#base?.saved !== saved) this.#base = { saved, hash: hashOf(this.#textOf(saved)) };
    return this.#base.hash;
  }

  #stopWaiting(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    window.removeEventListener('pagehide', this.flush);
  }

  /** An error of the storage costs only the draft. */
  #attempt(work: () => void): void {
    const formerMessage = this.#storageMessage;
    try {
      work();
      this.#storageMessage = undefined;
    } catch (cause) {
      this.#storageMessage = storageMessageFor(cause);
      const error = new Error(this.session.translate(this.#storageMessage), { cause });
      if (this.#storageMessage !== formerMessage) this.host.dispatchEvent(new SchemaFormErrorEvent(error));
    }
    this.host.requestUpdate();
  }
}
