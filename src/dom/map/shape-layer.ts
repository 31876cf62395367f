import type { MapTranslate } from '../../locales/features/map.js';
import { make, withAttributes } from '../elements.js';
import { clamp, extentOf, FULL_TURN, widthOf, type Sides } from './geometry.js';
import type { ShapeEditor } from './shape-editor.js';
import type { Box } from './types.js';
import { WORLD_COPIES, type Pixel, type Viewport } from './viewport.js';

/** How far a shape may reach beyond the map, in pixels. Zoomed in, it would be larger than a browser can draw. */
const OVERHANG = 40;

const EDGES: Sides[] = [{ lat: 'north' }, { lat: 'south' }, { lon: 'west' }, { lon: 'east' }];
const CORNERS = [
  { lat: 'north', lon: 'west', name: 'mapNorthWest' },
  { lat: 'north', lon: 'east', name: 'mapNorthEast' },
  { lat: 'south', lon: 'west', name: 'mapSouthWest' },
  { lat: 'south', lon: 'east', name: 'mapSouthEast' },
] as const;

/** Draws the shape with its handles, the box that is being drawn, and the cursor. */
export class ShapeLayer {
  readonly element = make('div', 'map-layer');
  readonly #sides = new Map<EventTarget | null, Sides>();
  /** The handles that the keyboard reaches, with their names. */
  readonly #names = new Map<HTMLElement, string>();
  /** One for each copy of the world. The first is the nearest to the middle of the map. */
  readonly #copies: HTMLElement[];
  readonly #draft = make('div', 'map-draft');
  readonly #cursor = make('div', 'map-cursor');

  constructor(
    private readonly editor: ShapeEditor,
    private readonly viewport: Viewport,
    private readonly t: MapTranslate,
  ) {
    this.#copies = WORLD_COPIES.map((turns) => this.#createCopy(turns === 0));
    this.element.append(...this.#copies, this.#draft, this.#cursor);
  }

  /** The sides that an element moves, if it is a handle. The handle for the whole shape has none. */
  sidesOf(target: EventTarget | null): Sides | undefined {
    return this.editor.isReadOnly ? undefined : this.#sides.get(target);
  }

  draw(): void {
    const { shape, draft, corner, aim, isReadOnly } = this.editor;
    const { center } = this.viewport;
    const extent = shape && extentOf(shape, center.lon);
    this.#copies.forEach((element, index) => {
      const shift = (WORLD_COPIES[index] ?? 0) * FULL_TURN;
      this.#place(element, extent && { ...extent, east: extent.east + shift, west: extent.west + shift });
    });
    this.#place(this.#draft, draft && extentOf(draft, corner?.lon));
    this.#place(this.#cursor, isReadOnly ? undefined : extentOf(aim, aim.lon));
    for (const [handle, name] of this.#names) {
      const attributes = { tabindex: 0, role: 'button', 'aria-label': name };
      if (isReadOnly) for (const attribute of Object.keys(attributes)) handle.removeAttribute(attribute);
      else withAttributes(handle, attributes);
    }
  }

  #createCopy(isNearest: boolean): HTMLElement {
    const handle = (className: string, sides: Sides, name?: string): HTMLElement => {
      const element = make('div', [className, sides.lat, sides.lon].filter(Boolean).join(' '));
      this.#sides.set(element, sides);
      if (isNearest && name) this.#names.set(element, name);
      return element;
    };
    const copy = make('div', isNearest ? 'map-shape' : 'map-shape map-copy');
    if (this.editor.kind === 'point') {
      copy.append(handle('map-point', {}, this.t('mapPoint')));
      return copy;
    }
    copy.append(
      handle('map-box', {}, this.t('mapBox')),
      ...EDGES.map((sides) => handle('map-edge', sides)),
      ...CORNERS.map((corner) => handle('map-corner', corner, this.t(corner.name))),
    );
    return copy;
  }

  #place(element: HTMLElement, extent: Box | undefined): void {
    element.hidden = !extent;
    if (!extent) return;
    const { size } = this.viewport;
    const first = this.#toPixel(extent.north, extent.west);
    const last = this.#toPixel(extent.south, extent.east);
    Object.assign(element.style, {
      left: `${first.x}px`,
      top: `${first.y}px`,
      width: `${last.x - first.x}px`,
      height: `${last.y - first.y}px`,
    });
    // A drag inside such a box goes to the map, or there would be no room left to draw or to pan.
    const fillsMap = first.x <= 0 && first.y <= 0 && last.x >= size.x && last.y >= size.y;
    element.classList.toggle('map-filling', fillsMap || widthOf(extent) === FULL_TURN);
  }

  #toPixel(lat: number, lon: number): Pixel {
    const { size } = this.viewport;
    const { x, y } = this.viewport.toPixel({ lat, lon });
    return { x: clamp(x, -OVERHANG, size.x + OVERHANG), y: clamp(y, -OVERHANG, size.y + OVERHANG) };
  }
}
