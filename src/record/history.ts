import { MAX_HISTORY } from '../source/limits.js';

/** Earlier and later states. They share all that is unchanged, so a step costs little to keep. */
export class History<State> {
  #past: State[] = [];
  #future: State[] = [];
  #mergeKey: string | undefined;

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Saves the state before an edit. Consecutive edits with the same `mergeKey` are one step. */
  record(before: State, mergeKey?: string): void {
    const continuesStep = mergeKey !== undefined && mergeKey === this.#mergeKey;
    if (!continuesStep) this.#past.push(before);
    // The first state always stays, so that undoing everything leads back to it.
    if (this.#past.length > MAX_HISTORY) this.#past.splice(1, 1);
    this.#mergeKey = mergeKey;
    this.#future = [];
  }

  /** Makes the next edit a step of its own. */
  endRun(): void {
    this.#mergeKey = undefined;
  }

  undo(current: State): State | undefined {
    return this.#step(this.#past, this.#future, current);
  }

  redo(current: State): State | undefined {
    return this.#step(this.#future, this.#past, current);
  }

  #step(from: State[], to: State[], current: State): State | undefined {
    this.endRun();
    const state = from.pop();
    if (state) to.push(current);
    return state;
  }
}
