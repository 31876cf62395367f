import { scrollerOf } from './ancestors.js';

/** Within this distance of an edge, a drag scrolls. */
const EDGE_PX = 48;
const FASTEST_PX_PER_FRAME = 24;

/** Scrolls one frame's worth towards the hidden part of an element, if the pointer at `y` is near that edge. */
export function scrollNearEdge(element: Element, y: number): void {
  const scroller = scrollerOf(element);
  const frame = scroller?.getBoundingClientRect();
  const top = Math.max(0, frame?.top ?? 0) + EDGE_PX;
  const bottom = Math.min(innerHeight, frame?.bottom ?? Infinity) - EDGE_PX;
  const content = element.getBoundingClientRect();
  let depth = 0;
  if (y < top && content.top < top) depth = y - top;
  if (y > bottom && content.bottom > bottom) depth = y - bottom;
  const speed = Math.max(-1, Math.min(1, depth / EDGE_PX)) * FASTEST_PX_PER_FRAME;
  if (speed) (scroller ?? window).scrollBy({ top: speed, behavior: 'instant' });
}
