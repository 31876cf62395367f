import type { ReactiveController, ReactiveControllerHost } from 'lit';

const EVENTS = ['pointerdown', 'pointerup', 'pointercancel', 'keydown', 'change'];

/** Knows whether a mouse button or a finger is down, anywhere in the page. */
export class PointerController implements ReactiveController {
  isDown = false;

  constructor(host: ReactiveControllerHost) {
    host.addController(this);
  }

  hostConnected(): void {
    for (const type of EVENTS) document.addEventListener(type, this.#onEvent, true);
  }

  hostDisconnected(): void {
    for (const type of EVENTS) document.removeEventListener(type, this.#onEvent, true);
    this.isDown = false;
  }

  readonly #onEvent = (event: Event): void => {
    // The form's own `change` comes in the middle of a click that leaves a field.
    if (event.type === 'change' && !event.isTrusted) return;
    // A native list swallows the release of the button that opened it.
    const opensList = event.composedPath()[0] instanceof HTMLSelectElement;
    this.isDown = event.type === 'pointerdown' && !opensList;
  };
}
