import type { Mark, Node } from 'prosemirror-model';
import { orderOf, schema, type MarkSource } from './schema.js';
import type { Kind, Syntax, TextPiece } from './syntax.js';

/** Source, or a character as the source spelled it. */
type Part = TextPiece | string;

/** No entity is longer. */
const LOOKAHEAD = 40;

/** Where a mark that is on the node at `index` ends. */
function endOf(mark: Mark, nodes: readonly Node[], index: number): number {
  let end = index;
  while (end < nodes.length && mark.isInSet(nodes[end]?.marks ?? [])) end++;
  return end;
}

function partsOf(node: Node, syntax: Syntax, newline: string): Part[] {
  if (node.text === undefined) {
    return [(node.attrs.markup as string | null) ?? syntax.tagsFor('lineBreak', {}, newline)[0]];
  }
  const written = (text: string): string => syntax.escape(text).replaceAll('\n', newline);
  const piece = schema.marks.spelling.isInSet(node.marks)?.attrs as TextPiece | undefined;
  if (!piece) return [written(node.text)];
  // What is typed between two such characters gets their mark.
  return node.text.split(piece.text).flatMap((text, index) => (index ? [piece, written(text)] : [written(text)]));
}

function joined(parts: Part[], syntax: Syntax): string {
  const sources: string[] = [];
  let following = '';
  for (const part of parts.toReversed()) {
    const isKept = typeof part === 'string' || syntax.readsTheSame(part, following);
    const asRead = typeof part === 'string' ? part : part.source;
    const source = isKept ? asRead : syntax.escape(part.text);
    sources.push(source);
    following = (source + following).slice(0, LOOKAHEAD);
  }
  return sources.reverse().join('');
}

/** The source of a block's text. */
export function writeInline({ children }: Node, syntax: Syntax, newline: string): string {
  const parts: Part[] = [];
  const open: Mark[] = [];

  function tagsOf({ type, attrs }: Mark): string[] {
    const source = attrs.source as MarkSource | null;
    return source ? [source.open, source.close] : syntax.tagsFor(type.name as Kind, attrs, newline);
  }

  function closeFrom(depth: number): void {
    for (const mark of open.splice(depth).reverse()) parts.push(tagsOf(mark)[1] as string);
  }

  children.forEach((node, index) => {
    const firstEnded = open.findIndex((mark) => !mark.isInSet(node.marks));
    if (firstEnded >= 0) closeFrom(firstEnded);
    const starting = node.marks.filter((mark) => mark.type !== schema.marks.spelling && !mark.isInSet(open));
    // The mark that goes on longest is outermost, so that it need not be closed and opened again.
    starting.sort((a, b) => endOf(b, children, index) - endOf(a, children, index) || orderOf(a) - orderOf(b));
    open.push(...starting);
    parts.push(...starting.map((mark) => tagsOf(mark)[0] as string), ...partsOf(node, syntax, newline));
  });
  closeFrom(0);
  return joined(parts, syntax);
}
