import type { ReactiveController } from 'lit';
import type { EditingSession } from '../../../session/session.js';
import type { FormControl } from '../../shared/form-control.js';
import type { FormState } from '../form-state.js';
import { FormEntry } from './form-entry.js';

/** Keeps the element's entry in its form, and its validity, in step with the record. */
export class PostedValue implements ReactiveController {
  readonly #entry: FormEntry;
  #listeners: AbortController | undefined;

  constructor(
    private readonly host: FormControl,
    private readonly state: Pick<FormState, 'text' | 'blocker'>,
    session: Pick<EditingSession, 'subscribe'>,
    historyState: () => string,
  ) {
    this.#entry = new FormEntry(host, historyState);
    host.addController(this);
    session.subscribe(() => this.update());
  }

  update(): void {
    const { internals } = this.host;
    const { text, blocker } = this.state;
    this.#entry.post(text);
    if (!blocker) return internals.setValidity({});
    const flags = blocker.keyword === 'required' ? { valueMissing: true } : { customError: true };
    // An invalid control must have a message.
    internals.setValidity(flags, blocker.message || ' ');
  }

  hostConnected(): void {
    this.#listeners = new AbortController();
    this.#entry.connect(this.#listeners.signal);
    this.update();
  }

  hostDisconnected(): void {
    this.#listeners?.abort();
  }
}
