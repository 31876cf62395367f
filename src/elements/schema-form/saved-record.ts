import type { RecordStore } from '../../record/store.js';
import type { Cell } from '../../source/spelling.js';
import { stringifyImmutable } from '../../source/stringify.js';

/** The record as it was opened, or as the page last said that it was saved. */
export class SavedRecord {
  #text: string | undefined;

  constructor(readonly cell: Cell) {}

  /** By text, so that an edit that was typed back by hand is none. */
  differsFrom(store: RecordStore): boolean {
    if (this.cell === store.cell) return false;
    this.#text ??= stringifyImmutable(this.cell);
    return this.#text !== store.text;
  }
}
