import type { BaseElement } from '../../shared/base-element.js';
import { Readiness } from '../../shared/readiness.js';
import { SchemaFormErrorEvent, SchemaFormReadyEvent } from '../events.js';
import type { LoadState } from './load-state.js';

/** Tells the page, by `ready` and an event, once for each load that ends. */
export class FormReadiness extends Readiness {
  #state: LoadState | undefined;

  constructor(private readonly host: Pick<BaseElement, 'renderNow' | 'dispatchEvent'>) {
    super();
  }

  get #error(): Error | undefined {
    return this.#state?.status === 'failed' ? this.#state.error : undefined;
  }

  follow(state: LoadState): void {
    const formerError = this.#error;
    this.#state = state;
    const error = this.#error;
    // A record or a mode that was at hand causes no loading, and so no new `ready`.
    const isUnchanged = state.status !== 'loading' && error === formerError && (this.isSettled || error !== undefined);
    if (isUnchanged) return;
    this.renew();
    // The page may still give a schema or a record in this turn.
    if (state.status !== 'loading') queueMicrotask(() => this.#tell(error));
  }

  #tell(error: Error | undefined): void {
    const isOutdated = this.isSettled || this.#state?.status === 'loading' || this.#error !== error;
    if (isOutdated) return;
    this.host.renderNow();
    this.settle(error);
    this.host.dispatchEvent(error ? new SchemaFormErrorEvent(error) : new SchemaFormReadyEvent());
  }
}
