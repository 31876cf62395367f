/** Scroll anchoring where the browser has none, as in WebKit: what is on the screen stays there while more is drawn above it. */

import { scrollerOf } from './ancestors.js';

/** The first field or row that begins on the screen, or else the innermost that reaches into it. */
function anchorIn(form: Element, screenTop: number, screenBottom: number): Element | undefined {
  let reaching: Element | undefined;
  for (const field of form.querySelectorAll('.field, [part~="row"]')) {
    const { top, bottom, height } = field.getBoundingClientRect();
    if (!height || bottom <= screenTop) continue;
    if (top >= screenTop) return top < screenBottom ? field : reaching;
    reaching = field;
  }
  return reaching;
}

/** @deferred */
export function drawAnchored(form: Element, draw: () => void): void {
  const scroller = scrollerOf(form) ?? document.scrollingElement ?? document.documentElement;
  const screenTop = scroller === document.scrollingElement ? 0 : scroller.getBoundingClientRect().top;
  const anchor = scroller.scrollTop ? anchorIn(form, screenTop, screenTop + scroller.clientHeight) : undefined;
  const before = anchor?.getBoundingClientRect().top;
  draw();
  if (before === undefined || !anchor?.isConnected) return;
  const moved = Math.round(anchor.getBoundingClientRect().top - before);
  if (moved) scroller.scrollBy({ top: moved, behavior: 'instant' });
}
