const MOST_STEPS = 200;

export interface HistoryEntry {
  text: string;
  /** The text that stored records were made under. Empty for a new schema. */
  opened: string;
  /** The field that was open. */
  keys: readonly string[] | undefined;
}

/** The texts that undo and redo go back to. A run of typing in one input is one step. */
export class TextHistory {
  readonly #past: HistoryEntry[] = [];
  #future: HistoryEntry[] = [];
  #run: string | undefined;

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** `before` is about to be replaced. `run` names the input, if that is by typing. */
  record(before: HistoryEntry, run?: string): void {
    if (run === undefined || run !== this.#run) this.#past.push(before);
    if (this.#past.length > MOST_STEPS) this.#past.shift();
    this.#future = [];
    this.#run = run;
  }

  endRun(): void {
    this.#run = undefined;
  }

  step(direction: 'undo' | 'redo', present: HistoryEntry): HistoryEntry | undefined {
    const from = direction === 'undo' ? this.#past : this.#future;
    const to = direction === 'undo' ? this.#future : this.#past;
    const next = from.pop();
    if (next) to.push(present);
    this.endRun();
    return next;
  }
}
