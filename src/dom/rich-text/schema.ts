/**
 * The editor's document. Each node and mark carries the source that it was read from, so what a person leaves alone is
 * written back as it was. That source is only ever shown as text.
 */
import { Schema, type DOMOutputSpec, type Mark, type MarkSpec, type Node, type NodeSpec } from 'prosemirror-model';
import { shortened } from '../../source/words.js';
import { safeLink } from '../light-markup.js';
import type { Kind } from './syntax.js';

/** How a block was written. */
export interface BlockSource {
  kind: Kind;
  /** The kind of block that it was in. */
  parent: string;
  isFirst: boolean;
  /** The white space before the opening tag. */
  before: string;
  /** Empty for text with no tag around it. */
  open: string;
  /** The white space after the opening tag, and before the closing one. */
  lead: string;
  tail: string;
  close: string;
  /** For a block with no text: what stood in its place, such as `<br>`. */
  filler?: string;
}

/** How a mark was written. Its `order` tells it from its neighbours, and outer tags have the lower ones. */
export interface MarkSource {
  open: string;
  close: string;
  order: number;
}

const LONGEST_PLACEHOLDER = 60;
const source = { default: null };

function placeholderFor(text: string): string {
  const line = text.replace(/\s+/g, ' ');
  return shortened(line, LONGEST_PLACEHOLDER);
}

function inertContent({ attrs }: Node): DOMOutputSpec {
  const rows = attrs.rows as string[][] | null;
  if (rows?.length) return ['table', ...rows.map((cells) => ['tr', ...cells.map((cell) => ['td', cell])])];
  return attrs.name === 'hr' ? ['hr'] : ['bdi', { dir: 'ltr' }, placeholderFor(attrs.markup as string)];
}

function block(tag: string, content: string, more: NodeSpec = {}): NodeSpec {
  return { group: 'block', content, attrs: { source }, defining: true, toDOM: () => [tag, 0], ...more };
}

function inert(tag: string, more: NodeSpec): NodeSpec {
  const attrs = { source, markup: {}, name: { default: '' }, rows: { default: null } };
  return { atom: true, attrs, toDOM: (node) => [tag, { class: 'inert' }, inertContent(node)], ...more };
}

/** The source may have one tag inside another of its kind, so no mark excludes any. */
function mark(tag: string, more: MarkSpec = {}): MarkSpec {
  return { attrs: { source }, excludes: '', toDOM: () => [tag, 0], ...more };
}

const CODE: NodeSpec = { code: true, whitespace: 'pre' };
const LIST_CONTENT = '(item | bullets | numbers | inertBlock)+';

export const schema = new Schema({
  nodes: {
    doc: { content: 'block+', attrs: { tail: { default: '' }, newline: { default: '' } } },
    paragraph: block('p', 'inline*', { defining: false, parseDOM: [{ tag: 'p' }] }),
    heading: block('', 'inline*', {
      attrs: { source, level: { default: 2 } },
      toDOM: ({ attrs }) => [`h${attrs.level as number}`, 0],
    }),
    pre: block('pre', 'inline*', CODE),
    verbatim: block('pre', 'inline*', { ...CODE, marks: 'spelling' }),
    quote: block('blockquote', 'block+'),
    bullets: block('ul', LIST_CONTENT, { defining: false }),
    numbers: block('ol', LIST_CONTENT, {
      defining: false,
      attrs: { source, start: { default: null } },
      toDOM: ({ attrs }) => ['ol', { start: attrs.start as string | null }, 0],
    }),
    item: block('li', 'block+', { group: '' }),
    box: block('div', 'block+', {
      attrs: { source, look: { default: '' } },
      toDOM: ({ attrs }) => ['div', { 'data-look': attrs.look as string }, 0],
    }),
    inertBlock: inert('div', { group: 'block' }),
    text: { group: 'inline' },
    lineBreak: {
      group: 'inline',
      inline: true,
      selectable: false,
      linebreakReplacement: true,
      attrs: { markup: source },
      leafText: () => '\n',
      parseDOM: [{ tag: 'br' }],
      toDOM: () => ['br'],
    },
    inert: inert('span', { group: 'inline', inline: true }),
  },
  marks: {
    link: mark('a', {
      attrs: { source, href: {} },
      inclusive: false,
      toDOM: ({ attrs }) => Object.assign(safeLink(attrs.href as string), { title: attrs.href as string }),
    }),
    span: mark('span', {
      toDOM: ({ attrs }) => ['span', { class: 'kept', title: placeholderFor((attrs.source as MarkSource).open) }, 0],
    }),
    bold: mark('strong'),
    italic: mark('em'),
    underline: mark('u'),
    strike: mark('s'),
    code: mark('code'),
    sub: mark('sub'),
    sup: mark('sup'),
    /** On a character that the source writes in its own way: an entity, or a run of white space. */
    spelling: { attrs: { text: {}, source: {} }, inclusive: false, toDOM: () => ['span', 0] },
  },
});

export function blockSourceOf(node: Node | null | undefined): BlockSource | undefined {
  return (node?.attrs.source as BlockSource | null | undefined) ?? undefined;
}

/** A mark that a person has added comes after those of the source. */
export function orderOf(mark: Mark): number {
  return (mark.attrs.source as MarkSource | null)?.order ?? Number.MAX_SAFE_INTEGER;
}
