/** The room between a popover and its anchor, and between it and the edge of the screen, in pixels. */
const GAP = 4;
/** With less room than this below its anchor, a popover goes above it if there is more there. */
const ENOUGH_ROOM = 180;
/** No event tells of an anchor that is moved by a message above it, so it is looked at this often. */
const CHECK_MS = 200;

/** What is left of the window by a phone's keyboard. */
function visibleArea(): { top: number; bottom: number; width: number } {
  const { clientWidth, clientHeight } = document.documentElement;
  const top = visualViewport?.offsetTop ?? 0;
  return { top, bottom: top + (visualViewport?.height ?? clientHeight), width: clientWidth };
}

/** The trees around a node. A scroll event does not leave the shadow tree that it happens in. */
function rootsOf(node: Node): Node[] {
  const root = node.getRootNode();
  return root instanceof ShadowRoot ? [root, ...rootsOf(root.host)] : [root];
}

/**
 * Floats an element by its anchor in the top layer, where no dialog or scrolling table clips it and it moves nothing.
 * The element's styles should make it `position: fixed`, and limit its height to `--room`.
 */
export class Popover {
  #following: AbortController | undefined;

  constructor(
    private readonly element: HTMLElement,
    private readonly anchor: HTMLElement,
  ) {
    element.popover = 'manual';
    element.hidden = true;
  }

  get isOpen(): boolean {
    return !this.element.hidden;
  }

  open(): void {
    const { element } = this;
    if (!element.isConnected) return;
    element.hidden = false;
    if (!element.matches(':popover-open')) element.showPopover();
    this.#place();
    this.#following ??= this.#follow();
  }

  close(): void {
    const { element } = this;
    this.#following?.abort();
    this.#following = undefined;
    if (element.matches(':popover-open')) element.hidePopover();
    element.hidden = true;
  }

  #follow(): AbortController {
    const following = new AbortController();
    const { signal } = following;
    const update = (): void => (this.anchor.isConnected ? this.#place() : this.close());
    for (const root of rootsOf(this.anchor)) root.addEventListener('scroll', update, { capture: true, signal });
    visualViewport?.addEventListener('resize', update, { signal });
    const timer = setInterval(update, CHECK_MS);
    signal.addEventListener('abort', () => clearInterval(timer));
    return following;
  }

  #place(): void {
    const { element } = this;
    const { style } = element;
    const anchor = this.anchor.getBoundingClientRect();
    const area = visibleArea();
    const roomBelow = area.bottom - anchor.bottom - 2 * GAP;
    const roomAbove = anchor.top - area.top - 2 * GAP;
    const isAbove = roomBelow < ENOUGH_ROOM && roomAbove > roomBelow;
    style.setProperty('--room', `${isAbove ? roomAbove : roomBelow}px`);
    style.minWidth = `${Math.min(anchor.width, area.width - 2 * GAP)}px`;

    const { offsetWidth, offsetHeight } = element;
    const alignedLeft = element.matches(':dir(rtl)') ? anchor.right - offsetWidth : anchor.left;
    style.left = `${Math.max(GAP, Math.min(alignedLeft, area.width - offsetWidth - GAP))}px`;
    style.top = `${isAbove ? anchor.top - GAP - offsetHeight : anchor.bottom + GAP}px`;
  }
}
