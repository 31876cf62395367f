// Leaflet's types describe only its entry. These lend them to the modules that `leaflet.ts` imports.

declare module 'leaflet/src/map/Map.js' {
  export { Map } from 'leaflet';
}
declare module 'leaflet/src/geo/crs/CRS.EPSG3857.js' {
  import type { CRS } from 'leaflet';
  export const EPSG3857: CRS;
}
declare module 'leaflet/src/geo/crs/CRS.EPSG4326.js' {
  import type { CRS } from 'leaflet';
  export const EPSG4326: CRS;
}
declare module 'leaflet/src/layer/tile/GridLayer.js' {
  export { GridLayer } from 'leaflet';
}
declare module 'leaflet/src/layer/vector/Polygon.js' {
  export { Polygon } from 'leaflet';
}
declare module 'leaflet/src/layer/vector/Polyline.js' {
  export { Polyline } from 'leaflet';
}
