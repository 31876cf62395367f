import {
  isInlineKind,
  UnreadableMarkup,
  type MarkupElement,
  type MarkupNode,
  type Syntax,
  type Tag,
} from './syntax.js';

const MAX_NESTING = 100;

export function loneElement({ name, source }: Pick<Tag, 'name' | 'source'>): MarkupElement {
  return { name, open: source, close: '', children: [], isLone: true };
}

export function sourceOf(node: MarkupNode): string {
  return typeof node === 'string' ? node : node.open + node.children.map(sourceOf).join('') + node.close;
}

/** The text in a node, as it is shown. */
export function textIn(node: MarkupNode, syntax: Syntax): string {
  if (typeof node !== 'string') return node.children.map((child) => textIn(child, syntax)).join('');
  const pieces = syntax.piecesOf(node, false);
  return pieces.map((piece) => piece.text).join('');
}

/** Adds a node, and joins it to the text before it if it is text too. */
export function append(nodes: MarkupNode[], node: MarkupNode): void {
  const last = nodes.at(-1);
  if (typeof node === 'string' && typeof last === 'string') nodes[nodes.length - 1] = last + node;
  else if (node) nodes.push(node);
}

/**
 * The source as a tree that has every character of it, in order. The browser's parser would repair and respell it,
 * and a page's Trusted Types may forbid that parser.
 */
export function treeOf(source: string, syntax: Syntax): MarkupNode[] {
  const roots: MarkupNode[] = [];
  const open: MarkupElement[] = [];
  const add = (node: MarkupNode): void => append(open.at(-1)?.children ?? roots, node);

  function closeFrom(depth: number): void {
    while (open.length > depth) {
      const element = open.pop() as MarkupElement;
      const standIn = element.close ? undefined : syntax.unclosed(element);
      const nodes = standIn ? [standIn, ...element.children] : [element];
      nodes.forEach(add);
    }
  }

  function closeImplied(tag: Tag): void {
    for (;;) {
      const depth = open.findLastIndex((element) => !isInlineKind(syntax.kindOf(element)));
      const block = open[depth];
      if (!block || !syntax.endsAt(block.name, tag.name)) return;
      closeFrom(depth);
    }
  }

  function close(tag: Tag): void {
    const depth = open.findLastIndex((element) => element.name === tag.name);
    const element = open[depth];
    if (!element) return add(syntax.stray(tag));
    element.close = tag.source;
    closeFrom(depth);
  }

  function begin(tag: Tag): void {
    closeImplied(tag);
    if (tag.role === 'lone') return add(loneElement(tag));
    if (open.length >= MAX_NESTING) throw new UnreadableMarkup('Its tags are nested too deeply.');
    open.push({ name: tag.name, open: tag.source, close: '', children: [] });
  }

  for (const token of syntax.tokenize(source)) {
    if (typeof token === 'string') add(token);
    else if (token.role === 'close') close(token);
    else begin(token);
  }
  closeFrom(0);
  return roots;
}
