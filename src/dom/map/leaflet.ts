// The parts of Leaflet that the map uses. Its entry is twice their size, and sets the global `L`.
import 'leaflet/src/layer/vector/Renderer.getRenderer.js';
import 'leaflet/src/map/handler/Map.TouchZoom.js';

export { EPSG3857 as WEB_MERCATOR } from 'leaflet/src/geo/crs/CRS.EPSG3857.js';
export { EPSG4326 as EQUIRECTANGULAR } from 'leaflet/src/geo/crs/CRS.EPSG4326.js';
export { GridLayer } from 'leaflet/src/layer/tile/GridLayer.js';
export { Polygon } from 'leaflet/src/layer/vector/Polygon.js';
export { Polyline } from 'leaflet/src/layer/vector/Polyline.js';
export { Map as LeafletMap } from 'leaflet/src/map/Map.js';
