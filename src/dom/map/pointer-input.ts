import { boxBetween } from './geometry.js';
import type { ShapeEditor } from './shape-editor.js';
import type { ShapeLayer } from './shape-layer.js';
import type { Pixel, Viewport } from './viewport.js';

/** A press that moves fewer pixels than this is a click. A finger is less steady than a mouse. */
const CLICK_TOLERANCE = { mouse: 4, touch: 10 };
/** The turn of the wheel, in pixels, that zooms by one step. */
const WHEEL_STEP = 40;
const MAIN_BUTTON = 0;
const MIDDLE_BUTTON = 1;

type Drag = (to: Pixel) => void;

interface Press {
  pointerId: number;
  start: Pixel;
  drag: Drag;
  isDragging: boolean;
  /** Whether it puts the point or a corner, if it ends as a click. */
  canPlace: boolean;
}

/** The mouse, pens and fingers. Two fingers are left to Leaflet, which zooms with them. */
export class PointerInput {
  #press: Press | undefined;
  #wheelTurn = 0;

  constructor(
    private readonly element: HTMLElement,
    private readonly editor: ShapeEditor,
    private readonly viewport: Viewport,
    private readonly layer: ShapeLayer,
  ) {
    element.addEventListener('pointerdown', (event) => this.#onDown(event));
    element.addEventListener('pointermove', (event) => this.#onMove(event));
    element.addEventListener('pointerup', (event) => this.#onUp(event));
    element.addEventListener('pointercancel', () => this.#end());
    element.addEventListener('lostpointercapture', ({ target }) => target === element && this.#end());
    element.addEventListener('wheel', (event) => this.#onWheel(event), { passive: false });
  }

  #pixelOf(event: MouseEvent): Pixel {
    return this.viewport.map.mouseEventToContainerPoint(event);
  }

  #onDown(event: PointerEvent): void {
    this.#end();
    const isOurButton = event.button === MAIN_BUTTON || event.button === MIDDLE_BUTTON;
    if (!event.isPrimary || !isOurButton) return;
    this.viewport.isUntouched = false;
    const start = this.#pixelOf(event);
    const sides = this.layer.sidesOf(event.target);
    const isOnHandle = sides && (this.editor.kind === 'point' || sides.lat || sides.lon);
    const canPlace = event.button === MAIN_BUTTON && (!isOnHandle || Boolean(this.editor.corner));
    const drag = this.#chooseDrag(event, start);
    this.#press = { pointerId: event.pointerId, start, drag, isDragging: false, canPlace };
    // A finger is captured by the browser, and an event that a script has made cannot be.
    if (event.isTrusted && event.pointerType !== 'touch') this.element.setPointerCapture(event.pointerId);
  }

  #chooseDrag(event: PointerEvent, start: Pixel): Drag {
    const { editor, viewport } = this;
    const { shape } = editor;
    const sides = this.layer.sidesOf(event.target);
    const asksToPan = event.shiftKey || event.button === MIDDLE_BUTTON;
    if (asksToPan || editor.corner) return this.#panFrom(start);
    if (shape && sides) {
      return (to) => editor.change(editor.moved(shape, sides, { x: to.x - start.x, y: to.y - start.y }), false);
    }
    const draws = editor.kind === 'box' && event.pointerType !== 'touch' && !editor.isReadOnly && !editor.isPanning;
    if (!draws) return this.#panFrom(start);
    const corner = viewport.toPoint(start);
    return (to) => editor.change(boxBetween(corner, viewport.toPoint(to)), false);
  }

  #panFrom(start: Pixel): Drag {
    const grabbed = this.viewport.toExactPoint(start);
    return (to) => {
      const { x, y } = this.viewport.toPixel(grabbed);
      this.viewport.panBy({ x: x - to.x, y: y - to.y });
    };
  }

  #onMove(event: PointerEvent): void {
    const press = this.#press;
    const at = this.#pixelOf(event);
    if (press?.pointerId !== event.pointerId) {
      if (this.editor.corner && event.pointerType !== 'touch') this.editor.moveCursor(this.viewport.toPoint(at));
      return;
    }
    const tolerance = event.pointerType === 'touch' ? CLICK_TOLERANCE.touch : CLICK_TOLERANCE.mouse;
    press.isDragging ||= Math.hypot(at.x - press.start.x, at.y - press.start.y) >= tolerance;
    if (press.isDragging) press.drag(at);
  }

  #onUp(event: PointerEvent): void {
    const press = this.#press;
    if (press?.pointerId !== event.pointerId) return;
    this.#end();
    if (!press.isDragging && press.canPlace) this.editor.place(this.viewport.toPoint(press.start));
  }

  #end(): void {
    this.#press = undefined;
    this.editor.finish();
  }

  /** The wheel alone scrolls the page. A pinch on a touchpad comes as the wheel with Ctrl. */
  #onWheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    if (this.#press) return;
    const isInPixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL;
    this.#wheelTurn += isInPixels ? event.deltaY : event.deltaY * WHEEL_STEP;
    if (Math.abs(this.#wheelTurn) < WHEEL_STEP) return;
    this.viewport.isUntouched = false;
    this.viewport.zoomBy(-Math.sign(this.#wheelTurn), this.viewport.toExactPoint(this.#pixelOf(event)));
    this.#wheelTurn = 0;
  }
}
