import { decodeHTML } from 'entities/decode';
import { attributeOf, replaceAttribute, tokenizeHtml } from './html-tokens.js';
import { isInlineKind, kindsByName, type Kind, type Syntax, type TextPiece } from './syntax.js';
import { loneElement } from './tree.js';

/** The first name of a kind is the one that is written. */
const NAMES = {
  bold: 'strong b',
  italic: 'em i',
  underline: 'u',
  strike: 's del strike',
  code: 'code tt kbd samp',
  sub: 'sub',
  sup: 'sup',
  link: 'a',
  lineBreak: 'br',
  paragraph: 'p',
  heading: 'h1 h2 h3 h4 h5 h6',
  pre: 'pre',
  quote: 'blockquote',
  bullets: 'ul',
  numbers: 'ol',
  item: 'li',
  box: 'div section article aside header footer main nav address center figure figcaption dl dt dd html body',
  inertBlock: 'table tr td th hr form fieldset details head',
  inert: 'svg math object video audio canvas picture map select button template ruby',
};
const KINDS = kindsByName(NAMES);

/** The elements whose closing tag may be left out, other than `p`, with the tags at which they end. */
const ENDED_BY = new Map([
  ['li', ['li']],
  ['dt', ['dt', 'dd']],
  ['dd', ['dt', 'dd']],
  ['tr', ['tr']],
  ['td', ['td', 'th', 'tr']],
  ['th', ['td', 'th', 'tr']],
]);

/** A run of white space, what may be an entity, a character that is usually escaped, or a run of any others. */
const PIECE = /[ \t\n\r\f]+|&#?\w+;?|[&<>]|[^ \t\n\r\f&<>]+/g;
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

function escape(text: string): string {
  return text.replace(/[&<>]/g, (character) => ESCAPES[character] as string);
}

function hrefAttribute(href: string): string {
  return ` href="${escape(href).replaceAll('"', '&quot;')}"`;
}

/** In `&T` and `&copy2024`, the letters at the end are ordinary text. */
function entityPieces(source: string): TextPiece[] {
  const text = decodeHTML(source);
  let rest = 0;
  while (rest < text.length - 1 && text.at(-1 - rest) === source.at(-1 - rest)) rest++;
  const entity = { text: text.slice(0, text.length - rest), source: source.slice(0, source.length - rest) };
  const letters = text.slice(entity.text.length);
  return letters ? [entity, { text: letters, source: letters }] : [entity];
}

function piecesOf(text: string, keepsSpaces: boolean): TextPiece[] {
  return (text.match(PIECE) ?? []).flatMap((source) => {
    if (source.startsWith('&')) return entityPieces(source);
    if (!/^[ \t\n\r\f]/.test(source)) return [{ text: source, source }];
    if (!keepsSpaces) return [{ text: ' ', source }];
    const spaces = source.match(/\r\n|[^]/g) ?? [];
    return spaces.map((space) => ({ text: space.startsWith('\r') ? '\n' : space, source: space }));
  });
}

const kindOf: Syntax['kindOf'] = ({ name, open, isLone }) => {
  const kind = KINDS.get(name) ?? 'span';
  if (kind === 'lineBreak') return kind;
  if (isLone) return isInlineKind(kind) ? 'inert' : 'inertBlock';
  const isAnchor = kind === 'link' && attributeOf(open, 'href') === undefined;
  return isAnchor ? 'span' : kind;
};

function endsAt(openName: string, nextName: string): boolean {
  if (openName === 'p') return !isInlineKind(KINDS.get(nextName) ?? 'span');
  return ENDED_BY.get(openName)?.includes(nextName) ?? false;
}

function createSyntax(lineBreak: string): Syntax {
  return {
    hasLines: false,
    tokenize: tokenizeHtml,
    kindOf,
    endsAt,
    unclosed: (element) =>
      isInlineKind(kindOf(element)) ? loneElement({ name: element.name, source: element.open }) : undefined,
    stray: loneElement,
    piecesOf,
    escape,
    readsTheSame({ source }, following) {
      if (source === '<') return !/^[a-z/!?]/i.test(following);
      return !source.startsWith('&') || decodeHTML(source + following) === decodeHTML(source) + decodeHTML(following);
    },
    hrefOf: ({ open }) => attributeOf(open, 'href') ?? '',
    withHref: (open, href) => replaceAttribute(open, 'href', hrefAttribute(href)),
    tagsFor(kind, { level, href = '' }) {
      if (kind === 'lineBreak') return [lineBreak, ''];
      const [usualName = 'span'] = (NAMES as Partial<Record<Kind, string>>)[kind]?.split(' ') ?? [];
      const name = kind === 'heading' ? `h${level}` : usualName;
      return [`<${name}${kind === 'link' ? hrefAttribute(href) : ''}>`, `</${name}>`];
    },
  };
}

export const HTML = createSyntax('<br>');
export const XHTML = createSyntax('<br />');
