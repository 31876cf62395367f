import { make } from '../elements.js';
import { POLE, round, wrap } from './geometry.js';
import type { Viewport } from './viewport.js';

/** The degrees between two lines, from the least. */
const STEPS = [0.001, 0.01, 0.1, 1].flatMap((power) => [power, 2 * power, 5 * power]).concat(10, 30, 60);
const LEAST_PIXELS_APART = 50;

function multiplesBetween(least: number, most: number, step: number): number[] {
  const first = Math.ceil(least / step);
  const length = Math.floor(most / step) - first + 1;
  return Array.from({ length }, (_, index) => round((first + index) * step));
}

function line(className: string, degrees: number, side: 'left' | 'top', pixels: number): HTMLElement {
  const element = make('div', className);
  // The styles show it, so that it is not found, copied or read as a text of the form.
  element.dataset.label = `${degrees}°`;
  element.style[side] = `${Math.round(pixels)}px`;
  return element;
}

/** Labelled lines of latitude and longitude. Far from any coast, they are all that tells where the map is. */
export function drawGraticule(element: HTMLElement, viewport: Viewport): void {
  const { size } = viewport;
  const first = viewport.toExactPoint({ x: 0, y: 0 });
  const last = viewport.toExactPoint(size);
  const leastStep = ((last.lon - first.lon) / size.x) * LEAST_PIXELS_APART;
  const step = STEPS.find((degrees) => degrees >= leastStep) ?? POLE;
  const lons = multiplesBetween(first.lon, last.lon, step);
  const lats = multiplesBetween(last.lat, first.lat, step).filter((lat) => Math.abs(lat) < POLE);
  element.replaceChildren(
    ...lons.map((lon) => line('map-meridian', wrap(lon), 'left', viewport.toPixel({ lat: 0, lon }).x)),
    ...lats.map((lat) => line('map-parallel', lat, 'top', viewport.toPixel({ lat, lon: 0 }).y)),
  );
}
