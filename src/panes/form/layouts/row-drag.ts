import { css } from 'lit';
import { adoptStyles } from '../../../dom/adopt-styles.js';
import { scrollNearEdge } from '../../../dom/edge-scroll.js';
import { make, withAttributes } from '../../../dom/elements.js';
import type { Json } from '../../../source/json.js';
import type { DrawnRow, ListLayout } from './list.js';

/** A press that moves less than this is a click. */
const LEAST_DRAG_PX = 4;
const GRIP_ZONE_PX = 40;

const dragStyles = css`
  .dragged {
    opacity: 0.45;
  }
  .dragged,
  .dragged .icon-button.drag {
    cursor: grabbing;
  }
  .drop-line {
    position: absolute;
    z-index: 3;
    border-top: 3px solid var(--accent);
    border-radius: 2px;
    pointer-events: none;
    translate: 0 -50%;
  }
`;

/** The index that the row at `from` would get if it were dropped at this height of the window. */
function indexAt(list: ListLayout, from: number, y: number): number {
  let to = from;
  for (const [index, { element }] of list.drawnRows) {
    if (index < list.fixedCount || index >= list.rows.length) continue;
    const { top, height } = element.getBoundingClientRect();
    // The grips are at the top, so a row is passed when the pointer is level with its grip, however tall it is.
    const gripBottom = top + Math.min(height, GRIP_ZONE_PX);
    if (index < from && y < Math.max(gripBottom, top + height / 2)) to = Math.min(to, index);
    if (index > from && y > top) to = Math.max(to, index);
  }
  return to;
}

/** Puts the line above the row that the dragged one would come before, or below the one that it would follow. */
function placeLine(line: HTMLElement, target: HTMLElement | undefined, isBelow: boolean): void {
  line.hidden = !target;
  if (!target || !line.offsetParent) return;
  const origin = line.offsetParent.getBoundingClientRect();
  const { top, bottom, left, width } = target.getBoundingClientRect();
  line.style.top = `${(isBelow ? bottom + 2 : top - 2) - origin.top}px`;
  line.style.left = `${left - origin.left}px`;
  line.style.width = `${Math.min(width, origin.right - left)}px`;
}

/** Follows the pointer from a press on a row's grip. The record changes once, on release, unless Escape came first. */
export class RowDrag {
  readonly #line = withAttributes(make('div', 'drop-line'), { hidden: '' });
  readonly #row: DrawnRow | undefined;
  readonly #rowsAtStart: Json[];
  #y: number;
  #hasMoved = false;

  /** `ended` is aborted when the drag is over. */
  constructor(
    private readonly list: ListLayout,
    private readonly from: number,
    private readonly press: PointerEvent,
    private readonly ended: AbortController,
  ) {
    this.#row = list.drawnRows.get(from);
    this.#rowsAtStart = list.rows;
    this.#y = press.clientY;
    adoptStyles(list.form.styleRoot, dragStyles);
    list.input.append(this.#line);
    // The row with the focus stays drawn, however far the list is scrolled.
    this.#focusGrip(from);
    this.#drawEachFrame();
  }

  handle(event: Event): void {
    if (this.ended.signal.aborted) return;
    if (event instanceof PointerEvent) return this.#onPointer(event);
    if ((event as KeyboardEvent).key !== 'Escape') return;
    // A dialog around the form stays open.
    event.preventDefault();
    event.stopPropagation();
    this.#end();
  }

  #onPointer({ type, pointerId, clientY }: PointerEvent): void {
    if (pointerId !== this.press.pointerId) return;
    this.#y = clientY;
    this.#hasMoved ||= Math.abs(clientY - this.press.clientY) >= LEAST_DRAG_PX;
    if (type !== 'pointermove') this.#end();
    if (type === 'pointerup' && this.#hasMoved) this.#drop();
  }

  #drawEachFrame(): void {
    const { list, from } = this;
    if (this.ended.signal.aborted) return;
    requestAnimationFrame(() => this.#drawEachFrame());
    if (!this.#hasMoved) return;
    scrollNearEdge(list.input, this.#y);
    const to = indexAt(list, from, this.#y);
    this.#row?.element.classList.add('dragged');
    placeLine(this.#line, to === from ? undefined : list.drawnRows.get(to)?.element, to > from);
  }

  #drop(): void {
    const { list, from } = this;
    const to = indexAt(list, from, this.#y);
    // In a list that has changed meanwhile, the same index may be another row.
    const isSameList = list.host.widget === list && list.rows === this.#rowsAtStart;
    if (to === from || !isSameList) return;
    list.move(from, to);
    this.#focusGrip(to);
  }

  #end(): void {
    this.ended.abort();
    this.#line.remove();
    this.#row?.element.classList.remove('dragged');
  }

  #focusGrip(index: number): void {
    this.list.revealRow(index)?.actions.buttons.get('drag')?.focus({ preventScroll: true });
  }
}
