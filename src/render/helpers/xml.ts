/** How an XML element keeps its text and the order of its children, and the helper that reads them back. */
import { isGroup } from '../values.js';
import { listOf, memberOf } from './helper.js';

export const ATTRIBUTE_PREFIX = '@';
export const TEXT_KEY = '#text';
/** The names of the children in order, with `{ "#text": … }` for each text among them. Only where the keys do not tell. */
export const ORDER_KEY = '#order';

interface Child {
  name: string;
  value: unknown;
}

function allChildren(element: unknown): Child[] {
  if (!isGroup(element)) return element ? [{ name: TEXT_KEY, value: element }] : [];
  const order = memberOf(element, ORDER_KEY);
  if (!Array.isArray(order)) {
    const names = Object.keys(element as object).filter((key) => !key.startsWith(ATTRIBUTE_PREFIX));
    return names.flatMap((name) => listOf(memberOf(element, name)).map((value) => ({ name, value })));
  }
  const counts = new Map<string, number>();
  return order.map((entry: unknown) => {
    if (typeof entry !== 'string') return { name: TEXT_KEY, value: memberOf(entry, TEXT_KEY) };
    const index = counts.get(entry) ?? 0;
    counts.set(entry, index + 1);
    const namesakes = memberOf(element, entry);
    return { name: entry, value: Array.isArray(namesakes) ? (namesakes[index] as unknown) : namesakes };
  });
}

/** The children of one name as a list, also if there is one or none. With no name, all in order, each with its name. */
export function childrenOf(element: unknown, name?: string): unknown[] {
  return name === undefined ? allChildren(element) : listOf(memberOf(element, name));
}
