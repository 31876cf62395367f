export const MARK_KINDS = ['bold', 'italic', 'underline', 'strike', 'code', 'sub', 'sup', 'link', 'span'] as const;

/** `span` is any other tag around text. It is kept, and has no look of its own. */
export type MarkKind = (typeof MARK_KINDS)[number];

/** `verbatim` is code that can hold no tags, and `box` any other tag around blocks. */
export type BlockKind =
  'paragraph' | 'heading' | 'pre' | 'verbatim' | 'quote' | 'bullets' | 'numbers' | 'item' | 'box' | 'inertBlock';

/** What a tag is to the editor. An inert one is shown as a placeholder, and written back as it was. */
export type Kind = MarkKind | BlockKind | 'lineBreak' | 'inert';

export interface Tag {
  /** In lower case. */
  name: string;
  source: string;
  /** A `lone` tag has no partner, like `<br>` or a comment. */
  role: 'open' | 'close' | 'lone';
}

export interface MarkupElement {
  name: string;
  open: string;
  /** Empty if the source leaves the closing tag out. */
  close: string;
  children: MarkupNode[];
  isLone?: boolean;
}

/** A string is text, as it is written in the source. */
export type MarkupNode = MarkupElement | string;

/** A piece of text as it is shown, and as it is written. */
export interface TextPiece {
  text: string;
  source: string;
}

export interface TagDetails {
  level?: number;
  href?: string;
}

/** What differs between HTML and BBCode. */
export interface Syntax {
  /** Whether each line is a paragraph. If not, white space collapses. */
  hasLines: boolean;
  /** Joined, the tokens give the source. */
  tokenize(source: string): (Tag | string)[];
  kindOf(element: Pick<MarkupElement, 'name' | 'open' | 'isLone'>): Kind;
  /** Whether an element that is still open ends where a tag begins, as an item does at the next one. */
  endsAt(openName: string, nextName: string): boolean;
  /** What stands for an opening tag that nothing closes, if it is not to hold what follows it. */
  unclosed(element: MarkupElement): MarkupNode | undefined;
  /** What stands for a closing tag that closes nothing. */
  stray(tag: Tag): MarkupNode;
  piecesOf(source: string, keepsSpaces: boolean): TextPiece[];
  escape(text: string): string;
  /** Whether a piece still reads as its text with `following` after it. A bare `<` does not before a letter. */
  readsTheSame(piece: TextPiece, following: string): boolean;
  hrefOf(element: MarkupElement): string;
  /** The opening tag of a link, with another address. */
  withHref(open: string, href: string): string;
  /** The tags for what the source does not have yet. */
  tagsFor(kind: Kind, details: TagDetails, newline: string): [open: string, close: string];
}

/** The source cannot be edited as it will look. */
export class UnreadableMarkup extends Error {}

export function isMarkKind(kind: Kind): kind is MarkKind {
  return (MARK_KINDS as readonly Kind[]).includes(kind);
}

export function isInlineKind(kind: Kind): boolean {
  return isMarkKind(kind) || kind === 'lineBreak' || kind === 'inert';
}

/** Turns lists of tag names, by kind, into the kind of each name. */
export function kindsByName(names: Partial<Record<Kind, string>>): Map<string, Kind> {
  const pairs = Object.entries(names).flatMap(([kind, list]) =>
    list.split(' ').map((name) => [name, kind as Kind] as const),
  );
  return new Map(pairs);
}
