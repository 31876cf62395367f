import { asError } from '../../source/as-error.js';

export type Outcome<T> = { status: 'loading' } | { status: 'ready'; value: T } | { status: 'failed'; error: Error };

/** The outcome of the last load that was started. A slower, earlier one is dropped when it ends. */
export class Latest<T> {
  constructor(
    private readonly onChange: () => void,
    public outcome: Outcome<T> = { status: 'loading' },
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
    if (!(result instanceof Promise)) return this.#settle({ status: 'ready', value: result });
    const loading: Outcome<T> = { status: 'loading' };
    this.#settle(loading);
    void result
      .then(
        (value): Outcome<T> => ({ status: 'ready', value }),
        (error: unknown): Outcome<T> => ({ status: 'failed', error: asError(error) }),
      )
      .then((outcome) => this.outcome === loading && this.#settle(outcome));
  }

  #settle(outcome: Outcome<T>): void {
    this.outcome = outcome;
    this.onChange();
  }
}
