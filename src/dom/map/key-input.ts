import type { Sides } from './geometry.js';
import type { ShapeEditor } from './shape-editor.js';
import type { ShapeLayer } from './shape-layer.js';
import type { Pixel, Viewport } from './viewport.js';

/** The pixels that one press of an arrow key moves. */
const STEP = { usual: 12, fine: 1, pan: 60 };

const DIRECTIONS: Record<string, Pixel> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const ZOOM_STEPS: Record<string, number> = { '+': 1, '=': 1, '-': -1, _: -1 };

function times({ x, y }: Pixel, factor: number): Pixel {
  return { x: x * factor, y: y * factor };
}

/** On the map, the arrows move a cursor and Enter puts the point or a corner there. On a handle, they move it. */
export class KeyInput {
  constructor(
    element: HTMLElement,
    private readonly editor: ShapeEditor,
    private readonly viewport: Viewport,
    private readonly layer: ShapeLayer,
  ) {
    element.addEventListener('keydown', (event) => this.#onKey(event));
    element.addEventListener('focusin', (event) => this.#onFocus(event.target as HTMLElement));
  }

  #onFocus(target: HTMLElement): void {
    if (!target.matches(':focus-visible')) return;
    const sides = this.layer.sidesOf(target);
    if (sides) this.#follow(sides);
  }

  #onKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (!this.#handle(event)) return;
    this.viewport.isUntouched = false;
    // Or else the page would scroll, a dialog would close, or the form would act on the key too.
    event.preventDefault();
    event.stopPropagation();
  }

  /** False for a key that means nothing here. */
  #handle({ key, shiftKey, target }: KeyboardEvent): boolean {
    const { editor, viewport } = this;
    const sides = this.layer.sidesOf(target);
    const direction = DIRECTIONS[key];
    const zoomSteps = ZOOM_STEPS[key];
    if (direction) {
      this.#move(sides, direction, shiftKey ? STEP.fine : STEP.usual);
    } else if (zoomSteps) {
      viewport.zoomBy(zoomSteps, sides ? editor.anchor(sides) : editor.aim);
    } else if (key === 'Enter' || key === ' ') {
      if (!sides) editor.place(editor.aim);
    } else if (key === 'Escape' && editor.corner) {
      editor.dropCorner();
    } else {
      return false;
    }
    return true;
  }

  #move(sides: Sides | undefined, direction: Pixel, step: number): void {
    const { editor, viewport } = this;
    if (editor.isReadOnly) return viewport.panBy(times(direction, STEP.pan));
    if (sides && editor.shape) {
      editor.change(editor.moved(editor.shape, sides, times(direction, step)), true);
      return this.#follow(sides);
    }
    const cursor = viewport.offset(editor.aim, times(direction, step));
    viewport.panTo(cursor);
    if (viewport.contains(cursor)) editor.moveCursor(cursor);
    editor.announceCursor();
  }

  #follow(sides: Sides): void {
    const anchor = this.editor.anchor(sides);
    if (anchor) this.viewport.panTo(anchor);
  }
}
