import { asError } from '../../source/as-error.js';

export type LoadOutcome<T> = { status: 'loading' } | { status: 'ready'; value: T } | { status: 'failed'; error: Error };

/** The outcome of the last load that was started. A slower, earlier one is dropped when it ends. */
export class LatestLoad<T> {
  constructor(
    private readonly onChange: () => void,
    public outcome: LoadOutcome<T> = { status: 'loading' },
  ) {}

  get value(): T | undefined {
    return this.outcome.status === 'ready' ? this.outcome.value : undefined;
  }

  get error(): Error | undefined {
    return this.outcome.status === 'failed' ? this.outcome.error : undefined;
  }

  /** A value that is at hand is taken at once. A failure is always told later, so that a listener can be added first. */
  load(produce: () => T | Promise<T>): void {
    let result: T | Promise<T>;
    try {
      result = produce();
    } catch (error) {
      result = Promise.reject(asError(error));
    }
    if (result instanceof Promise) void this.#waitFor(result);
    else this.#setOutcome({ status: 'ready', value: result });
  }

  async #waitFor(result: Promise<T>): Promise<void> {
    const loading: LoadOutcome<T> = { status: 'loading' };
    let outcome: LoadOutcome<T>;
    this.#setOutcome(loading);
    try {
      outcome = { status: 'ready', value: await result };
    } catch (error) {
      outcome = { status: 'failed', error: asError(error) };
    }
    if (this.outcome === loading) this.#setOutcome(outcome);
  }

  #setOutcome(outcome: LoadOutcome<T>): void {
    this.outcome = outcome;
    this.onChange();
  }
}
