// What the toolbar does to Markdown. Each edit adds or removes markers, and leaves the rest of the text alone.
import { hasMarkers, toggleMarkers } from './markdown-markers.js';
import { lineEnd, lineStart, withoutOuterSpaces, type Selected } from './selected.js';
import type { Format } from './types.js';

const LIST_MARKER = /^( *)(?:[-*+]|\d+[.)]) +/;

/** How a line in each format begins. The first group is its indentation. */
const PREFIXES: Partial<Record<Format, { pattern: RegExp; write: (index: number) => string }>> = {
  heading: { pattern: /^( *)#{1,6} +/, write: () => '## ' },
  quote: { pattern: /^( *)> ?/, write: () => '> ' },
  bullets: { pattern: /^( *)[-*+] +/, write: () => '- ' },
  numbers: { pattern: /^( *)\d+[.)] +/, write: (index) => `${index + 1}. ` },
};

/** A link, with its text and its address. A title may follow that. */
const LINK = /(?<!!)\[([^[\]\n]*)\]\(([^\s()]*)[^()\n]*\)/g;

export function isActive(selected: Selected, format: Format): boolean {
  if (format === 'link') return linkAt(selected) !== undefined;
  const { text, start } = selected;
  const line = text.slice(lineStart(text, start), lineEnd(text, start));
  return PREFIXES[format]?.pattern.test(line) ?? hasMarkers(selected, format);
}

export function toggle(selected: Selected, format: Format): Selected {
  const prefix = PREFIXES[format];
  if (!prefix) return toggleMarkers(selected, format);

  const { text, start, end } = selected;
  const from = lineStart(text, start);
  const to = lineEnd(text, end > start && text[end - 1] === '\n' ? end - 1 : end);
  const isOn = isActive(selected, format);
  const replaced = format === 'bullets' || format === 'numbers' ? LIST_MARKER : prefix.pattern;
  let count = 0;
  const edit = (line: string): string => {
    if (isOn) return line.replace(prefix.pattern, '$1');
    const isGap = !line.trim() && start < end && format !== 'quote';
    if (isGap) return line;
    const marker = prefix.write(count);
    count++;
    return line.replace(replaced, '$1').replace(/^ */, `$&${marker}`);
  };
  const lines = text.slice(from, to).split('\n').map(edit).join('\n');
  const newEnd = Math.max(from, end + lines.length - (to - from));
  return { text: text.slice(0, from) + lines + text.slice(to), start: start < end ? from : newEnd, end: newEnd };
}

export function linkAt({
  text,
  start,
  end,
}: Selected): { from: number; source: string; label: string; href: string } | undefined {
  const offset = lineStart(text, start);
  const links = [...text.slice(offset, lineEnd(text, start)).matchAll(LINK)].map((match) => {
    const [source, label = '', href = ''] = match;
    return { from: offset + match.index, source, label, href };
  });
  return links.find(({ from, source }) => from <= start && end <= from + source.length);
}

export function setLink(selected: Selected, href: string | undefined): Selected {
  const { text, start, end } = withoutOuterSpaces(selected);
  const link = linkAt(selected);
  const [from, to] = link ? [link.from, link.from + link.source.length] : [start, end];
  const label = link?.label ?? (text.slice(start, end) || (href ?? ''));
  const address = href?.replaceAll('(', '%28').replaceAll(')', '%29').replace(/\s/g, encodeURIComponent);
  const afterAddress = link?.source.slice(`[${link.label}](${link.href}`.length) ?? ')';
  const source = address ? `[${label}](${address}${afterAddress}` : label;
  return {
    text: text.slice(0, from) + source + text.slice(to),
    start: from + source.length,
    end: from + source.length,
  };
}
