import { css } from 'lit';

export const mapStyles = css`
  .map {
    --map-sea: light-dark(#dcebf7, #16222f);
    --map-land: light-dark(#fbfaf5, #2c343d);
    --map-line: light-dark(#9aa6b3, #6b7785);
    --map-mark: var(--accent);
    min-width: 0;
    break-inside: avoid;
  }
  .map-frame {
    position: relative;
    width: 100%;
    min-height: 15em;
    max-height: 24em;
    aspect-ratio: 2;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    isolation: isolate;
    print-color-adjust: exact;
  }
  /* Leaflet gives an element that is not yet styled a relative position of its own. */
  .map-canvas {
    position: absolute !important;
    inset: 0;
    z-index: 0;
    overflow: clip;
    border-radius: inherit;
    direction: ltr;
    cursor: crosshair;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
  }
  .map-panning .map-canvas {
    cursor: grab;
  }
  .map-read-only .map-canvas {
    touch-action: pan-y;
  }

  /* All that is needed of Leaflet's own stylesheet. */
  .map :is(.leaflet-pane, .leaflet-pane > svg, .leaflet-layer, .leaflet-tile-container, .leaflet-tile) {
    position: absolute;
    top: 0;
    left: 0;
    pointer-events: none;
    transform-origin: 0 0;
  }
  .map .leaflet-map-pane {
    z-index: 0;
  }
  .map .leaflet-tile-pane {
    z-index: 1;
  }
  .map .leaflet-tile:not(.leaflet-tile-loaded) {
    visibility: hidden;
  }

  .map-sea {
    fill: var(--map-sea);
    fill-opacity: 1;
    stroke: none;
  }
  .map-land {
    fill: var(--map-land);
    fill-opacity: 1;
    stroke: none;
  }
  .map-borders {
    stroke: var(--map-line);
    stroke-width: 0.75;
  }
  .map-layer {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
  .map-layer div {
    position: absolute;
  }
  .map-graticule div {
    padding: 0 3px;
    border: 0 solid color-mix(in srgb, var(--map-line) 35%, transparent);
    color: var(--muted);
    font-size: 0.6875em;
    white-space: nowrap;
  }
  .map-graticule div::before {
    content: attr(data-label);
  }
  .map-graticule .map-meridian {
    height: 100%;
    border-left-width: 1px;
  }
  .map-graticule .map-parallel {
    width: 100%;
    border-top-width: 1px;
  }

  .map-shape > div {
    pointer-events: auto;
    cursor: move;
  }
  .map-copy,
  .map-drafting .map-shape {
    opacity: 0.45;
  }
  :is(.map-read-only, .map-drafting) .map-shape > div,
  :is(.map-filling, .map-panning .map-shape) > .map-box {
    pointer-events: none;
  }
  .map-box,
  .map-draft {
    border: 2px solid var(--map-mark);
    background: color-mix(in srgb, var(--map-mark) 16%, transparent);
    box-shadow: 0 0 0 1px var(--input);
  }
  .map-box {
    inset: -1px;
  }
  .map-read-only .map-box {
    inset: min(-1px, 50% - 4px);
  }
  .map-draft {
    min-width: 6px;
    min-height: 6px;
    border-style: dashed;
  }
  .map-shape > .map-edge:is(.north, .south) {
    width: 100%;
    height: 10px;
    margin-top: -5px;
    cursor: ns-resize;
  }
  .map-shape > .map-edge:is(.east, .west) {
    width: 10px;
    height: 100%;
    margin-left: -5px;
    cursor: ew-resize;
  }
  .map-shape > .south {
    top: 100%;
  }
  .map-shape > .east {
    left: 100%;
  }
  .map-point,
  .map-corner {
    width: 24px;
    height: 24px;
    margin: -12px;
    border-radius: 50%;
  }
  .map-shape > .map-corner {
    cursor: nesw-resize;
  }
  .map-shape > .map-corner:is(.north.west, .south.east) {
    cursor: nwse-resize;
  }
  :is(.map-point, .map-corner)::before {
    content: '';
    position: absolute;
    inset: 6px;
    border: 2px solid var(--map-mark);
    border-radius: 3px;
    background: var(--input);
  }
  .map-point::before {
    inset: 4px;
    border-color: var(--input);
    border-radius: 50%;
    background: var(--map-mark);
    box-shadow: 0 0 0 1.5px var(--map-mark);
  }
  .map-read-only .map-corner {
    display: none;
  }
  .map-canvas:not(:focus-visible) .map-cursor {
    display: none;
  }
  .map-cursor::before,
  .map-cursor::after {
    content: '';
    position: absolute;
    inset: -1px -13px;
    background: CanvasText;
    box-shadow: 0 0 0 1px Canvas;
  }
  .map-cursor::after {
    rotate: 90deg;
  }

  .map-controls {
    position: absolute;
    inset-block-start: 1.25em;
    inset-inline-end: 0.5em;
    display: grid;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--input);
  }
  .map-controls .icon-button {
    width: 2em;
    height: 2em;
  }
  .map-controls [aria-disabled] .icon {
    opacity: 0.35;
  }
  .map-controls .icon-button[aria-pressed='true']:enabled {
    background: var(--accent);
    color: var(--input);
  }
  .map-status,
  .map-credit {
    position: absolute;
    padding: 0.1em 0.5em;
    border-radius: var(--radius);
    background: var(--input);
    pointer-events: none;
  }
  .map-status {
    inset-block-end: 1.75em;
    inset-inline-start: 0.5em;
    max-width: calc(100% - 1em);
    outline: 1px solid var(--rule);
    font-size: 0.875em;
    unicode-bidi: plaintext;
    opacity: 0;
  }
  :is(.map-drafting, .map-frame:has(.map-canvas:focus-visible, .map-shape :focus-visible)) .map-status:not(:empty) {
    opacity: 1;
  }
  .map-credit {
    right: 0;
    bottom: 0;
    color: var(--muted);
    font-size: 0.6875em;
  }
  .map-credit:empty {
    display: none;
  }
  .map-help {
    margin: 0.35em 0 0;
    color: var(--muted);
    font-size: 0.8125em;
    unicode-bidi: plaintext;
  }
  @media (forced-colors: active) {
    .map {
      --map-sea: Canvas;
      --map-land: color-mix(in srgb, CanvasText 14%, Canvas);
      --map-line: CanvasText;
      --map-mark: Highlight;
    }
    .map-canvas {
      --accent: Highlight;
      --input: Canvas;
      --muted: CanvasText;
      forced-color-adjust: none;
    }
    .map-controls [aria-pressed='true'] {
      border: 2px solid Highlight;
    }
  }
  @media print {
    .map-controls,
    .map-status,
    .map-help,
    .map-corner,
    .map-cursor {
      display: none;
    }
  }
`;
