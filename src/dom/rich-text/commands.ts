import { toggleMark, wrapIn } from 'prosemirror-commands';
import type { Mark, NodeRange, NodeType } from 'prosemirror-model';
import { liftListItem, wrapInList } from 'prosemirror-schema-list';
import { AllSelection, TextSelection, type Command, type EditorState, type Selection } from 'prosemirror-state';
import { liftTarget } from 'prosemirror-transform';
import { blockSourceOf, orderOf, schema, type MarkSource } from './schema.js';
import { isMarkKind, type Syntax } from './syntax.js';
import type { Format } from './types.js';

const { paragraph, heading, verbatim, quote, bullets, numbers, item } = schema.nodes;

/** “Select all” selects around the blocks. This is the text in them. */
function textSelectionOf({ selection }: EditorState): Selection {
  return selection instanceof AllSelection ? TextSelection.between(selection.$from, selection.$to) : selection;
}

/** The selected blocks, within the nearest parent of one of these types. */
function rangeIn(state: EditorState, ...types: NodeType[]): NodeRange | null {
  const { $from, $to } = textSelectionOf(state);
  return $from.blockRange($to, (node) => types.includes(node.type));
}

/** The type of text block that a format stands for. BBCode has code only as a block. */
function textBlockFor(format: Format, syntax: Syntax): NodeType | undefined {
  if (format === 'heading') return heading;
  return format === 'code' && syntax.hasLines ? verbatim : undefined;
}

export function isActive(state: EditorState, format: Format, syntax: Syntax): boolean {
  const { $from, from, to, empty } = textSelectionOf(state);
  const textBlock = textBlockFor(format, syntax);
  if (textBlock) return $from.parent.type === textBlock;
  if (format === 'link') return linkAt(state) !== undefined;
  if (format === 'quote') return rangeIn(state, quote) !== null;
  if (!isMarkKind(format)) return rangeIn(state, bullets, numbers)?.parent.type.name === format;
  const type = schema.marks[format];
  return empty
    ? type.isInSet(state.storedMarks ?? $from.marks()) !== undefined
    : state.doc.rangeHasMark(from, to, type);
}

/** Each block keeps its source, and so its attributes. */
function setTextBlocks(type: NodeType): Command {
  return ({ tr, selection }, dispatch) => {
    dispatch?.(
      tr.setBlockType(selection.from, selection.to, type, (node) => ({ source: blockSourceOf(node) ?? null })),
    );
    return true;
  };
}

const liftFromQuote: Command = (state, dispatch) => {
  const range = rangeIn(state, quote);
  const target = range && liftTarget(range);
  if (!range || target === null) return false;
  dispatch?.(state.tr.lift(range, target));
  return true;
};

function toggleList(type: NodeType): Command {
  return (state, dispatch) => {
    const range = rangeIn(state, bullets, numbers);
    if (!range) return wrapInList(type)(state, dispatch);
    if (range.parent.type === type) return liftListItem(item)(state, dispatch);
    dispatch?.(state.tr.setNodeMarkup(range.$from.before(range.depth), type, range.parent.attrs));
    return true;
  };
}

export function toggle(format: Exclude<Format, 'link'>, syntax: Syntax): Command {
  return (given, dispatch) => {
    const isAll = given.selection instanceof AllSelection;
    const state = isAll ? given.apply(given.tr.setSelection(textSelectionOf(given))) : given;
    const isOn = isActive(state, format, syntax);
    const textBlock = textBlockFor(format, syntax);
    if (textBlock) return setTextBlocks(isOn ? paragraph : textBlock)(state, dispatch);
    if (format === 'quote') return (isOn ? liftFromQuote : wrapIn(quote))(state, dispatch);
    const command = isMarkKind(format) ? toggleMark(schema.marks[format]) : toggleList(schema.nodes[format]);
    return command(state, dispatch);
  };
}

/** The link that the selection is in, with its whole extent. */
export function linkAt(state: EditorState): { mark: Mark; from: number; to: number } | undefined {
  const { $from, $to } = textSelectionOf(state);
  const links: { mark: Mark; from: number; to: number }[] = [];
  $from.parent.forEach((node, offset) => {
    const mark = schema.marks.link.isInSet(node.marks);
    const from = $from.start() + offset;
    const last = links.at(-1);
    if (mark && last?.to === from && last.mark.eq(mark)) last.to += node.nodeSize;
    else if (mark) links.push({ mark, from, to: from + node.nodeSize });
  });
  return links.find(({ from, to }) => from <= $from.pos && $to.pos <= to);
}

export function setLink(href: string | undefined, syntax: Syntax): Command {
  return (state, dispatch) => {
    const { tr } = state;
    const link = linkAt(state);
    if (link?.mark.attrs.href === href) return false;
    const { from, to } = link ?? state.selection;
    tr.removeMark(from, to, schema.marks.link);
    if (href) {
      // A link that gets another address keeps its other attributes.
      const before = link?.mark.attrs.source as MarkSource | null | undefined;
      const source = before ? { ...before, open: syntax.withHref(before.open, href) } : null;
      const mark = schema.marks.link.create({ href, source });
      if (from < to) tr.addMark(from, to, mark);
      else tr.replaceSelectionWith(schema.text(href.replace(/^mailto:/, ''), [mark]), false);
    }
    dispatch?.(tr);
    return true;
  };
}

/** Text that is typed at the edge of a link is outside it, and so outside the tags within it too. */
export function typeBesideLink(text: string): Command {
  return (state, dispatch) => {
    const { $from, empty } = state.selection;
    const link = linkAt(state)?.mark;
    if (!link || !empty || state.storedMarks || link.isInSet($from.marks())) return false;
    const outer = $from.marks().filter((mark) => orderOf(mark) < orderOf(link));
    if (outer.length === $from.marks().length) return false;
    dispatch?.(state.tr.setStoredMarks(outer).insertText(text));
    return true;
  };
}
