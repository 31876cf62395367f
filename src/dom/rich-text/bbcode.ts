import { kindsByName, type Kind, type Syntax, type Tag } from './syntax.js';
import { sourceOf } from './tree.js';

/** The first name of a kind is the one that is written. */
const NAMES = {
  bold: 'b',
  italic: 'i',
  underline: 'u',
  strike: 's',
  sub: 'sub',
  sup: 'sup',
  link: 'url',
  verbatim: 'code',
  quote: 'quote',
  bullets: 'list ul',
  numbers: 'ol',
  item: '* li',
  box: 'center left right justify',
  inertBlock: 'table hr',
  inert: 'img youtube video media attach attachment noparse',
};
const KINDS = kindsByName(NAMES);

/** A tag, with its slash and its name. */
const TAG = /\[(\/?)(\*|[a-z][a-z\d]*)(?:[= ][^[\]\r\n]*)?\]/gi;
/** What is in these is not markup. */
const RAW_TEXT_TAGS = ['code', 'noparse'];

function tokenize(source: string): (Tag | string)[] {
  const matches = [...source.matchAll(TAG)];
  const closedNames = new Set(matches.filter((match) => match[1]).map((match) => match[2]?.toLowerCase()));
  const tokens: (Tag | string)[] = [];
  let offset = 0;
  let rawTextTag: string | undefined;
  for (const { 0: tag, 1: slash, 2: writtenName = '', index } of matches) {
    const name = writtenName.toLowerCase();
    // Brackets that nothing closes, as in "[sic]", are text.
    const isTag = rawTextTag ? slash && name === rawTextTag : closedNames.has(name) || name === '*' || name === 'hr';
    if (!isTag) continue;
    const openingRole = name === 'hr' ? 'lone' : 'open';
    tokens.push(source.slice(offset, index), { name, source: tag, role: slash ? 'close' : openingRole });
    offset = index + tag.length;
    rawTextTag = !slash && RAW_TEXT_TAGS.includes(name) ? name : undefined;
  }
  return [...tokens, source.slice(offset)];
}

function valueIn(tag: string): string | undefined {
  return /^\[\w+=(["']?)(.*)\1\]$/.exec(tag)?.[2];
}

/** BBCode has no way to escape a bracket, but an address has. */
function linkTag(href: string): string {
  return `[url=${href.replace(/[[\]"\s]/g, encodeURIComponent)}]`;
}

export const BBCODE: Syntax = {
  hasLines: true,
  tokenize,
  kindOf({ name, open }) {
    const isNumbered = name === 'list' && /^[\dai]/i.test(valueIn(open) ?? '');
    return isNumbered ? 'numbers' : (KINDS.get(name) ?? 'span');
  },
  endsAt: (openName, nextName) => openName === '*' && nextName === '*',
  unclosed: ({ name, open }) => (name === '*' ? undefined : open),
  stray: (tag) => tag.source,
  piecesOf: (text) =>
    (text.match(/\r\n?|\n|[^\r\n]+/g) ?? []).map((source) => ({ text: source.replace(/\r\n?/, '\n'), source })),
  escape: (text) => text,
  readsTheSame: () => true,
  hrefOf: ({ open, children }) => valueIn(open) ?? children.map(sourceOf).join(''),
  withHref: (_open, href) => linkTag(href),
  tagsFor(kind, { href = '' }, newline) {
    if (kind === 'lineBreak') return [newline, ''];
    if (kind === 'link') return [linkTag(href), '[/url]'];
    if (kind === 'item') return ['[*]', newline];
    if (kind === 'bullets') return [`[list]${newline}`, '[/list]'];
    if (kind === 'numbers') return [`[list=1]${newline}`, '[/list]'];
    const [name] = (NAMES as Partial<Record<Kind, string>>)[kind]?.split(' ') ?? [];
    return name ? [`[${name}]`, `[/${name}]`] : ['', ''];
  },
};
