import { spanAt, type Source, type Span, type TextEdit } from '../source/source.js';
import type { Fix } from './analysis/rule-types.js';

const LINE_BREAK = /\r\n?|\n/;
const SPACE_AROUND_LINE_BREAK = /\s*[\r\n]\s*/g;

function lastMemberOf(object: Span): Span | undefined {
  let last: Span | undefined;
  for (const member of object.members?.values() ?? []) {
    if (!last || member.end > last.end) last = member;
  }
  return last;
}

/** The line break and indent before a key. Nothing if the key does not start its line. */
function lineStartBefore({ text, lines }: Source, keyStart: number): string | undefined {
  let gapStart = keyStart;
  while (/\s/.test(text.charAt(gapStart - 1))) gapStart--;
  const lineBreak = LINE_BREAK.exec(text.slice(gapStart, keyStart))?.[0];
  return lineBreak && lineBreak + lines.indentAt(keyStart);
}

/** Adds members at the end of an object, laid out as its last member is. Keys and values are JSON text. */
function appendMembers(source: Source, object: Span, members: [key: string, value: string][]): TextEdit {
  const last = lastMemberOf(object);
  if (!last?.key) {
    const inline = members.map(([key, value]) => `${key}: ${value}`).join(', ');
    return { start: object.start + 1, end: object.end - 1, text: ` ${inline} ` };
  }
  const colon = source.text.slice(last.key.end, last.start).replace(SPACE_AROUND_LINE_BREAK, ' ');
  const inlineGap = colon.endsWith(' ') ? ' ' : '';
  const gap = lineStartBefore(source, last.key.start) ?? inlineGap;
  const text = members.map(([key, value]) => `,${gap}${key}${colon}${value}`).join('');
  return { start: last.end, end: last.end, text };
}

/** The text edits that make these fixes, and leave the rest of the file as its author wrote it. */
export function editsFor(source: Source, fixes: Fix[]): TextEdit[] {
  const root = source.span as Span;
  const replacements = new Map<number, TextEdit>();
  const newMembers = new Map<Span, Map<string, string>>();
  for (const fix of fixes) {
    const isSet = 'set' in fix;
    const path = isSet ? fix.set : fix.rename;
    const text = JSON.stringify(fix.to);
    const { span, isExact: exists } = spanAt(root, path);
    if (exists) {
      const { start, end } = isSet ? span : (span.key ?? span);
      replacements.set(start, { start, end, text });
      continue;
    }
    // For a path that does not exist, `span` is the nearest ancestor that does.
    const parentIsObject = source.text[span.start] === '{' && spanAt(root, path.slice(0, -1)).isExact;
    if (!isSet || !parentIsObject) continue;
    const members = newMembers.get(span) ?? new Map<string, string>();
    members.set(JSON.stringify(path.at(-1)), text);
    newMembers.set(span, members);
  }
  const additions = [...newMembers].map(([object, members]) => appendMembers(source, object, [...members]));
  return [...replacements.values(), ...additions];
}
