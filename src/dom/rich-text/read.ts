import type { Attrs, Node } from 'prosemirror-model';
import { attributeOf } from './html-tokens.js';
import { InlineReader } from './read-inline.js';
import { isSpace, linesOf, trimmed } from './runs.js';
import { schema, type BlockSource } from './schema.js';
import {
  isInlineKind,
  isMarkKind,
  type BlockKind,
  type MarkupElement,
  type MarkupNode,
  type Syntax,
} from './syntax.js';
import { sourceOf, textIn } from './tree.js';

/** Where a block stands. */
type BlockPosition = Pick<BlockSource, 'parent' | 'isFirst' | 'before'>;

const NO_TAGS = { open: '', lead: '', tail: '', close: '' };

function elementsNamed(names: string[], nodes: MarkupNode[]): MarkupElement[] {
  return nodes.flatMap((node) => {
    if (typeof node === 'string') return [];
    return names.includes(node.name) ? [node] : elementsNamed(names, node.children);
  });
}

/** The blocks in one parent, as they are read. */
class Siblings {
  readonly nodes: Node[] = [];
  /** The white space since the last block. */
  spaces = '';

  constructor(readonly parent: string) {}

  add(create: (place: BlockPosition) => Node): void {
    this.nodes.push(create({ parent: this.parent, isFirst: !this.nodes.length, before: this.spaces }));
    this.spaces = '';
  }
}

class BlockReader {
  readonly #inline: InlineReader;

  constructor(
    private readonly syntax: Syntax,
    private readonly keepsSource: boolean,
  ) {
    this.#inline = new InlineReader(syntax, keepsSource);
  }

  read(nodes: MarkupNode[], parent: string): Siblings {
    const siblings = new Siblings(parent);
    let run: MarkupNode[] = [];
    for (const node of nodes) {
      if (this.#isBlock(node)) {
        this.#addRun(run, siblings);
        run = [];
        siblings.add((place) => this.#block(node as MarkupElement, place));
      } else {
        run.push(node);
      }
    }
    this.#addRun(run, siblings);
    if (!siblings.nodes.length) siblings.add((place) => this.#bareParagraph([], place));
    return siblings;
  }

  #isBlock(node: MarkupNode): boolean {
    if (typeof node === 'string') return false;
    const kind = this.syntax.kindOf(node);
    return isMarkKind(kind) ? node.children.some((child) => this.#isBlock(child)) : !isInlineKind(kind);
  }

  #addRun(run: MarkupNode[], siblings: Siblings): void {
    const { lead, content, tail } = trimmed(run, this.syntax);
    siblings.spaces += lead;
    const isEmptyLine = lead !== '' && tail !== '';
    if (!content.length && !isEmptyLine) return;
    const lines = this.syntax.hasLines ? linesOf(content) : [{ newline: '', content }];
    for (const line of lines) {
      siblings.spaces += line.newline;
      siblings.add((place) => this.#bareParagraph(line.content, place));
    }
    siblings.spaces = tail;
  }

  #create(source: BlockSource, content: Node[], attrs: Attrs = {}): Node {
    return schema.node(source.kind, { ...attrs, source: this.keepsSource ? source : null }, content);
  }

  #bareParagraph(content: MarkupNode[], place: BlockPosition): Node {
    const source: BlockSource = { ...place, ...NO_TAGS, kind: 'paragraph', ...(!content.length && { filler: '' }) };
    return this.#create(source, this.#inline.read(content, false));
  }

  #block(element: MarkupElement, place: BlockPosition): Node {
    const kind = this.syntax.kindOf(element);
    const source: BlockSource = { ...place, ...NO_TAGS, kind, open: element.open, close: element.close };
    if (kind === 'inertBlock') return this.#inertBlock(element, place);
    if (kind === 'bullets' || kind === 'numbers') return this.#list(element, source);
    const isForText = ['paragraph', 'heading', 'pre', 'verbatim'].includes(kind);
    if (isForText && !element.children.some((child) => this.#isBlock(child))) return this.#textBlock(element, source);

    const isItemInList = kind === 'item' && ['bullets', 'numbers'].includes(place.parent);
    const shownAs: BlockKind = kind === 'quote' || isItemInList ? kind : 'box';
    const { nodes, spaces } = this.read(element.children, shownAs);
    return this.#create({ ...source, kind: shownAs, tail: spaces }, nodes, { look: kind });
  }

  #textBlock(element: MarkupElement, source: BlockSource): Node {
    const isCode = source.kind === 'pre' || source.kind === 'verbatim';
    const { lead, content, tail } = trimmed(element.children, { hasLines: isCode });
    const [first = ''] = content;
    const isOnlyBreak = content.length === 1 && typeof first !== 'string' && this.syntax.kindOf(first) === 'lineBreak';
    const isEmpty = isOnlyBreak || !content.length;
    const inline = isEmpty ? [] : this.#inline.read(content, isCode);
    const attrs = { level: Number(element.name[1]) };
    return this.#create({ ...source, lead, tail, ...(isEmpty && { filler: sourceOf(first) }) }, inline, attrs);
  }

  #list(element: MarkupElement, source: BlockSource): Node {
    const siblings = new Siblings(source.kind);
    for (const child of element.children) {
      const fits = typeof child !== 'string' && ['item', 'bullets', 'numbers'].includes(this.syntax.kindOf(child));
      if (isSpace(child)) siblings.spaces += child;
      else siblings.add((place) => (fits ? this.#block(child, place) : this.#inertBlock(child, place)));
    }
    if (!siblings.nodes.length) return this.#inertBlock(element, source);
    const start = attributeOf(element.open, 'start') ?? null;
    return this.#create({ ...source, tail: siblings.spaces }, siblings.nodes, { start });
  }

  #inertBlock(node: MarkupNode, place: BlockPosition): Node {
    const name = typeof node === 'string' ? '' : node.name;
    const cellsOf = (row: MarkupElement): string[] =>
      elementsNamed(['td', 'th'], row.children).map((cell) => textIn(cell, this.syntax));
    const rows = name === 'table' ? elementsNamed(['tr'], [node]).map(cellsOf) : null;
    return this.#create({ ...place, ...NO_TAGS, kind: 'inertBlock' }, [], { markup: sourceOf(node), name, rows });
  }
}

/** A tree of markup as the editor's document. Without `keepsSource`, it is written in the editor's own way. */
export function readDocument(tree: MarkupNode[], syntax: Syntax, keepsSource = true): Node {
  const { nodes, spaces } = new BlockReader(syntax, keepsSource).read(tree, 'doc');
  const newline = /\r\n?|\n/.exec(tree.map(sourceOf).join(''))?.[0] ?? '';
  return schema.node('doc', { tail: spaces, newline }, nodes);
}
