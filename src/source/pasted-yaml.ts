/** What comes along when YAML is copied from a chat or a web page. Each is reported, and the text is read as it was meant. */
import type { Lines } from './lines.js';
import { readYaml } from './read-yaml.js';
import { parseError, type ParseError, type Reading, type Span } from './source.js';
import { hexCodeOf } from './unicode-escape.js';

/** A fence on the first line, or on the last. One that is indented belongs to a text. */
const FENCE = /```(?<=^\s*```).*|```(?<=[\r\n]```)(?=\s*$)/g;
const ODD_SPACE = /[\u00a0\u2007\u202f]/g;
/** The start of a line up to its value: the indent, the dashes of lists, and a key with the spaces after its colon. */
const LINE_START = /^[^\S\r\n]*(?:-[^\S\r\n]+)*(?:[^\r\n:#]{1,200}(?=:)(?<afterKey>:[^\S\r\n]+))?/dgm;
/** Spaces at the end of a line, after a value that is no free text. */
const LINE_END =
  /(?<=["'\]}]|[:-]\s(?:[-\d.]{1,40}|true|false|null|string|number|integer|boolean|object|array))[^\S\r\n]+$/gm;

function oddSpacesIn(text: string, start: number, end: number): number[] {
  return [...text.slice(start, end).matchAll(ODD_SPACE)].map(({ index }) => start + index);
}

/** The no-break spaces that stand where YAML needs ordinary ones, unless they prove to be inside a text. */
function suspectSpaces(text: string): number[] {
  const atStarts = [...text.matchAll(LINE_START)].flatMap(({ 0: start, index, indices }) => {
    const indentEnd = index + start.search(/[^\s-]|$/);
    const [from = 0, to = 0] = indices?.groups?.afterKey ?? [];
    return [...oddSpacesIn(text, index, indentEnd), ...oddSpacesIn(text, from, to)];
  });
  const atEnds = [...text.matchAll(LINE_END)].flatMap(({ 0: end, index }) =>
    oddSpacesIn(text, index, index + end.length),
  );
  return [...new Set([...atStarts, ...atEnds])];
}

function withSpacesAt(text: string, offsets: number[]): string {
  const replaced = new Set(offsets);
  return text.replace(ODD_SPACE, (space, offset: number) => (replaced.has(offset) ? ' ' : space));
}

/** The offsets that are not inside a text or a number. */
function outsideValues(offsets: number[], root: Span): number[] {
  const outside = new Set(offsets);
  const visit = ({ start, end, members }: Span): void => {
    for (const member of members?.values() ?? []) visit(member);
    for (let offset = start; !members && offset < end; offset++) outside.delete(offset);
  };
  visit(root);
  return [...outside];
}

function spaceError(text: string, offset: number): ParseError {
  return parseError('noBreakSpace', offset, { code: hexCodeOf(text.charAt(offset)) });
}

function readWithOddSpaces(text: string, lines: Lines): Reading {
  const suspects = text.search(ODD_SPACE) < 0 ? [] : suspectSpaces(text);
  const span = suspects.length ? readYaml(withSpacesAt(text, suspects), lines).span : undefined;
  const misplaced = span ? outsideValues(suspects, span) : [];
  const reading = readYaml(withSpacesAt(text, misplaced), lines);
  // A run of them is one error.
  const isMisplaced = new Set(misplaced);
  const errors = misplaced.filter((offset) => !isMisplaced.has(offset - 1)).map((offset) => spaceError(text, offset));
  return { ...reading, parseErrors: errors.concat(reading.parseErrors) };
}

export function readPastedYaml(text: string, lines: Lines): Reading {
  const fences = [...text.matchAll(FENCE)].map(({ index }) => parseError('codeFence', index));
  const reading = readWithOddSpaces(
    text.replace(FENCE, (fence) => ' '.repeat(fence.length)),
    lines,
  );
  return { ...reading, parseErrors: fences.concat(reading.parseErrors) };
}
