/** The ancestors as they are laid out, through slots and shadow roots, the nearest first. */
export function ancestorsOf(element: Element): Element[] {
  const parent = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/** The nearest box that scrolls an element. Nothing if only the page does. */
export function scrollerOf(element: Element): Element | undefined {
  for (const above of ancestorsOf(element)) {
    if (above === document.body) break;
    const overflows = above.scrollHeight > above.clientHeight;
    if (overflows && /auto|scroll/.test(getComputedStyle(above).overflowY)) return above;
  }
  return undefined;
}
