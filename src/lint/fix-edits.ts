import { spanAt, type Source, type Span, type TextEdit } from '../source/source.js';
import type { Fix } from './rule.js';

/** Adds keys at the end of an object, laid out as its last key is. */
function addition({ text, lines }: Source, object: Span, entries: [string, string][]): TextEdit {
  const last = [...(object.members?.values() ?? [])].reduce<Span | undefined>(
    (latest, member) => (member.end > (latest?.end ?? 0) ? member : latest),
    undefined,
  );
  if (!last?.key)
    return {
      start: object.start + 1,
      end: object.end - 1,
      text: ` ${entries.map((entry) => entry.join(': ')).join(', ')} `,
    };
  const colon = text.slice(last.key.end, last.start).replace(/\s*[\r\n]\s*/g, ' ');
  let gapStart = last.key.start;
  while (/\s/.test(text.charAt(gapStart - 1))) gapStart--;
  const [ending] = /\r\n?|\n/.exec(text.slice(gapStart, last.key.start)) ?? [];
  const gap = ending ? ending + lines.indentAt(last.key.start) : colon.endsWith(' ') ? ' ' : '';
  return { start: last.end, end: last.end, text: entries.map((entry) => `,${gap}${entry.join(colon)}`).join('') };
}

/** The changes of text that make these fixes, and leave the rest of the file as its author wrote it. */
export function editsFor(source: Source, fixes: Fix[]): TextEdit[] {
  const replacements = new Map<number, TextEdit>();
  const additions = new Map<Span, Map<string, string>>();
  for (const fix of fixes) {
    const path = 'set' in fix ? fix.set : fix.rename;
    const text = JSON.stringify(fix.to);
    const { span, isExact } = spanAt(source.span as Span, path);
    if (isExact) {
      const { start, end } = 'set' in fix ? span : (span.key ?? span);
      replacements.set(start, { start, end, text });
    } else if (
      'set' in fix &&
      source.text[span.start] === '{' &&
      spanAt(source.span as Span, path.slice(0, -1)).isExact
    ) {
      additions.set(span, (additions.get(span) ?? new Map<string, string>()).set(JSON.stringify(path.at(-1)), text));
    }
  }
  return [
    ...replacements.values(),
    ...[...additions].map(([object, entries]) => addition(source, object, [...entries])),
  ];
}
