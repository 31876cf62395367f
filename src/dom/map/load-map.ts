import type { CreateMap } from './types.js';

/** Fetches Leaflet and the map. It rejects if they cannot be had, and may then be called again. */
export async function loadMap(): Promise<CreateMap> {
  const { createMap } = await import('./create-map.js');
  return createMap;
}
