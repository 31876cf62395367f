import { isContainer, type Container, type Json } from './json.js';
import type { Step } from './path.js';
import { digitsAt, hasSpelling, keysOf, type Cell } from './spelling.js';

/** Longer texts are put together again each time: the history would otherwise hold one for each edit. */
const MAX_REMEMBERED_LENGTH = 4096;

type Write = (value: Json) => string;

function members(container: Container, colon: string, write: Write): string[] {
  const member = (value: Json, step: Step): string => (typeof value === 'number' && digitsAt(container, step)) || write(value);
  if (Array.isArray(container)) return container.map(member);
  return keysOf(container).map((key) => JSON.stringify(key) + colon + member(container[key] as Json, key));
}

function enclose(container: Container, text: string): string {
  return Array.isArray(container) ? `[${text}]` : `{${text}}`;
}

function compact(value: Json, remembered?: WeakMap<Container, string>): string {
  if (!isContainer(value)) return JSON.stringify(value);
  let text = remembered?.get(value);
  if (text !== undefined) return text;
  const isPlain = !hasSpelling(value) && !(Array.isArray(value) ? value : Object.values(value)).some(isContainer);
  text = isPlain ? JSON.stringify(value) : enclose(value, members(value, ':', (member) => compact(member, remembered)).join(','));
  if (text.length <= MAX_REMEMBERED_LENGTH) remembered?.set(value, text);
  return text;
}

function indented(value: Json, unit: string, margin: string): string {
  if (!isContainer(value)) return JSON.stringify(value);
  const inner = margin + unit;
  const lines = members(value, ': ', (member) => indented(member, unit, inner));
  return enclose(value, lines.length ? inner + lines.join(`,${inner}`) + margin : '');
}

/** JSON text with each number's own digits and each object's own order. */
export function stringify({ value, digits }: Cell, indent = ''): string {
  return digits ?? (indent ? indented(value, indent, '\n') : compact(value));
}

const immutableTexts = new WeakMap<Container, string>();

/** The same for a value that is never changed in place: the text of its parts is reused from earlier calls. */
export function stringifyImmutable({ value, digits }: Cell): string {
  return digits ?? compact(value, immutableTexts);
}
