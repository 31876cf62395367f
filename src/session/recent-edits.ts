import { withValues } from '../record/edit.js';
import type { ExactValue } from '../source/exact-value.js';
import { equal, type Json } from '../source/json.js';
import { differences, type ValueChange } from './differences.js';
import type { Cancel, Timers } from './timers.js';

/** How long after a person's last edit the page's copy of the record may still lag behind. */
const LAG_MS = 1000;
const MOST_EDITS = 200;
/** With no trace of the typing in it, a record that differs by more than this is another record. */
const MOST_CHANGED_VALUES = 1;
const MOST_ADDED_VALUES = 2;

interface RecentEdit extends ValueChange<Json> {
  /** Whether more typing followed in the same run, so that `after` is half a word. */
  isPartial: boolean;
  isHandedBack: boolean;
}

/**
 * A page that keeps the record in a store of its own hands it back, often late, and at times with a key changed. This
 * remembers a person's last edits, to tell such a record from one that the page means to put in their place.
 */
export class RecentEdits {
  #edits: RecentEdit[] = [];
  #hasPaused = true;
  #isPageMirroring = false;
  #isPageAmending = false;
  #cancelWait: Cancel | undefined;

  constructor(private readonly timers: Pick<Timers, 'after'>) {}

  clear(): void {
    this.#edits = [];
    this.#isPageAmending = false;
  }

  note(before: Json, after: Json, continuesTyping: boolean): void {
    if (this.#hasPaused) this.clear();
    const last = this.#edits.at(-1);
    if (last) last.isPartial = continuesTyping;
    this.#edits.push({ before, after, isPartial: false, isHandedBack: false });
    // The first stays, since a page's store may not have moved on from it.
    if (this.#edits.length > MOST_EDITS) this.#edits.splice(1, 1);
    this.#hasPaused = false;
    this.#cancelWait?.();
    this.#cancelWait = this.timers.after(LAG_MS, () => {
      this.#hasPaused = true;
    });
  }

  /** The page has set the very record that the form holds. */
  noteHandedBack(): void {
    const last = this.#edits.at(-1);
    if (!last) return;
    this.#isPageMirroring = true;
    last.isHandedBack = true;
  }

  /** Once the typing is over: whether this is a record that was still on its way back from the page. */
  isLateEcho(given: Json): boolean {
    if (this.#hasPaused) return false;
    const isExpected = (edit: RecentEdit): boolean => !edit.isHandedBack && (edit.isPartial || this.#isPageMirroring);
    const echoed = this.#edits.find((edit) => isExpected(edit) && equal(edit.after, given));
    if (echoed) echoed.isHandedBack = true;
    return echoed !== undefined;
  }

  /**
   * During typing: the current record with the page's own changes, or nothing if `given` is meant to replace it.
   * `isAtOnce` says that the page answers within the keystroke's own event, where an older record refuses the key.
   */
  merge(given: ExactValue, current: ExactValue, isAtOnce: boolean): ExactValue | undefined {
    const found = differences(given, current.value, this.#edits);
    const ofPage = found.filter(({ kind }) => kind !== 'stale');
    const isStale = ofPage.length < found.length;
    if (found.some(({ kind }) => kind === 'conflict') || (isStale && this.#hasPaused)) return undefined;
    if (!ofPage.length) return isStale && isAtOnce ? undefined : this.#takeEcho(given, current);

    const added = ofPage.filter(({ kind }) => kind === 'added').length;
    const isSlight = added <= MOST_ADDED_VALUES && ofPage.length - added <= MOST_CHANGED_VALUES;
    const lacksAllTyping = found.some(({ isOldest }) => isOldest);
    if (lacksAllTyping && !isSlight && !this.#isPageAmending) return undefined;
    this.#isPageAmending = true;
    return withValues(
      current,
      ofPage.map(({ path, exact }) => [path, exact]),
    );
  }

  #takeEcho(given: ExactValue, current: ExactValue): ExactValue {
    const echoed = this.#edits.find(({ after, isHandedBack }) => !isHandedBack && equal(after, given.value));
    if (echoed) {
      echoed.isHandedBack = true;
      this.#isPageMirroring = true;
    }
    return current;
  }
}
