// The formats of Markdown that are written around a piece of text.
import { lineEnd, lineStart, withoutOuterSpaces, type Selected } from './selected.js';
import type { Format } from './types.js';

const MARKERS: Partial<Record<Format, [open: string, close: string]>> = {
  bold: ['**', '**'],
  italic: ['*', '*'],
  code: ['`', '`'],
  sub: ['<sub>', '</sub>'],
  sup: ['<sup>', '</sup>'],
};

/** The text of a line, after the markers of quotes, lists and headings. */
const LINE_TEXT = /^((?:\s*(?:>|(?:[-*+]|\d+[.)]|#+) ))*\s*)(.*?)(\s*)$/;

/** One star is italic, two are bold, and three are both. */
function starsFor(format: Format, text: string): RegExpExecArray[] {
  const runs = [...text.matchAll(/\*+/g)];
  return runs.filter(([stars]) => (format === 'bold' ? stars.length > 1 : stars.length % 2 === 1));
}

/** How far the markers of a format are before and after a selection, given the rest of its line. */
function distances(before: string, after: string, format: Format): [back: number, forward: number] | undefined {
  const [open = '', close = ''] = MARKERS[format] ?? [];
  if (open.startsWith('*')) {
    const earlier = starsFor(format, before.replace(/^( *)\* /, '$1- '));
    const opening = earlier.length % 2 ? earlier.at(-1) : undefined;
    const [closing] = starsFor(format, after);
    return opening && closing && [before.length - opening.index - opening[0].length, closing.index];
  }
  const opening = before.lastIndexOf(open);
  const isOpen = open === close ? before.split(open).length % 2 === 0 : opening > before.lastIndexOf(close);
  return isOpen && after.includes(close) ? [before.length - opening - open.length, after.indexOf(close)] : undefined;
}

/** Where the text between the markers around a selection starts and ends. */
function markedRange({ text, start, end }: Selected, format: Format): [from: number, to: number] | undefined {
  const found = distances(text.slice(lineStart(text, start), start), text.slice(end, lineEnd(text, end)), format);
  return found && [start - found[0], end + found[1]];
}

/** The selection without the spaces and the format's own markers at its ends. */
function innerPart(selected: Selected, format: Format): Selected {
  const [open = '', close = ''] = MARKERS[format] ?? [];
  const outer = withoutOuterSpaces(selected);
  const inner = { ...outer, start: outer.start + open.length, end: outer.end - close.length };
  const [from, to] = (inner.start < inner.end && markedRange(inner, format)) || [];
  return from === inner.start && to === inner.end ? inner : outer;
}

export function hasMarkers(selected: Selected, format: Format): boolean {
  return markedRange(innerPart(selected, format), format) !== undefined;
}

/** Markers do not reach from one paragraph or item to the next. */
function toggleEachLine({ text, start, end }: Selected, format: Format): Selected {
  const toggleLine = (_line: string, lead: string, words: string, tail: string): string =>
    lead + (words && toggleMarkers({ text: words, start: 0, end: words.length }, format).text) + tail;
  const lines = text.slice(start, end).split('\n');
  const toggled = lines.map((line) => line.replace(LINE_TEXT, toggleLine)).join('\n');
  return { text: text.slice(0, start) + toggled + text.slice(end), start, end: start + toggled.length };
}

export function toggleMarkers(selected: Selected, format: Format): Selected {
  const [open = '', close = ''] = MARKERS[format] ?? [];
  const outer = withoutOuterSpaces(selected);
  if (outer.text.slice(outer.start, outer.end).includes('\n')) return toggleEachLine(outer, format);
  const inner = innerPart(selected, format);
  const { text, start, end } = inner;
  const range = markedRange(inner, format);
  if (!range) {
    const marked = text.slice(0, start) + open + text.slice(start, end) + close + text.slice(end);
    return { text: marked, start: start + open.length, end: end + open.length };
  }
  const [from, to] = range;
  // At the end of what was just typed, a person wants to go on without the format.
  const isLeaving = start === to && from < to;
  if (isLeaving) return { text, start: to + close.length, end: to + close.length };
  const unmarked = text.slice(0, from - open.length) + text.slice(from, to) + text.slice(to + close.length);
  return { text: unmarked, start: start - open.length, end: end - open.length };
}
