import { html, nothing, type TemplateResult } from 'lit';
import type { MessageKey } from '../../../locales/translate.js';
import { RecordField } from '../../../record/field.js';
import { hasPasswords, withoutPasswords, withPasswordsOf } from '../../../record/passwords.js';
import type { Editing } from '../../../session/session.js';
import type { ExactValue } from '../../../source/exact-value.js';
import { parseStrict } from '../../../source/strict.js';
import { stringifyImmutable } from '../../../source/stringify.js';
import { iconPart } from '../../shared/icon.js';
import type { Controller } from '../controller.js';
import { DamagedError, DraftStorage, hashOf, type StoredDraft } from './storage.js';

/** A shorter record is stored at each keystroke. A longer one waits, so that typing stays quick. */
const STORED_AT_ONCE_LENGTH = 50_000;
const WAIT_MS = 500;

const newId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

/** Keeps unsaved edits in the browser, and offers them when the page is next opened. */
export class Drafts {
  readonly #storage: DraftStorage;
  #id = newId();
  #offers: StoredDraft[] = [];
  #trouble: MessageKey | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #base: [saved: ExactValue, hash: string] | undefined;

  constructor(
    readonly key: string,
    private readonly controller: Controller,
  ) {
    this.#storage = new DraftStorage(key);
  }

  /** A record has been opened. Edits of the one before, if any, stay stored and are offered. */
  open(editing: Editing): void {
    const current = this.#textOf(editing, editing.store.exact);
    this.#id = newId();
    this.#offers = [];
    this.#attempt(() => {
      const drafts = this.#storage.read();
      if (drafts.some(({ record }) => !parseStrict(record))) throw new DamagedError();
      // A page may hand a submitted record back without having saved it. Its draft is then this page's own.
      const same = drafts.find(({ record, unparsed }) => record === current && !unparsed);
      this.#id = same?.id ?? this.#id;
      this.#offers = drafts.filter(({ record, unparsed }) => record !== current || unparsed);
    });
  }

  noteEdit({ store }: Editing): void {
    if (store.text.length <= STORED_AT_ONCE_LENGTH) return this.save();
    window.addEventListener('pagehide', this.flush);
    this.#timer ??= setTimeout(this.flush, WAIT_MS);
  }

  /** Stores what is still waiting. */
  readonly flush = (): void => {
    if (this.#timer !== undefined) this.save();
  };

  save(): void {
    const { editing, isDirty } = this.controller;
    this.#stopWaiting();
    if (!editing) return;
    const { store } = editing;
    // Text that does not parse cannot be searched for passwords.
    const unparsed = hasPasswords(store.root.schemaSet) ? undefined : editing.unparsed;
    const draft = isDirty
      ? {
          id: this.#id,
          savedAt: Date.now(),
          base: this.#baseOf(editing),
          record: this.#textOf(editing, store.exact),
          unparsed,
        }
      : undefined;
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

  render(editing: Editing): TemplateResult {
    const { translate } = editing;
    const [offer] = this.controller.isLocked ? [] : this.#offers;
    const time =
      offer &&
      new Date(offer.savedAt).toLocaleString(
        /^[a-z]{2,3}(-[a-z]{2})?$/i.test(editing.language) ? editing.language : undefined,
        { dateStyle: 'medium', timeStyle: 'short' },
      );
    const trouble =
      this.#trouble &&
      html`<div class="notice" part="draft" role="alert">${iconPart('alert')}${translate(this.#trouble)}</div>`;
    return html`${trouble ?? nothing}${
      offer
        ? html`<div class="notice" part="draft" role="status">
            ${iconPart('info')}
            <div>
              <strong>${translate('draftOffer', { time: time as string })}</strong>
              ${offer.base === this.#baseOf(editing) ? nothing : html`<p>${translate('draftOutdated')}</p>`}
              <p>
                <button
                  type="button"
                  class="button primary"
                  part="button"
                  @click=${() => this.#answer(offer, editing, true)}
                >
                  ${translate('restoreDraft')}
                </button>
                <button type="button" class="button" part="button" @click=${() => this.#answer(offer, editing, false)}>
                  ${translate('discardDraft')}
                </button>
              </p>
            </div>
          </div>`
        : nothing
    }`;
  }

  #answer(draft: StoredDraft, editing: Editing, restores: boolean): void {
    const { controller } = this;
    this.#offers = this.#offers.filter((other) => other !== draft);
    this.#attempt(() => this.#storage.update([draft.id]));
    if (restores) editing.openAsEdit(withPasswordsOf(editing.store.root, parseStrict(draft.record) as ExactValue));
    if (restores && draft.unparsed) {
      editing.keepUnparsed(draft.unparsed);
      editing.pane?.refresh();
      controller.element.mode = 'code';
    }
    if (restores) this.save();
    controller.element.focus();
  }

  #textOf({ store }: Editing, exact: ExactValue): string {
    return stringifyImmutable(withoutPasswords(RecordField.root(store.tree.root, exact)));
  }

  #baseOf(editing: Editing): string {
    const saved = this.controller.saved?.exact ?? editing.store.exact;
    if (this.#base?.[0] !== saved) this.#base = [saved, hashOf(this.#textOf(editing, saved))];
    return this.#base[1];
  }

  #stopWaiting(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    window.removeEventListener('pagehide', this.flush);
  }

  /** Trouble with the storage costs only the draft. */
  #attempt(work: () => void): void {
    const before = this.#trouble;
    try {
      work();
      this.#trouble = undefined;
    } catch (error) {
      this.#trouble =
        error instanceof DamagedError
          ? 'draftDamaged'
          : (error as Error).name === 'QuotaExceededError'
            ? 'draftFull'
            : 'draftBlocked';
      if (this.#trouble !== before)
        this.controller.reportFailure(new Error(this.controller.translate(this.#trouble), { cause: error }));
    }
    this.controller.element.requestUpdate();
  }
}
