import type { Node } from 'prosemirror-model';
import { replaceAttribute } from './html-tokens.js';
import { blockSourceOf, schema, type BlockSource } from './schema.js';
import type { Kind, Syntax } from './syntax.js';
import { writeInline } from './write-inline.js';

const { paragraph, item, inertBlock, inert } = schema.nodes;

/** The slash and the name at the start of an HTML tag. */
const TAG_NAME = /^<\/?[^\s/>]+/;

function isNewEmptyLine(node: Node): boolean {
  return node.type === paragraph && !node.childCount && !blockSourceOf(node);
}

/** Whether a paragraph would rather have no tags: it had none, or it is the text of an item. */
function prefersNoTags(node: Node | undefined, parent: Node): boolean {
  if (node?.type !== paragraph) return false;
  const source = blockSourceOf(node);
  if (parent.type === item && parent.firstChild === node) {
    const isPlainInNewItem = !blockSourceOf(parent) && /^<p>$/i.test(source?.open ?? '');
    return !source?.open || isPlainInNewItem;
  }
  return source?.open === '' && source.parent === parent.type.name;
}

/** Whether text after it would run on in it. */
function isLeftOpen(node: Node | undefined): boolean {
  const source = blockSourceOf(node);
  return node?.type === paragraph && source?.kind === 'paragraph' && source.open !== '' && !source.close;
}

/** The white space before a block. A new list or quote takes that of the block it was put around. */
function spacesBefore(node: Node | null): string | undefined {
  if (!node?.isBlock) return undefined;
  const source = blockSourceOf(node);
  if (!source) return spacesBefore(node.firstChild);
  return source.isFirst ? undefined : source.before;
}

class BlockWriter {
  readonly #written = new Set<BlockSource>();
  readonly #newline: string;

  constructor(
    private readonly syntax: Syntax,
    /** The first line break of the source. If it has none, new blocks of HTML get none either. */
    private readonly storedNewline: string,
    private readonly texts: WeakMap<Node, string>,
  ) {
    this.#newline = storedNewline || '\n';
  }

  write(blocks: readonly Node[], parent: Node): string {
    const sources = blocks.map((node, index) => {
      const previous = blocks[index - 1];
      const runsOn =
        isLeftOpen(previous) || prefersNoTags(previous, parent) || prefersNoTags(blocks[index + 1], parent);
      return this.#gap(previous, node) + this.#block(node, prefersNoTags(node, parent) && !runsOn);
    });
    return sources.join('');
  }

  #gap(previous: Node | undefined, node: Node): string {
    const source = blockSourceOf(node);
    if (!previous) return source?.isFirst ? source.before : '';
    const kept = spacesBefore(node);
    if (!this.syntax.hasLines) return kept ?? this.storedNewline;
    if (previous.type === paragraph && node.type === paragraph) return kept || this.#newline;
    return kept ?? (node.type === item ? '' : this.#newline);
  }

  #block(node: Node, hasNoTags: boolean): string {
    if (node.type === inertBlock) return node.attrs.markup as string;
    const source = blockSourceOf(node);
    const [open, close] = hasNoTags ? ['', ''] : this.#tags(node);
    const { lead = '', tail = '' } = open && source ? source : {};
    if (!node.isTextblock) return open + this.write(node.children, node) + tail + close;
    // A browser gives an empty paragraph no height.
    const needsBreak = open !== '' && !node.type.spec.code;
    const filler = source?.filler ?? (needsBreak ? this.syntax.tagsFor('lineBreak', {}, this.#newline)[0] : '');
    return open + lead + (this.#text(node) || filler) + tail + close;
  }

  #text(node: Node): string {
    const text = this.texts.get(node) ?? writeInline(node, this.syntax, this.#newline);
    this.texts.set(node, text);
    return text;
  }

  #tags(node: Node): [open: string, close: string] {
    const source = blockSourceOf(node);
    const usual = this.syntax.tagsFor(node.type.name as Kind, node.attrs, this.#newline);
    if (!source?.open) return usual;
    const isSameKind = source.kind === node.type.name;
    if (this.syntax.hasLines) return isSameKind ? [source.open, source.close] : [usual[0].trimEnd(), usual[1]];

    // Both halves of a split block have its source, and only one may have its id.
    const open = this.#written.has(source) ? replaceAttribute(source.open, 'id', '') : source.open;
    this.#written.add(source);
    return isSameKind ? [open, source.close] : [open.replace(TAG_NAME, usual[0].slice(0, -1)), usual[1]];
  }
}

/**
 * The source of a document. Lines that a person has begun at its ends and left empty are not written. `texts` keeps
 * the source of each block's text from one keystroke to the next.
 */
export function writeDocument(doc: Node, syntax: Syntax, texts = new WeakMap<Node, string>()): string {
  const start = doc.children.findIndex((node) => !isNewEmptyLine(node));
  const end = doc.children.findLastIndex((node) => !isNewEmptyLine(node)) + 1;
  const writer = new BlockWriter(syntax, doc.attrs.newline as string, texts);
  return writer.write(doc.children.slice(start, end), doc) + (doc.attrs.tail as string);
}

/** Whether it has neither text nor anything inert. */
export function isBlank(node: Node): boolean {
  if (node.type === inert || node.type === inertBlock) return false;
  return node.text === undefined ? node.children.every(isBlank) : !node.text.trim();
}
