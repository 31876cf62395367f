import type { Coords, DoneCallback } from 'leaflet';
import { fill } from '../../locales/translate.js';
import { make } from '../elements.js';
import { GridLayer } from './leaflet.js';

/** A page's tiles. Leaflet's own `TileLayer` cancels a request with a `data:` image, which a strict policy refuses. */
export class Tiles extends GridLayer {
  constructor(private readonly template: string) {
    // With no limit of its own, the layer leaves the zoom to the map.
    super({ maxZoom: undefined, minZoom: undefined });
    this.on('tileunload', ({ tile }) => tile.removeAttribute('src'));
  }

  protected override createTile({ x, y, z }: Coords, done: DoneCallback): HTMLElement {
    const image = make('img');
    image.alt = '';
    image.addEventListener('load', () => done(undefined, image));
    image.addEventListener('error', () => done(new Error('A tile failed to load.'), image));
    // These are the other placeholders of Leaflet's templates: rows from the south, a subdomain, and a retina suffix.
    const template = this.template.replaceAll('{-y}', String(2 ** z - 1 - y));
    image.src = fill(template, { x, y, z, s: 'a', r: '' });
    return image;
  }
}
