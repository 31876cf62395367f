import type { RowEvent } from '../record/operations.js';
import type { Shift } from '../record/path-map.js';
import type { Path } from '../source/path.js';

/** An edit, as far as a pane needs to know it to redraw little. */
export interface EditedPart {
  path: Path;
  /** Given when rows or keys below the path have moved. */
  shift?: Shift | undefined;
  isTyping: boolean;
}

/** All that one action changed in a session. A notification with nothing set says that the errors may differ. */
export interface SessionChange {
  /** Another record was opened. */
  opened?: boolean;
  /** The schema or the language is another, so nothing that is drawn can be kept. */
  rebuilt?: boolean;
  /** The part of the record to draw again. */
  redraw?: EditedPart | 'all';
  /** A person made an edit, undid one, or typed text that does not parse. */
  edited?: boolean;
  /** That edit changed the record. */
  recordChanged?: boolean;
  /** A person finished an edit that changed the record. */
  editFinished?: boolean;
  /** Where that edit was made. */
  path?: Path;
  /** What it did to the rows of the list at that path. */
  rowEvents?: RowEvent[] | undefined;
  /** That edit was an undo or a redo. */
  isFromHistory?: boolean;
  /** The errors to show were worked out anew. */
  errorsShown?: boolean;
  /** Every check has answered for the record as it stands. */
  validated?: boolean;
  /** What the page's own code or templates threw. */
  thrown?: Error[];
}

export type SessionListener = (change: SessionChange) => void;

/** Collects what an action changes, and tells the subscribers once, when the session is consistent again. */
export class Notifier {
  readonly #listeners: SessionListener[] = [];
  #pending: SessionChange | undefined;
  #depth = 0;
  #sending = 0;

  /** Whether the running code was called by a subscriber. */
  get isSending(): boolean {
    return this.#sending > 0;
  }

  /** Listeners are called in the order in which they subscribed. */
  subscribe(listener: SessionListener): void {
    this.#listeners.push(listener);
  }

  /** Outside a batch, the change is sent at once. */
  note(change: SessionChange = {}): void {
    const thrown = [...(this.#pending?.thrown ?? []), ...(change.thrown ?? [])];
    this.#pending = { ...this.#pending, ...change, thrown };
    this.#send();
  }

  /** Sends all that `action` notes as one change. */
  batch(action: () => void): void {
    this.#depth++;
    try {
      action();
    } finally {
      this.#depth--;
    }
    this.#send();
  }

  #send(): void {
    const change = this.#pending;
    if (!change || this.#depth > 0) return;
    this.#pending = undefined;
    this.#sending++;
    try {
      for (const listener of this.#listeners) listener(change);
    } finally {
      this.#sending--;
    }
  }
}
