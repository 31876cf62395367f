/** Work that is over by then shows no progress. */
const QUIET_MILLISECONDS = 250;
/** Goes back to the start of the line, and erases it. */
const ERASE_LINE = '\r\x1b[K';

/** One line on standard error that says how far the work is. Nothing is written unless that is a terminal. */
export class Progress {
  readonly #isTerminal = process.stderr.isTTY && process.env.TERM !== 'dumb';
  readonly #start = performance.now();
  #line = '';

  /** Begins a step. It gives the function that takes the share that is done, from 0 to 1. */
  step(label: string): (share: number) => void {
    this.#show(`${label}...`);
    return (share) => this.#show(`${label}... ${Math.floor(share * 100)}%`);
  }

  /** Call before anything else is printed. */
  clear(): void {
    if (this.#line) process.stderr.write(ERASE_LINE);
    this.#line = '';
  }

  #show(line: string): void {
    if (!this.#isTerminal || line === this.#line) return;
    if (performance.now() - this.#start < QUIET_MILLISECONDS) return;
    this.#line = line;
    process.stderr.write(ERASE_LINE + line);
  }
}

/** Runs some work, and takes its progress off the terminal however it ends. */
export async function withProgress<Result>(work: (progress: Progress) => Promise<Result>): Promise<Result> {
  const progress = new Progress();
  try {
    return await work(progress);
  } finally {
    progress.clear();
  }
}
