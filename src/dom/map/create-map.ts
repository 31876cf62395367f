import { mapTexts, type MapTranslate } from '../../locales/features/map.js';
import type { TileSource } from '../../schema/hints/tile-source.js';
import { adoptStyles } from '../adopt-styles.js';
import { make, newId, setText, withAttributes } from '../elements.js';
import { Controls } from './controls.js';
import { drawGraticule } from './graticule.js';
import { KeyInput } from './key-input.js';
import { mapStyles } from './map.styles.js';
import { addOutlines } from './outlines.js';
import { PointerInput } from './pointer-input.js';
import { ShapeEditor } from './shape-editor.js';
import { ShapeLayer } from './shape-layer.js';
import { Tiles } from './tiles.js';
import type { CreateMap, MapOptions, PlaceMap, Shape } from './types.js';
import { Viewport } from './viewport.js';

const OUTLINES_CREDIT = 'Natural Earth';

/** Puts the parts of a map together. */
class MapComponent implements PlaceMap {
  readonly #root = make('div', 'map');
  readonly #canvas = make('div', 'map-canvas');
  readonly #graticule = make('div', 'map-layer map-graticule');
  readonly #status = make('div', 'map-status');
  readonly #credit = make('div', 'map-credit');
  readonly #help = make('p', 'map-help');
  readonly #t: MapTranslate;
  readonly #viewport: Viewport;
  readonly #editor: ShapeEditor;
  readonly #layer: ShapeLayer;
  readonly #controls: Controls;
  readonly #lifetime = new AbortController();

  constructor(container: HTMLElement, options: MapOptions) {
    const t = mapTexts(options.translate);
    const redraw = (): void => this.#draw();
    this.#t = t;
    this.#viewport = new Viewport(this.#canvas, options.tiles);
    this.#editor = new ShapeEditor(options.kind, this.#viewport, t, {
      redraw,
      onChange: (shape, isFinished) => options.onChange?.(shape, isFinished),
      announce: (text) => setText(this.#status, text),
    });
    this.#layer = new ShapeLayer(this.#editor, this.#viewport, t);
    this.#controls = new Controls(this.#editor, this.#viewport, t, redraw);
    new PointerInput(this.#canvas, this.#editor, this.#viewport, this.#layer);
    new KeyInput(this.#canvas, this.#editor, this.#viewport, this.#layer);

    this.#build(options.label);
    container.append(this.#root);
    this.#viewport.map.on('move resize zoomlevelschange', redraw);
    this.#followSize();
    this.setReadOnly(options.isReadOnly ?? false);
    // The caller shows its shape next, and no tiles should be fetched for the view before that.
    queueMicrotask(() => this.#addBackground(options.tiles));
  }

  show(shape: Shape | undefined): void {
    if (!this.#isDestroyed) this.#editor.show(shape);
  }

  setReadOnly(isReadOnly: boolean): void {
    if (this.#isDestroyed) return;
    const t = this.#t;
    const editingHelp = this.#editor.kind === 'box' ? t('mapBoxHelp') : t('mapPointHelp');
    setText(this.#help, isReadOnly ? t('mapViewHelp') : `${editingHelp} ${t('mapKeysHelp')}`);
    this.#help.hidden = isReadOnly;
    this.#editor.setReadOnly(isReadOnly);
  }

  focus(): void {
    this.#canvas.focus();
  }

  destroy(): void {
    if (this.#isDestroyed) return;
    this.#lifetime.abort();
    this.#editor.isReadOnly = true;
    this.#viewport.map.off('move resize zoomlevelschange').remove();
    this.#root.remove();
  }

  get #isDestroyed(): boolean {
    return this.#lifetime.signal.aborted;
  }

  #build(label: string | undefined): void {
    this.#help.id = newId();
    withAttributes(this.#canvas, {
      tabindex: 0,
      // With this role, a screen reader lets the arrow keys through.
      role: 'application',
      'aria-label': label ? this.#t('mapOf', { label }) : this.#t('mapName'),
      'aria-describedby': this.#help.id,
    });
    withAttributes(this.#graticule, { 'aria-hidden': true });
    withAttributes(this.#status, { 'aria-live': 'polite' });
    withAttributes(this.#credit, { dir: 'auto' });
    this.#canvas.append(this.#graticule, this.#layer.element);
    const frame = make('div', 'map-frame', this.#canvas, this.#controls.element, this.#status, this.#credit);
    this.#root.append(withAttributes(frame, { part: 'map' }), this.#help);
    frame.addEventListener('focusout', ({ relatedTarget }) => {
      const hasLeft = !frame.contains(relatedTarget as Node | null);
      if (hasLeft && !this.#isDestroyed) this.#editor.dropCorner();
    });
  }

  #followSize(): void {
    const { signal } = this.#lifetime;
    const resize = (): void => this.#viewport.resize(this.#editor.shape);
    const observer = new ResizeObserver(resize);
    observer.observe(this.#canvas);
    signal.addEventListener('abort', () => observer.disconnect());
    // An observer is not told of the width of the paper.
    matchMedia('print').addEventListener('change', resize, { signal });
    resize();
  }

  #addBackground(source: TileSource | undefined): void {
    if (this.#isDestroyed) return;
    const { map } = this.#viewport;
    const showOutlines = (): void => {
      addOutlines(map);
      setText(this.#credit, [source?.attribution, OUTLINES_CREDIT].filter(Boolean).join(' · '));
    };
    if (!source) return showOutlines();
    setText(this.#credit, source.attribution ?? '');
    this.#graticule.hidden = true;
    // The outlines lie below the tiles, and show wherever one is missing.
    new Tiles(source.tiles).once('tileerror', showOutlines).addTo(map);
  }

  #draw(): void {
    if (this.#isDestroyed) return;
    const { kind, isReadOnly, isPanning, corner } = this.#editor;
    const { classList } = this.#root;
    classList.toggle('map-read-only', isReadOnly);
    classList.toggle('map-panning', isReadOnly || (kind === 'box' && isPanning));
    classList.toggle('map-drafting', Boolean(corner));
    if (!this.#graticule.hidden) drawGraticule(this.#graticule, this.#viewport);
    this.#layer.draw();
    this.#controls.draw();
  }
}

export const createMap: CreateMap = (container, styleRoot, options) => {
  adoptStyles(styleRoot, mapStyles);
  return new MapComponent(container, options);
};
