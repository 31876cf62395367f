import { Combobox } from '../../../../dom/combobox.js';
import { comboboxStyles } from '../../../../dom/combobox.styles.js';
import { focusedIn, withAttributes } from '../../../../dom/elements.js';
import { lookupTexts } from '../../../../locales/features/lookup.js';
import { hitAsJson } from '../../../../lookups/fill/hit-as-json.js';
import { needsReview } from '../../../../lookups/fill/needs-review.js';
import { ownValueOf, pickHit, retype } from '../../../../lookups/fill/operations.js';
import { pairingOf } from '../../../../lookups/fill/pairings.js';
import { findLookup } from '../../../../lookups/find-lookup.js';
import { LookupSearch, type SearchState } from '../../../../lookups/search.js';
import type { Hit, Lookup } from '../../../../lookups/types.js';
import { isSecret, isTyped, type FieldFacts } from '../../../../present/field-kinds.js';
import { readId } from '../../../../present/persistent-ids.js';
import type { Operation } from '../../../../record/operations.js';
import type { LookupHint } from '../../../../schema/hints/lookup-hint.js';
import type { JsonObject } from '../../../../source/json.js';
import { TextWidget } from '../text.js';
import { lookupStyles } from './lookup.styles.js';
import { joinPastedLines } from './one-line.js';
import { PairingNote, titlesOf } from './pairing-note.js';
import { StatusLine } from './status-line.js';

function after(milliseconds: number, work: () => void): () => void {
  const timer = setTimeout(work, milliseconds);
  return () => clearTimeout(timer);
}

/** A secret is never sent to a service, and an input would drop a stored text's line breaks. */
export function fits(facts: FieldFacts): boolean {
  const { field } = facts;
  const hasLineBreak = typeof field.value === 'string' && /[\r\n]/.test(field.value);
  return isTyped(facts) && !isSecret(field) && !hasLineBreak;
}

/** A text that a service is searched for as it is typed. It stays as typed until the person picks a hit. */
export default class LookupWidget extends TextWidget {
  static override readonly styles = [comboboxStyles, lookupStyles];

