// A run is the text and inline elements between two blocks.
import type { MarkupNode, Syntax } from './syntax.js';
import { append } from './tree.js';

export interface Trimmed {
  lead: string;
  content: MarkupNode[];
  tail: string;
}

const SPACES = { start: /^[ \t\n\r\f]+/, end: /(?<![ \t\n\r\f])[ \t\n\r\f]+$/ };
const ONE_NEWLINE = { start: /^(?:\r\n?|\n)/, end: /(?:\r\n?|\n)$/ };

/** Takes off the white space that is not seen at the ends of a run. */
export function trimmed(run: MarkupNode[], { hasLines }: Pick<Syntax, 'hasLines'>): Trimmed {
  const unseen = hasLines ? ONE_NEWLINE : SPACES;
  const content = [...run];
  const cut = (index: number, pattern: RegExp): string => {
    const node = content[index];
    if (typeof node !== 'string') return '';
    content[index] = node.replace(pattern, '');
    return pattern.exec(node)?.[0] ?? '';
  };
  const lead = cut(0, unseen.start);
  const tail = cut(content.length - 1, unseen.end);
  return { lead, content: content.filter((node) => node !== ''), tail };
}

export interface Line {
  /** The line break before it. */
  newline: string;
  content: MarkupNode[];
}

export function linesOf(run: MarkupNode[]): Line[] {
  let line: Line = { newline: '', content: [] };
  const lines = [line];
  for (const part of run.flatMap<MarkupNode>((node) => (typeof node === 'string' ? node.split(/(\r\n?|\n)/) : node))) {
    if (typeof part === 'string' && /^[\r\n]/.test(part)) {
      line = { newline: part, content: [] };
      lines.push(line);
    } else {
      append(line.content, part);
    }
  }
  return lines;
}

export function isSpace(node: MarkupNode): node is string {
  return typeof node === 'string' && !/[^ \t\n\r\f]/.test(node);
}
