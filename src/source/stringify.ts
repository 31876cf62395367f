import { digitsAt, hasSpelling, keysOf, type ExactValue } from './exact-value.js';
import { isContainer, type Container, type Json } from './json.js';
import type { Step } from './path.js';

/** Longer texts are put together again each time: the history would otherwise hold one for each edit. */
const MAX_REMEMBERED_LENGTH = 4096;
const ROWS_PER_CHUNK = 100;

type Write = (value: Json) => string;

function members(container: Container, colon: string, write: Write): string[] {
  const member = (value: Json, step: Step): string =>
    (typeof value === 'number' && digitsAt(container, step)) || write(value);
  if (Array.isArray(container)) return container.map(member);
  return keysOf(container).map((key) => JSON.stringify(key) + colon + member(container[key] as Json, key));
}

function enclose(container: Container, text: string): string {
  return Array.isArray(container) ? `[${text}]` : `{${text}}`;
}

function someMember(container: Container, test: (member: Container) => boolean): boolean {
  if (Array.isArray(container)) return container.some((member) => isContainer(member) && test(member));
  for (const key in container) if (isContainer(container[key]) && test(container[key])) return true;
  return false;
}

const hasSpellingWithin = (container: Container): boolean =>
  hasSpelling(container) || someMember(container, hasSpellingWithin);

function compact(value: Json): string {
  return isContainer(value) && hasSpellingWithin(value)
    ? enclose(value, members(value, ':', compact).join())
    : JSON.stringify(value);
}

function indented(value: Json, unit: string, margin: string): string {
  if (!isContainer(value)) return JSON.stringify(value);
  const inner = margin + unit;
  const lines = members(value, ': ', (member) => indented(member, unit, inner));
  return enclose(value, lines.length ? inner + lines.join(`,${inner}`) + margin : '');
}

/** JSON text with each number's own digits and each object's own order. */
export function stringify({ value, digits }: ExactValue, indent = ''): string {
  return digits ?? (indent ? indented(value, indent, '\n') : compact(value));
}

const texts = new WeakMap<Container, string>();
/** Runs of a long list's rows, each under its first row. */
const chunks = new WeakMap<Container, { rows: Json[]; text: string }>();

function chunkAt(list: Json[], start: number): string {
  const first = list[start] as Container;
  const length = Math.min(ROWS_PER_CHUNK, list.length - start);
  const known = chunks.get(first);
  if (known?.rows.length === length && known.rows.every((row, offset) => row === list[start + offset]))
    return known.text;
  const rows = list.slice(start, start + length);
  const text = compact(rows).slice(1, -1);
  if (isContainer(first)) chunks.set(first, { rows, text });
  return text;
}

function remembered(value: Json): string {
  if (!isContainer(value)) return JSON.stringify(value);
  let text = texts.get(value);
  if (text !== undefined) return text;
  if (Array.isArray(value) && value.length > ROWS_PER_CHUNK && !hasSpelling(value)) {
    text = enclose(
      value,
      Array.from({ length: Math.ceil(value.length / ROWS_PER_CHUNK) }, (_, index) =>
        chunkAt(value, index * ROWS_PER_CHUNK),
      ).join(),
    );
  } else {
    text = someMember(value, () => true) ? enclose(value, members(value, ':', remembered).join()) : compact(value);
  }
  if (text.length <= MAX_REMEMBERED_LENGTH) texts.set(value, text);
  return text;
}

/** The same for a value that is never changed in place: the text of its parts is reused from earlier calls. */
export function stringifyImmutable({ value, digits }: ExactValue): string {
  return digits ?? remembered(value);
}