  declare input: HTMLInputElement;
  readonly #translate = lookupTexts(this.session.translate);
  readonly #search = new LookupSearch({
    lookup: () => this.lookup(),
    language: () => this.session.language,
    timers: { after },
    onChange: (state) => this.#showSearch(state),
  });
  #combobox: Combobox<Hit> | undefined;
  #status: StatusLine | undefined;
  #note: PairingNote | undefined;
  /** What the person typed here, while the input still holds it. Nothing else is ever searched for. */
  #typed: string | undefined;
  /** Aborted when a review is out of date. */
  #review: AbortController | undefined;
  #lastWarning = '';

  get #hint(): LookupHint {
    return this.field.schema.hints.lookup ?? {};
  }

  get #hits(): Hit[] {
    const { state } = this.#search;
    return state.status === 'done' ? state.hits : [];
  }

  override build(): void {
    super.build();
    const { input, host } = this;
    if (host.isReadOnly) return;
    // A name is typed in it, whatever the type of the value.
    withAttributes(input, { inputmode: undefined, list: undefined });
    this.#combobox = new Combobox(input, {
      label: host.name,
      translate: this.session.translate,
      keepsText: true,
      optionsFor: () => this.#hits,
      defaultOption: () => this.defaultHit(),
      onPick: (hit) => this.pick(hit),
      onClosedByKey: () => host.showErrors(),
    });
    this.#combobox.list.classList.add('hits');
    this.#status = new StatusLine(host, input);
    this.#note = new PairingNote(host, input);
    input.closest('.line')?.after(this.#status.element, this.#note.element);
    this.control.append(this.#combobox.list);
    input.addEventListener('keydown', (event) => this.#onKey(event));
    input.addEventListener('blur', () => this.#onBlur());
    if (!this.field.isRow) joinPastedLines(input);
  }

  /** A message that was held back has to be offered again. */
  override get marksMembers(): boolean {
    return true;
  }

  override show(isReplaced: boolean): void {
    super.show(isReplaced);
    if (!this.#combobox) return;
    if (!this.host.options.bareName) this.input.placeholder ||= this.#translate('lookupPlaceholder');
    if (isReplaced) this.#review?.abort();
    const isOtherText = this.#typed !== undefined && this.#typed !== this.input.value;
    if (isOtherText || this.form.isDisabled) this.#endSearch();
    this.#note?.update();
  }

  /** While there may be a hit to pick, the text is a search. A message would call it wrong. */
  override showMessage(text: string): void {
    const isSearching = this.#combobox?.isOpen === true || this.#search.state.status === 'searching';
    if (!text || !isSearching) super.showMessage(text);
  }

  override destroy(): void {
    this.#search.cancel();
    this.#review?.abort();
    super.destroy();
  }

  protected override storeInput(): void {
    this.#review?.abort();
    // A form filler may set the text too, but only a person's typing is sent.
    this.#typed = focusedIn(this.input) && !this.form.isDisabled ? this.input.value : undefined;
    this.host.edit(retype(this.readInput(), this.#hint), true);
    if (this.#combobox && this.host.widget === this) this.#search.type(this.#typed ?? '');
  }

  protected lookup(): Lookup {
    return findLookup(this.#hint, this.form.lookups());
  }

  #endSearch(): void {
    this.#typed = undefined;
    this.#search.cancel();
    this.#status?.clear();
  }

  #showSearch(state: SearchState): void {
    this.#status?.showSearch(state);
    if (this.#hits.length) this.#combobox?.open(this.input.value);
    else this.#combobox?.close();
    const isOver = state.status === 'done' || state.status === 'failed';
    if (isOver) this.host.showErrors();
    if (state.status === 'failed' && state.error.kind === 'unknownService') this.#warn(state.error.message);
  }

  #warn(message: string): void {
    if (message !== this.#lastWarning) this.form.warn(message);
    this.#lastWarning = message;
  }

  /** A DOI names one work, so Enter need not wait for an arrow key. */
  protected defaultHit(): Hit | undefined {
    const doiOf = (text: string): string | undefined => readId('doi', text)?.bare.toLowerCase();
    const typed = doiOf(this.input.value);
    return typed ? this.#hits.find(({ id }) => doiOf(id) === typed) : undefined;
  }

  #onKey(event: KeyboardEvent): void {
    if (event.isComposing || this.#typed === undefined || this.#combobox?.isOpen) return;
    const { status } = this.#search.state;
    // Whoever presses Enter during a search wants its result, and not to submit the form.
    const hurries = event.key === 'Enter' && status === 'searching';
    const retries = event.key === 'ArrowDown' && status !== 'done';
    if (!hurries && !retries) return;
    event.preventDefault();
    this.#search.now(this.#typed);
  }

  #onBlur(): void {
    // The input keeps the focus while another window is in front.
    if (focusedIn(this.input)) return;
    this.#status?.leave(() => this.#search.cancel());
  }

  /** The pick ends the run of typing that found it, so one undo leads back to before both. */
  protected finishWith(operation: Operation): void {
    this.#endSearch();
    this.onLeave();
    this.host.edit(operation, true);
    this.change();
  }

  protected pick(picked: Hit): void {
    const hit = hitAsJson(picked);
    const { host, session } = this;
    const field = host.current();
    if (needsReview(session.store.state, field, this.#hint, hit)) {
      this.finishWith(retype(ownValueOf(field, this.#hint, hit), this.#hint));
      void this.#offerChanges(hit);
      return;
    }
    this.finishWith(pickHit(hit, this.#hint));
    const { filled } = pairingOf(session.store.state, host.current());
    if (filled.length) this.form.announce(this.#translate('lookupFilled', { fields: titlesOf(host, filled) }));
  }

  async #offerChanges(hit: JsonObject): Promise<void> {
    this.#review = new AbortController();
    const { signal } = this.#review;
    const module = await import('./review-dialog.js').catch(() => undefined);
    // The page may have locked the form, or drawn it anew, in the meantime.
    const isWanted = !signal.aborted && this.host.widget === this && this.input.isConnected;
    if (!isWanted) return;
    const isOffered = module?.openReview(this.host, this.#hint, hit, signal);
    if (!isOffered) this.#status?.say(this.#translate(module ? 'lookupNoChanges' : 'lookupNoReview'));
  }
}
