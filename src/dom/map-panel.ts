import { placeTexts } from '../locales/features/places.js';
import { adoptStyles } from './adopt-styles.js';
import { textButton } from './buttons.js';
import { make, setText, withAttributes } from './elements.js';
import { mapPanelStyles } from './map-panel.styles.js';
import { loadMap } from './map/load-map.js';
import type { MapOptions, PlaceMap, Shape } from './map/types.js';
import { noteElement } from './note.js';

/** A map is begun a little before it is scrolled to. */
const NEAR_SCREEN = '200px';

/** When the map is shown: from the start, by the panel's own button, or when `setOpen` says so. */
export type Opening = 'always' | 'button' | 'outside';

/** The room for a map. The map and its code are fetched when it is open and on the screen. */
export class MapPanel {
  readonly element = make('div', 'map-panel');
  readonly #holder = make('div', 'map-holder');
  readonly #button: HTMLElement | undefined;
  #observer: IntersectionObserver | undefined;
  #map: PlaceMap | undefined;
  #shape: Shape | undefined;
  #isReadOnly = true;

  constructor(
    private readonly styleRoot: ShadowRoot,
    private readonly options: MapOptions,
    opening: Opening,
  ) {
    adoptStyles(styleRoot, mapPanelStyles);
    if (opening === 'button') {
      this.#button = textButton('', () => this.#toggle());
      this.element.append(this.#button);
    }
    this.element.append(this.#holder);
    this.setOpen(opening === 'always');
  }

  show(shape: Shape | undefined, isReadOnly: boolean): void {
    if (isReadOnly !== this.#isReadOnly) this.#map?.setReadOnly(isReadOnly);
    if (JSON.stringify(shape) !== JSON.stringify(this.#shape)) this.#map?.show(shape);
    this.#shape = shape;
    this.#isReadOnly = isReadOnly;
  }

  /** Draws the shape again, after the person has moved it to where the record did not follow. */
  redraw(): void {
    this.#map?.show(this.#shape);
  }

  setOpen(isOpen: boolean): void {
    this.#removeMap();
    this.#holder.hidden = !isOpen;
    this.#holder.classList.toggle('waiting', isOpen);
    if (isOpen) this.#createWhenSeen();
    if (!this.#button) return;
    const { translate, label } = this.options;
    const text = placeTexts(translate)(isOpen ? 'hideMap' : 'showMap');
    setText(this.#button, text);
    withAttributes(this.#button, { 'aria-label': label && `${text}: ${label}` });
  }

  destroy(): void {
    this.#removeMap();
    this.element.remove();
  }

  #toggle(): void {
    this.setOpen(Boolean(this.#holder.hidden));
    if (!this.#holder.hidden) this.element.scrollIntoView({ block: 'nearest' });
  }

  #removeMap(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
    this.#map?.destroy();
    this.#map = undefined;
    this.#holder.replaceChildren();
  }

  #createWhenSeen(): void {
    const onSeen = (entries: IntersectionObserverEntry[], observer: IntersectionObserver): void => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      void this.#create(observer);
    };
    this.#observer = new IntersectionObserver(onSeen, { rootMargin: NEAR_SCREEN });
    this.#observer.observe(this.#holder);
  }

  /** Each opening has its own observer, which tells whether the panel was closed while the code was on its way. */
  async #create(observer: IntersectionObserver): Promise<void> {
    try {
      const createMap = await loadMap();
      if (observer !== this.#observer) return;
      this.#map = createMap(this.#holder, this.styleRoot, { ...this.options, isReadOnly: this.#isReadOnly });
      this.#map.show(this.#shape);
    } catch {
      if (observer !== this.#observer) return;
      this.#showFailure();
    }
    this.#holder.classList.remove('waiting');
  }

  #showFailure(): void {
    const note = noteElement(placeTexts(this.options.translate)('mapUnavailable'));
    this.#holder.replaceChildren(withAttributes(note, { role: 'status' }));
  }
}
