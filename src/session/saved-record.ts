import type { RecordStore } from '../record/store.js';
import type { ExactValue } from '../source/exact-value.js';
import { stringifyImmutable } from '../source/stringify.js';

/** The record as it was opened, or as the page last said that it was saved. */
export class SavedRecord {
  #text: string | undefined;

  constructor(readonly exact: ExactValue) {}

  /** By text, so that an edit that was typed back by hand is none. */
  differsFrom(store: RecordStore): boolean {
    if (this.exact === store.exact) return false;
    this.#text ??= stringifyImmutable(this.exact);
    return this.#text !== store.text;
  }
}
