import { digitsAt, hasSpelling, keysOf, type ExactValue } from './exact-value.js';
import { isContainer, type Container, type Json } from './json.js';
import type { Step } from './path.js';

/** Longer texts are not cached: the history would otherwise hold one for each edit. */
const MAX_CACHED_LENGTH = 4096;
const ROWS_PER_CHUNK = 100;
/** A longer string, such as a file in base64, is too slow to write again at each keystroke. */
const LONG_STRING = 20_000;

type Write = (value: Json) => string;

/** The text of each row, or of each key with its value. */
function members(container: Container, colon: string, write: Write): string[] {
  const member = (value: Json, step: Step): string => {
    const digits = typeof value === 'number' ? digitsAt(container, step) : undefined;
    return digits ?? write(value);
  };
  if (Array.isArray(container)) return container.map(member);
  return keysOf(container).map((key) => JSON.stringify(key) + colon + member(container[key] as Json, key));
}

function enclose(container: Container, text: string): string {
  return Array.isArray(container) ? `[${text}]` : `{${text}}`;
}

/** Whether an object or list directly inside the container passes a test. */
function someMember(container: Container, test: (member: Container) => boolean): boolean {
  if (Array.isArray(container)) return container.some((member) => isContainer(member) && test(member));
  for (const key in container) {
    const member = container[key];
    if (isContainer(member) && test(member)) return true;
  }
  return false;
}

const hasSpellingWithin = (container: Container): boolean =>
  hasSpelling(container) || someMember(container, hasSpellingWithin);

function compact(value: Json): string {
  const isPlain = !isContainer(value) || !hasSpellingWithin(value);
  if (isPlain) return JSON.stringify(value);
  return enclose(value, members(value, ':', compact).join());
}

function indented(value: Json, unit: string, margin: string): string {
  if (!isContainer(value)) return JSON.stringify(value);
  const inner = margin + unit;
  const lines = members(value, ': ', (member) => indented(member, unit, inner));
  return enclose(value, lines.length ? inner + lines.join(`,${inner}`) + margin : '');
}

/** JSON text with each number's own digits and each object's own order. */
export function stringify({ value, digits }: ExactValue, indent = ''): string {
  if (digits !== undefined) return digits;
  return indent ? indented(value, indent, '\n') : compact(value);
}

const texts = new WeakMap<Container, string>();
/** The text of each chunk of a long list, by the chunk's first row. */
const chunks = new WeakMap<Container, { rows: Json[]; text: string }>();

/** The text of each long string in this call, and in the one before. A string cannot be the key of a WeakMap. */
let longStrings = new Map<Json, string>();
let formerLongStrings = longStrings;

function isLongString(value: Json): boolean {
  return typeof value === 'string' && value.length > LONG_STRING;
}

function scalarText(value: Json): string {
  if (!isLongString(value)) return JSON.stringify(value);
  const text = formerLongStrings.get(value) ?? JSON.stringify(value);
  longStrings.set(value, text);
  return text;
}

/** Unlike `join`, this does not copy the parts until the whole is read. */
function concatenated(parts: string[]): string {
  return parts.length ? parts.reduce((text, part) => text + ',' + part) : '';
}

function chunkAt(list: Json[], start: number): string {
  const first = list[start] as Container;
  const length = Math.min(ROWS_PER_CHUNK, list.length - start);
  const cached = chunks.get(first);
  const isCurrent = cached?.rows.length === length && cached.rows.every((row, offset) => row === list[start + offset]);
  if (isCurrent) return cached.text;
  const rows = list.slice(start, start + length);
  const text = compact(rows).slice(1, -1);
  if (isContainer(first)) chunks.set(first, { rows, text });
  return text;
}

function fromChunks(list: Json[]): string {
  const parts: string[] = [];
  for (let start = 0; start < list.length; start += ROWS_PER_CHUNK) parts.push(chunkAt(list, start));
  return enclose(list, concatenated(parts));
}

function fromCachedParts(container: Container): string {
  const isLongList = Array.isArray(container) && container.length > ROWS_PER_CHUNK;
  if (isLongList && !hasSpelling(container)) return fromChunks(container);
  const hasCachedParts = Object.values(container).some((member) => isContainer(member) || isLongString(member));
  return hasCachedParts ? enclose(container, concatenated(members(container, ':', cachedText))) : compact(container);
}

function cachedText(value: Json): string {
  if (!isContainer(value)) return scalarText(value);
  const cached = texts.get(value);
  if (cached !== undefined) return cached;
  const text = fromCachedParts(value);
  if (text.length <= MAX_CACHED_LENGTH) texts.set(value, text);
  return text;
}

/** `stringify` for a value that is never changed in place: the text of its parts is reused from earlier calls. */
export function stringifyImmutable({ value, digits }: ExactValue): string {
  formerLongStrings = longStrings;
  longStrings = new Map();
  return digits ?? cachedText(value);
}
