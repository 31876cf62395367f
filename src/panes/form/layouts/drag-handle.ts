import { iconButton } from '../../../dom/buttons.js';
import type { ListLayout } from './list.js';
import type { RowDrag } from './row-drag.js';

async function loadDrag(): Promise<typeof RowDrag | undefined> {
  // Without it, the buttons still move rows.
  const module = await import('./row-drag.js').catch(() => undefined);
  return module?.RowDrag;
}

const DRAG_EVENTS = ['pointermove', 'pointerup', 'pointercancel', 'keydown'];

/** What the person does while the code is loading is kept, and handed over once it is there. */
async function startDrag(list: ListLayout, index: number, press: PointerEvent): Promise<void> {
  const ended = new AbortController();
  const early: Event[] = [];
  let handle = (event: Event): void => {
    early.push(event);
  };
  for (const type of DRAG_EVENTS)
    addEventListener(type, (event) => handle(event), { capture: true, signal: ended.signal });
  const Drag = await loadDrag();
  if (!Drag) return ended.abort();
  const drag = new Drag(list, index, press, ended);
  handle = (event) => drag.handle(event);
  for (const event of early) handle(event);
}

/** The grip of a row. It is no stop for the keyboard, which has the buttons beside it. */
export function dragHandle(list: ListLayout, index: number, label: string): HTMLButtonElement {
  const handle = iconButton('drag', label, () => handle.focus());
  handle.tabIndex = -1;
  handle.addEventListener('pointerenter', loadDrag);
  handle.addEventListener('pointerdown', (press) => {
    if (press.button === 0 && !handle.matches(':disabled')) void startDrag(list, index, press);
  });
  return handle;
}
