import { MAX_HISTORY } from '../source/limits.js';

/** Earlier and later states. They share all that is unchanged, so a step costs little to keep. */
export class History<State> {
  #past: State[] = [];
  #future: State[] = [];
  #run: string | undefined;

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Notes the state before an edit. Edits in a row that name the same `run` are one step. */
  record(before: State, run?: string): void {
    if (run === undefined || run !== this.#run) this.#past.push(before);
    // The first state always stays, so that undoing everything leads back to it.
    if (this.#past.length > MAX_HISTORY) this.#past.splice(1, 1);
    this.#run = run;
    this.#future = [];
  }

  endRun(): void {
    this.#run = undefined;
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
