import type { Cancel, Timers } from './timers.js';

const MOST_IN_A_ROW = 20;
/** Rechecks with a longer pause between them are not in a row. */
const PAUSE_MS = 250;

/**
 * A page may set a new check in answer to each result, or from within the check itself. This ends such a loop, and
 * still runs the last check of a long series that came from elsewhere, such as a slider.
 */
export class RecheckLimit {
  #count = 0;
  #hasRunLast = false;
  #cancelWait: Cancel | undefined;

  constructor(
    private readonly timers: Pick<Timers, 'after'>,
    private readonly isWaitingForAnswer: () => boolean,
  ) {}

  /** Runs `recheck` at once, and gives true, unless there have been too many in a row. */
  run(recheck: () => void): boolean {
    this.#count++;
    this.#waitForPause(recheck);
    if (this.#count > MOST_IN_A_ROW) return false;
    recheck();
    return true;
  }

  /** A person has made an edit, so what follows is no loop. */
  reset(): void {
    this.#count = 0;
    this.#hasRunLast = false;
  }

  #waitForPause(recheck: () => void, wasWaiting = false): void {
    this.#cancelWait?.();
    this.#cancelWait = this.timers.after(PAUSE_MS, () => {
      // The pause counts from the answer, since that is what a looping page reacts to.
      const isWaiting = this.isWaitingForAnswer();
      if (isWaiting || wasWaiting) return this.#waitForPause(recheck, isWaiting);
      if (this.#count <= MOST_IN_A_ROW || this.#hasRunLast) return this.reset();
      this.#hasRunLast = true;
      this.#waitForPause(recheck, true);
      recheck();
    });
  }
}
