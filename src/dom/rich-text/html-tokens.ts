import { decodeHTMLAttribute } from 'entities/decode';
import { UnreadableMarkup, type Tag } from './syntax.js';

const VOID_TAGS = new Set('area base br col embed hr img input link meta param source track wbr'.split(' '));
/** What is in these is not markup. */
const RAW_TEXT_TAGS = new Set('script style textarea title xmp iframe noembed noframes noscript'.split(' '));

const TAG_START = /<[a-z/!?]/gi;
/** A comment, or something else that is no element, such as a doctype. */
const COMMENT = /<!--(?:-?>|[^]*?--!?>)|<(?:!(?!--)|\?|\/(?![a-z]))[^>]*>/iy;
/** A tag, with its slash and its name. A `>` in a quoted value does not end it. */
const TAG = /<(\/?)([a-z][^\s/>]*)(?=[\s/>])(?:[^>=]|=\s*"[^"]*"|=\s*'[^']*'|=(?!\s*["']))*>/iy;
/** An attribute: its name, then its value in double, single or no quotes. */
const ATTRIBUTE = /\s*([^\s/>=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/g;

function matchAt(pattern: RegExp, source: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(source);
}

function tagAt(source: string, offset: number): Tag {
  const comment = matchAt(COMMENT, source, offset);
  if (comment) return { name: '!', source: comment[0], role: 'lone' };
  const [tag, slash, writtenName = ''] = matchAt(TAG, source, offset) ?? [];
  if (!tag) throw new UnreadableMarkup('A tag or a comment does not end.');
  const name = writtenName.toLowerCase();
  if (slash) return { name, source: tag, role: 'close' };
  if (RAW_TEXT_TAGS.has(name)) {
    const end = matchAt(new RegExp(`</${name}(?:[\\s/][^>]*)?>`, 'gi'), source, offset);
    if (!end) throw new UnreadableMarkup(`<${name}> does not end.`);
    return { name, source: source.slice(offset, end.index + end[0].length), role: 'lone' };
  }
  // In `<a href=/x/>` the slash belongs to the value.
  const closesItself = /(?:^<[^\s/]+|["'\s])\/>$/.test(tag);
  return { name, source: tag, role: VOID_TAGS.has(name) || closesItself ? 'lone' : 'open' };
}

export function tokenizeHtml(source: string): (Tag | string)[] {
  const tokens: (Tag | string)[] = [];
  let offset = 0;
  while (offset < source.length) {
    const start = matchAt(TAG_START, source, offset)?.index ?? source.length;
    const token = start > offset ? source.slice(offset, start) : tagAt(source, offset);
    tokens.push(token);
    offset += typeof token === 'string' ? token.length : token.source.length;
  }
  return tokens;
}

function findAttribute(tag: string, name: string): RegExpExecArray | undefined {
  return [...tag.matchAll(ATTRIBUTE)].find((match) => match[1]?.toLowerCase() === name);
}

export function attributeOf(tag: string, name: string): string | undefined {
  const match = findAttribute(tag, name);
  return match && decodeHTMLAttribute(match[2] ?? match[3] ?? match[4] ?? '');
}

/** The tag with other source in place of one attribute and the space before it. */
export function replaceAttribute(tag: string, name: string, replacement: string): string {
  const match = findAttribute(tag, name);
  return match ? tag.slice(0, match.index) + replacement + tag.slice(match.index + match[0].length) : tag;
}
