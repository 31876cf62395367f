import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { EditingSession } from '../../../session/session.js';
import type { Drafts, DraftsHost, DraftsSession } from './drafts.js';

/** Holds the drafts of the current `autosave` key. Their code loads on demand, so at times there are none. */
export class DraftsController implements ReactiveController {
  current: Drafts | undefined;
  /** `markSaved` came before the drafts had loaded. */
  #isClearPending = false;

  constructor(
    private readonly host: DraftsHost & ReactiveControllerHost,
    private readonly session: DraftsSession & Pick<EditingSession, 'subscribe'>,
  ) {
    host.addController(this);
    session.subscribe(({ opened, edited }) => {
      if (opened) this.current?.open();
      if (edited) this.current?.noteEdit();
    });
  }

  /** Follows the `autosave` attribute, once the session has a record. */
  use(Class: typeof Drafts | undefined, key: string): void {
    if (key !== (this.current?.key ?? '')) {
      this.current?.leave();
      this.current = Class && new Class(key, this.host, this.session);
      if (this.#isClearPending) this.current?.clear();
      this.current?.open();
    }
    this.#isClearPending = false;
  }

  markSaved(): void {
    this.#isClearPending = !this.current;
    this.current?.clear();
    // The person has typed on since the text that was saved.
    if (this.session.isDirty) this.current?.save();
  }

  hostDisconnected(): void {
    this.current?.leave();
  }
}
