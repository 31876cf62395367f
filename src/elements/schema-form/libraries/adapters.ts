import type { Control } from './control.js';
import { adaptHtmx } from './htmx.js';
import { adaptJQuery } from './jquery.js';
import { keepEditsForBack } from './swapped-pages.js';

/** The elements that are in the page. */
const controls = new Map<Element, Control>();

adaptHtmx(controls);

/** Makes an element work with the page's libraries, until the signal says that it has left. It may be called again. */
export function adapt(control: Control, signal: AbortSignal): void {
  adaptJQuery(controls);
  if (controls.has(control.element)) return;
  controls.set(control.element, control);
  signal.addEventListener('abort', () => controls.delete(control.element));
  keepEditsForBack(control, signal);
}
