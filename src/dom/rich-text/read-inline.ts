import type { Mark, Node } from 'prosemirror-model';
import { schema } from './schema.js';
import { isMarkKind, type MarkupElement, type MarkupNode, type Syntax } from './syntax.js';
import { sourceOf } from './tree.js';

/** Reads the text of blocks, with its marks. */
export class InlineReader {
  #order = 0;

  constructor(
    private readonly syntax: Syntax,
    private readonly keepsSource: boolean,
  ) {}

  read(nodes: MarkupNode[], keepsSpaces: boolean, marks: readonly Mark[] = []): Node[] {
    let skipped = 0;
    return nodes.flatMap((node, index) => {
      const start = skipped;
      skipped = 0;
      if (typeof node === 'string') return this.#text(node.slice(start), keepsSpaces, marks);
      if (this.syntax.kindOf(node) !== 'lineBreak') return this.#element(node, keepsSpaces, marks);
      // White space at the start of a line is not seen, so it goes with the break.
      const next = nodes[index + 1];
      const spaces = typeof next === 'string' && !keepsSpaces ? (/^[ \t\n\r\f]*/.exec(next)?.[0] ?? '') : '';
      skipped = spaces.length;
      return [this.#lineBreak(node.open + spaces, marks)];
    });
  }

  #lineBreak(markup: string, marks: readonly Mark[]): Node {
    return schema.nodes.lineBreak.create(this.keepsSource ? { markup } : null, null, marks);
  }

  #text(written: string, keepsSpaces: boolean, marks: readonly Mark[]): Node[] {
    const nodes: Node[] = [];
    let plain = '';
    const endPlain = (): void => {
      if (plain) nodes.push(schema.text(plain, marks));
      plain = '';
    };
    for (const piece of this.syntax.piecesOf(written, keepsSpaces)) {
      const isBreak = this.syntax.hasLines && !keepsSpaces && piece.text === '\n';
      // A new line break is written like the first one of the source, which this one may not be.
      const isUsual = this.syntax.escape(piece.text) === piece.source && piece.text !== '\n';
      if (!isBreak && (isUsual || !this.keepsSource)) {
        plain += piece.text;
        continue;
      }
      endPlain();
      if (isBreak) nodes.push(this.#lineBreak(piece.source, marks));
      else nodes.push(schema.text(piece.text, [...marks, schema.marks.spelling.create(piece)]));
    }
    endPlain();
    return nodes;
  }

  #element(element: MarkupElement, keepsSpaces: boolean, marks: readonly Mark[]): Node[] {
    const kind = this.syntax.kindOf(element);
    if (!isMarkKind(kind) || !element.children.length) {
      return [schema.nodes.inert.create({ markup: sourceOf(element) }, null, marks)];
    }
    this.#order++;
    const source = this.keepsSource ? { open: element.open, close: element.close, order: this.#order } : null;
    const mark = schema.marks[kind].create({ source, href: kind === 'link' ? this.syntax.hrefOf(element) : '' });
    return this.read(element.children, keepsSpaces, mark.addToSet(marks));
  }
}
