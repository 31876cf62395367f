/**
 * Pasted HTML as a document. No tag or attribute of it is copied: the document holds text, the kinds that the editor
 * knows and safe addresses, and is written with the editor's own tags.
 */
import type { Node } from 'prosemirror-model';
import { isSafeAddress } from './addresses.js';
import { attributeOf } from './html-tokens.js';
import { HTML } from './html.js';
import { readDocument } from './read.js';
import { isSpace } from './runs.js';
import {
  isInlineKind,
  isMarkKind,
  UnreadableMarkup,
  type MarkupElement,
  type MarkupNode,
  type Syntax,
} from './syntax.js';
import { append, treeOf } from './tree.js';

/** Word processors say by a style what others say by a tag. */
const STYLES: [tag: string, style: RegExp][] = [
  ['b', /(?<![\w-])font-weight:\s*(?:bold|[6-9]00)/i],
  ['i', /(?<![\w-])font-style:\s*italic/i],
  ['sub', /vertical-align:\s*sub/i],
  ['sup', /vertical-align:\s*super/i],
];
/** Google Docs puts a `<b>` with this style around all that is copied. */
const NOT_BOLD = /(?<![\w-])font-weight:\s*(?:normal|400)/i;

function element(name: string, children: MarkupNode[]): MarkupElement {
  return { name, open: `<${name}>`, close: `</${name}>`, children };
}

function isBlock(node: MarkupNode): boolean {
  return typeof node !== 'string' && (!isInlineKind(HTML.kindOf(node)) || node.children.some(isBlock));
}

/** The nodes as one paragraph, unless they are blocks already. */
function asBlocks(nodes: MarkupNode[]): MarkupNode[] {
  if (nodes.every(isSpace)) return [];
  return nodes.some(isBlock) ? nodes : [element('p', nodes)];
}

function asItem(node: MarkupNode): MarkupNode {
  const fits = isSpace(node) || (typeof node !== 'string' && ['li', 'ul', 'ol'].includes(node.name));
  return fits ? node : element('li', [node]);
}

function cleanInline(node: MarkupElement, children: MarkupNode[], target: Syntax): MarkupNode[] {
  const kind = HTML.kindOf(node);
  const style = attributeOf(node.open, 'style') ?? '';
  if (!children.length || children.some(isBlock)) return children;
  if (kind === 'span') {
    const styled = STYLES.filter(([, pattern]) => pattern.test(style));
    return styled.reduce((inner, [tag]) => [element(tag, inner)], children);
  }
  const isUnsafeLink = kind === 'link' && !isSafeAddress(HTML.hrefOf(node));
  const isUnwritable = kind === 'code' && target.hasLines;
  const isUnwrapped = isUnsafeLink || isUnwritable || (kind === 'bold' && NOT_BOLD.test(style));
  return isUnwrapped ? children : [{ ...node, children }];
}

function cleanElement(node: MarkupElement, parentName: string, target: Syntax): MarkupNode[] {
  const kind = HTML.kindOf(node);
  if (kind === 'lineBreak') return [node];
  if (kind === 'inert' || node.isLone || node.name === 'head' || node.name === 'xml') return [];
  const children = clean(node.children, node.name, target);
  if (node.name === 'td' || node.name === 'th') return [...children, ' '];
  if (node.name === 'tr') return asBlocks(children);
  if (isMarkKind(kind)) return cleanInline(node, children, target);
  if (kind === 'bullets' || kind === 'numbers') {
    return children.every(isSpace) ? [] : [element(node.name, children.map(asItem))];
  }
  if (kind === 'quote' || (kind === 'item' && /^[uo]l$/.test(parentName))) return [element(node.name, children)];
  if (children.some(isBlock)) return children;
  // BBCode has no headings.
  if (kind === 'heading' && target.hasLines) return asBlocks(children.length ? [element('b', children)] : []);
  const isKept = kind === 'heading' || (kind === 'pre' && !target.hasLines);
  if (isKept) return [element(node.name, children)];
  return asBlocks(kind === 'pre' ? children.flatMap(withBreaks) : children);
}

function withBreaks(node: MarkupNode): MarkupNode[] {
  if (typeof node !== 'string') return [{ ...node, children: node.children.flatMap(withBreaks) }];
  return node.split('\n').flatMap((line, index) => (index ? [element('br', []), line] : [line]));
}

function clean(nodes: MarkupNode[], parentName: string, target: Syntax): MarkupNode[] {
  const cleaned: MarkupNode[] = [];
  for (const node of nodes) {
    const kept = typeof node === 'string' ? [node] : cleanElement(node, parentName, target);
    for (const part of kept) append(cleaned, part);
  }
  return cleaned;
}

/** Gives nothing for HTML that cannot be read. */
export function sanitizedDocument(html: string, target: Syntax): Node | undefined {
  try {
    return readDocument(clean(treeOf(html, HTML), '', target), HTML, false);
  } catch (error) {
    if (error instanceof UnreadableMarkup) return undefined;
    throw error;
  }
}
