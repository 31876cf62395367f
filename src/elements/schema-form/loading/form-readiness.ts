import { Readiness } from '../../shared/readiness.js';
import { SchemaFormErrorEvent, SchemaFormReadyEvent } from '../events.js';
import type { Failure } from './failure.js';

interface LoadState {
  readonly element: EventTarget & { renderNow(): void };
  readonly isLoading: boolean;
  readonly failure: Failure | undefined;
}

/** Tells the page, by `ready` and an event, once for each load that ends. */
export class FormReadiness extends Readiness {
  #toldFailure: Error | undefined;

  /** It waits for the end of the turn, in which the page may still give a schema or a record. */
  follow(state: LoadState): void {
    const error = state.failure?.error;
    if (error && error === this.#toldFailure) return;
    if (state.isLoading || this.#toldFailure) this.renew();
    this.#toldFailure = error;
    if (state.isLoading || (this.isSettled && !error)) return;
    this.renew();
    void Promise.resolve().then(() => {
      if (this.isSettled || state.isLoading || state.failure?.error !== error) return;
      state.element.renderNow();
      this.settle(error);
      state.element.dispatchEvent(error ? new SchemaFormErrorEvent(error) : new SchemaFormReadyEvent());
    });
  }
}
