/** The fewest and the most characters that a part of a pattern can match. */
export interface Width {
  least: number;
  most: number;
}

export const NO_WIDTH: Width = { least: 0, most: 0 };
export const ONE_CHARACTER: Width = { least: 1, most: 1 };

/** Python's `re` cannot compile the pattern. The message says why, and what to write. */
export class PatternError extends Error {}

/** A pattern as Python's `re` takes it. Each text names the first such part, and says what to write. */
export interface PythonReading {
  refusal?: string;
  /** Syntax that browsers lack. */
  pythonOnly?: string;
  /** Syntax that both take, and that means something else in each. */
  difference?: string;
}

/** A position in a pattern, with what has been noticed so far. */
export class Cursor {
  readonly reading: PythonReading = {};
  #rest: string;

  constructor(source: string) {
    this.#rest = source;
  }

  get isAtEnd(): boolean {
    return this.#rest === '';
  }

  sees(start: RegExp): boolean {
    return start.test(this.#rest);
  }

  /** Moves past what an expression that begins with `^` matches. */
  take(start: RegExp): RegExpExecArray | undefined {
    const found = start.exec(this.#rest) ?? undefined;
    this.#rest = this.#rest.slice(found?.[0].length ?? 0);
    return found;
  }

  /** The next character, or an empty text at the end. */
  next(): string {
    return this.take(/^./su)?.[0] ?? '';
  }

  notePythonOnly(text: string): void {
    this.reading.pythonOnly ??= text;
  }

  noteDifference(text: string): void {
    this.reading.difference ??= text;
  }
}
