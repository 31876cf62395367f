import { readerMessages } from '../locales/reader.js';
import { fill, type Values } from '../locales/translate.js';
import type { Decoded } from './decode.js';
import type { ExactValue } from './exact-value.js';
import type { Lines } from './lines.js';
import type { Path, Step } from './path.js';

export interface Range {
  start: number;
  end: number;
}

export interface TextEdit extends Range {
  text: string;
}

/** Where a value is in its file. */
export interface Span extends Range {
  key?: Range | undefined;
  members?: Map<Step, Span>;
}

export interface ParseError {
  kind: keyof typeof readerMessages;
  message: string;
  offset: number;
  path?: Path;
  /** Set where the error has one safe fix. */
  fix?: TextEdit | undefined;
}

export interface Reading {
  /** Missing where the file's meaning is unclear. */
  exact?: ExactValue | undefined;
  span?: Span | undefined;
  parseErrors: ParseError[];
}

/** A file as it was read, with all its errors. */
export interface Source extends Decoded, Reading {
  syntax: 'json' | 'yaml';
  lines: Lines;
}

export function parseError(kind: ParseError['kind'], offset: number, values: Values = {}): ParseError {
  return { kind, offset, message: fill(readerMessages[kind], values) };
}

/** Thrown inside a reader at an error that it cannot read past. */
export class FatalParseError extends Error {
  constructor(readonly parseError: ParseError) {
    super(parseError.message);
  }
}

/** The span of a path, or of the nearest ancestor that is in the file. */
export function spanAt(root: Span, path: Path): { span: Span; isExact: boolean } {
  let span = root;
  for (const step of path) {
    const member = span.members?.get(step);
    if (!member) return { span, isExact: false };
    span = member;
  }
  return { span, isExact: true };
}

/** The range to mark for a path: its value, or its key. For a container or a missing value, the container's key. */
export function rangeOf({ span: root }: Reading, path: Path, at: 'key' | 'value' = 'value'): Range {
  if (!root) return { start: 0, end: 0 };
  const { span, isExact } = spanAt(root, path);
  const marksScalar = isExact && at === 'value' && !span.members;
  if (marksScalar) return span;
  if (span.key) return span.key;
  // A container with no key is marked at its first character.
  return { start: span.start, end: span.members ? span.start + 1 : span.end };
}

export function inTextOrder(edits: TextEdit[]): TextEdit[] {
  return edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
}

/** Edits must not overlap. Those at one offset are made in their given order. */
export function applyEdits(text: string, edits: TextEdit[]): string {
  let result = '';
  let done = 0;
  for (const edit of inTextOrder(edits)) {
    result += text.slice(done, Math.max(done, edit.start)) + edit.text;
    done = Math.max(done, edit.end);
  }
  return result + text.slice(done);
}
