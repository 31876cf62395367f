import type { ReactiveController, ReactiveElement } from 'lit';
import { make } from '../../dom/elements.js';

const LIGHT_TEXT = 0.6;

/** From 0 to 1, for a computed colour: `rgb()`, `color()`, `lab()`, `lch()`, `oklab()` or `oklch()`. */
function lightnessOf(color: string): number {
  const [first = 0, second = 0, third = 0] = color.match(/[\d.]+(?=[ ,)])/g)?.map(Number) ?? [];
  if (color.startsWith('okl')) return first;
  if (color.startsWith('l')) return first / 100;
  const weighted = 0.3 * first + 0.6 * second + 0.1 * third;
  return color.startsWith('rgb') ? weighted / 255 : weighted;
}

/** Turns an element dark in a dark page. Many such pages do not declare `color-scheme`, but their text is light. */
export class ColorSchemeController implements ReactiveController {
  #probe: HTMLElement | undefined;

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  hostConnected(): void {
    // Reading a style forces the browser to work them all out, which should wait until the page's script is done.
    queueMicrotask(() => this.#match());
  }

  #addProbe(): HTMLElement {
    const probe = make('span', 'probe');
    // No event tells of a page's change of theme, but a transition on the inherited colour does.
    probe.addEventListener('transitionend', () => this.#match());
    return this.host.renderRoot.appendChild(probe);
  }

  #match(): void {
    this.#probe ??= this.#addProbe();
    const isDark = lightnessOf(getComputedStyle(this.#probe).color) > LIGHT_TEXT;
    this.host.renderRoot.querySelector<HTMLElement>('.frame')?.style.setProperty('color-scheme', isDark ? 'dark' : '');
  }
}
