/**
 * Turbo and htmx change pages within one document, so the browser keeps nothing for Back, and what they put back is a
 * new element. The edits of the old one wait here, in memory and without their secrets.
 */
import type { Control } from './control.js';

const MOST_PAGES_KEPT = 20;

/** The edits of the elements that have left: by the page's address, and then by `idOf`. */
const leftEdits = new Map<string, Map<string, string>>();
/** The edits for the page that Back or Forward has led to. A link or a swap brings none back. */
let returning: { address: string; edits: Map<string, string> } | undefined;
/** For each element in the page, the function by which it takes its edits. */
const takers = new Set<() => void>();

const currentAddress = (): string => location.pathname + location.search;

function swapsPages(): boolean {
  return 'Turbo' in window || 'htmx' in window || history.state?.htmx === true;
}

/** Tells the elements of a page apart, in a way that holds when the page is built again. */
function idOf({ element }: Control): string {
  const all = (element.getRootNode() as ParentNode).querySelectorAll(element.localName);
  const namesakes = [...all].filter((other) => other.getAttribute('name') === element.getAttribute('name'));
  return JSON.stringify([element.name, element.id || namesakes.indexOf(element)]);
}

function keep(address: string, id: string, state: string): void {
  const edits = leftEdits.get(address) ?? new Map<string, string>();
  edits.set(id, state);
  leftEdits.delete(address);
  leftEdits.set(address, edits);
  const [oldest] = leftEdits.keys();
  if (oldest && leftEdits.size > MOST_PAGES_KEPT) leftEdits.delete(oldest);
}

window.addEventListener('popstate', () => {
  const address = currentAddress();
  returning = { address, edits: new Map(leftEdits.get(address)) };
  // htmx 2 has put the page back before this listener runs.
  for (const take of takers) take();
});

/** Gives an element the edits that it had before Back, and keeps its edits when the signal says that it has left. */
export function keepEditsForBack(control: Control, signal: AbortSignal): void {
  const { element, back } = control;
  const id = idOf(control);
  // By the time that the element leaves, the address is the next page's.
  let address = currentAddress();
  const noteAddress = (): void => {
    address = currentAddress();
  };

  const take = (): void => {
    const state = returning?.address === address ? returning.edits.get(id) : undefined;
    if (!state) return;
    returning?.edits.delete(id);
    if (!back.state) element.formStateRestoreCallback(state);
  };
  takers.add(take);
  take();
  // Turbo's copy of the page fetched its record when the page was left.
  if (returning?.address === address) back.revalidate();
  // This element stands in the place of the one that left, whose edits must not come back a second time.
  const timer = setTimeout(() => leftEdits.get(address)?.delete(id));

  element.addEventListener('input', noteAddress, { signal });
  signal.addEventListener('abort', () => {
    clearTimeout(timer);
    takers.delete(take);
    const { state } = back;
    if (state && swapsPages()) keep(address, id, state);
  });
}
