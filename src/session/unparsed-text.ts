/** Text in the code mode that is not valid JSON. */
export interface Unparsed {
  text: string;
  message: string;
}

/** Keeps such text as one more step at the end of the history. The record stays the last one that did parse. */
export class UnparsedText {
  #current: Unparsed | undefined;
  #undone: Unparsed | undefined;
  /** How many of the store's own steps were undone after it. Redo passes through those first. */
  #stepsUndoneSince = 0;

  get current(): Unparsed | undefined {
    return this.#current;
  }

  get canRedo(): boolean {
    return this.#undone !== undefined;
  }

  /** A new edit: text that does not parse, or with none an edit of the record. */
  set(unparsed: Unparsed | undefined): void {
    this.#current = unparsed;
    this.#undone = undefined;
  }

  /** True if the step to undo was the text. */
  undo(): boolean {
    if (!this.#current) return false;
    this.#undone = this.#current;
    this.#current = undefined;
    this.#stepsUndoneSince = 0;
    return true;
  }

  /** True if the step to redo was the text. */
  redo(): boolean {
    if (!this.#undone || this.#stepsUndoneSince > 0) return false;
    this.set(this.#undone);
    return true;
  }

  /** The store has undone (1) or redone (-1) a step of its own. */
  countUndone(steps: 1 | -1): void {
    this.#stepsUndoneSince += steps;
  }
}
