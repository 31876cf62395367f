/** A tile server, as the page names it in its hints. */
export interface TileSource {
  /** A URL with `{z}`, `{x}` and `{y}` in it. */
  tiles: string;
  /** Shown as text. */
  attribution?: string;
  maxZoom?: number;
}
