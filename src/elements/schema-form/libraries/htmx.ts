import type { Control } from './control.js';
import { allowsParameter, includedBy } from './htmx-includes.js';

/** The entries that htmx makes of `value`, such as "[object Object]". */
function coercedEntries({ element: { value } }: Control): string[] {
  const items: unknown[] = Array.isArray(value) ? value : [value];
  return items.map(String);
}

/** Leaves one entry for each of these controls, which share a name: its JSON text. */
function putRecords(data: FormData, name: string, controls: Control[]): void {
  const texts = controls.map(({ state }) => state.text).filter((text) => text !== null);
  const replaced = new Set<FormDataEntryValue>([...texts, ...controls.flatMap(coercedEntries)]);
  const others = data.getAll(name).filter((entry) => !replaced.has(entry));
  data.delete(name);
  for (const entry of [...others, ...texts]) data.append(name, entry);
}

/** htmx 2 looks only for native inputs inside what is included, so its request may lack the record altogether. */
function completeHtmx2(data: FormData, source: Element, controls: Control[]): void {
  const included = includedBy(source);
  const isSent = ({ element }: Control): boolean =>
    element === source || included.some((other) => other.contains(element));
  const sent = controls.filter(isSent).filter(({ element }) => allowsParameter(source, element.name));
  for (const [name, namesakes] of byName(sent)) putRecords(data, name, namesakes);
}

/** htmx 4 has read the `value` of each control that it sends. Only among those of one name must the right ones be found. */
function completeHtmx4(data: FormData, source: Element, controls: Control[]): void {
  const included = [source, ...includedBy(source)];
  const isIncluded = ({ element }: Control): boolean => included.some((other) => other.contains(element));
  for (const [name, namesakes] of byName(controls)) {
    const entries = data.getAll(name);
    const wasRead = (control: Control): boolean => {
      // Most requests are about something else, and need no copy of the record.
      if (!entries.length && !isIncluded(control)) return false;
      const coerced = coercedEntries(control);
      // An empty list leaves no entry.
      return coerced.length ? coerced.every((entry) => entries.includes(entry)) : isIncluded(control);
    };
    const read = namesakes.filter(wasRead);
    const sent = read.length > 1 ? read.filter(isIncluded) : read;
    if (sent.length) putRecords(data, name, sent);
  }
}

function byName(controls: Control[]): Map<string, Control[]> {
  const groups = new Map<string, Control[]>();
  for (const control of controls) {
    const { name } = control.element;
    groups.set(name, [...(groups.get(name) ?? []), control]);
  }
  return groups;
}

/** htmx sends a whole form as the browser does. For a control that it takes singly, this puts in the JSON text. */
export function adaptHtmx(controls: ReadonlyMap<Element, Control>): void {
  const posted = (): Control[] => [...controls.values()].filter(({ element }) => element.name && !element.isDisabled);

  const onHtmx2Request = (event: Event): void => {
    const { formData, elt } = (event as CustomEvent<{ formData?: unknown; elt: Element }>).detail;
    if (formData instanceof FormData) completeHtmx2(formData, elt, posted());
  };
  const onHtmx4Request = (event: Event): void => {
    type Context = { sourceElement: Element; request: { body?: unknown } };
    const { sourceElement, request } = (event as CustomEvent<{ ctx: Context }>).detail.ctx;
    if (request.body instanceof FormData) completeHtmx4(request.body, sourceElement, posted());
  };
  // At the window they run before the page's own listeners.
  window.addEventListener('htmx:configRequest', onHtmx2Request, { capture: true });
  window.addEventListener('htmx:config:request', onHtmx4Request, { capture: true });
}
