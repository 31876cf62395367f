import type { MapTranslate } from '../../locales/features/map.js';
import { iconButton } from '../buttons.js';
import { make, withAttributes } from '../elements.js';
import type { ShapeEditor } from './shape-editor.js';
import type { Viewport } from './viewport.js';

/** Path data like that of `icons.ts`, which every page loads. */
const STROKES = {
  mapZoomIn: 'M8 3v10M3 8h10',
  mapZoomOut: 'M3 8h10',
  mapFit: 'M2.5 5.5v-3h3M10.5 2.5h3v3M13.5 10.5v3h-3M5.5 13.5h-3v-3M8 7a1 1 0 1 0 0 2 1 1 0 0 0 0-2',
  mapPan: 'M8 1.5v13M1.5 8h13M6 3.5l2-2 2 2M6 12.5l2 2 2-2M3.5 6l-2 2 2 2M12.5 6l2 2-2 2',
};

/** The buttons in the corner of the map. */
export class Controls {
  readonly element: HTMLElement;
  readonly #zoomIn: HTMLElement;
  readonly #zoomOut: HTMLElement;
  readonly #pan: HTMLElement;

  constructor(
    private readonly editor: ShapeEditor,
    private readonly viewport: Viewport,
    private readonly t: MapTranslate,
    redraw: () => void,
  ) {
    this.#zoomIn = this.#button('mapZoomIn', () => this.#zoom(1));
    this.#zoomOut = this.#button('mapZoomOut', () => this.#zoom(-1));
    const fit = this.#button('mapFit', () => viewport.fit(editor.shape));
    this.#pan = this.#button('mapPan', () => {
      editor.isPanning = !editor.isPanning;
      redraw();
    });
    this.element = make('div', 'map-controls', this.#zoomIn, this.#zoomOut, fit, this.#pan);
  }

  draw(): void {
    const { map } = this.viewport;
    const { kind, isReadOnly, isPanning } = this.editor;
    // A button that is really disabled would lose the focus.
    withAttributes(this.#zoomIn, { 'aria-disabled': map.getZoom() >= map.getMaxZoom() });
    withAttributes(this.#zoomOut, { 'aria-disabled': map.getZoom() <= map.getMinZoom() });
    withAttributes(this.#pan, { 'aria-pressed': String(isPanning) });
    this.#pan.hidden = kind !== 'box' || isReadOnly;
  }

  #button(name: keyof typeof STROKES, action: () => void): HTMLElement {
    const button = iconButton('add', this.t(name), action);
    button.className = 'icon-button';
    button.querySelector('path')?.setAttribute('d', STROKES[name]);
    return button;
  }

  /** Zooms around the shape if that is in view, so that it stays there. */
  #zoom(steps: number): void {
    const anchor = this.editor.anchor();
    this.viewport.isUntouched = false;
    this.viewport.zoomBy(steps, anchor && this.viewport.contains(anchor) ? anchor : undefined);
  }
}
