import type { ReactiveController } from 'lit';
import type { Control } from './control.js';

/** htmx 2 as a module sets no global. */
const HTMX_MARKUP = '[hx-include],[data-hx-include],[hx-boost],[hx-push-url]';

type Adapt = (control: Control, signal: AbortSignal) => void;

let adapt: Adapt | undefined;
let loading: Promise<void> | undefined;

async function load(): Promise<void> {
  // The form itself works without them.
  const adapters = await import('./adapters.js').catch(() => undefined);
  adapt = adapters?.adapt;
  loading = undefined;
}

function hasLibrary(): boolean {
  return 'jQuery' in window || 'htmx' in window || 'Turbo' in window || document.querySelector(HTMX_MARKUP) !== null;
}

/** Loads the adapters for jQuery, htmx and Turbo, in a page that has one of these. */
export class LibrariesController implements ReactiveController {
  /** Set while the adapters load. */
  pending: Promise<void> | undefined;
  #connection: AbortController | undefined;

  constructor(
    private readonly control: Control,
    private readonly onLoaded: () => void,
  ) {
    control.element.addController(this);
  }

  hostConnected(): void {
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    const look = (): void => void this.#adapt(signal);
    // A library may come later than the element.
    window.addEventListener('load', look, { signal });
    document.addEventListener('DOMContentLoaded', look, { signal });
    this.control.element.addEventListener('focusin', look, { signal });
    look();
  }

  hostDisconnected(): void {
    this.#connection?.abort();
  }

  async #adapt(signal: AbortSignal): Promise<void> {
    if (!adapt && hasLibrary()) {
      loading ??= load();
      this.pending = loading;
      await loading;
      this.pending = undefined;
      this.onLoaded();
    }
    if (!signal.aborted) adapt?.(this.control, signal);
  }
}
