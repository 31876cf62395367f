/**
 * Links and light formatting in a description. No HTML parser sees the text: known tags become new elements with no
 * attributes, and all else, `depth<limit` included, stays text.
 */
import { decodeEntities, MARKUP_TOKEN } from '../schema/light-markup.js';
import { make } from './elements.js';

/** An `href` attribute. Its value is group 2 if it is quoted, and group 3 if not. */
const HREF = /\shref\s*=\s*(?:(["'])(.*?)\1|(\S+))/i;
const SAFE_PROTOCOL = /^(https?|mailto):$/;
const MAX_NESTING = 20;

/** A link that opens in a new tab. Any other kind of address, such as `javascript:`, gives plain text. */
export function safeLink(address: string, text = ''): HTMLElement {
  let url: URL;
  try {
    url = new URL(address, document.baseURI);
  } catch {
    return make('span', '', text);
  }
  if (!address || !SAFE_PROTOCOL.test(url.protocol)) return make('span', '', text);
  return Object.assign(make('a', '', text), { href: url.href, target: '_blank', rel: 'noopener noreferrer' });
}

function elementForTag(tag: string, attributes: string): HTMLElement {
  if (tag !== 'a') return make(tag as keyof HTMLElementTagNameMap);
  const [, , quoted, bare] = HREF.exec(attributes) ?? [];
  return safeLink(decodeEntities(quoted ?? bare ?? ''));
}

/** What a Markdown token or a bare URL becomes. Links cannot nest, so inside one a link stays text. */
function nodeForToken(match: RegExpMatchArray, isInLink: boolean): Node | string {
  const { label, target = '', strong, code, address = '' } = match.groups ?? {};
  if (strong) return make('strong', '', decodeEntities(strong));
  if (code) return make('code', '', code);
  if (isInLink) return match[0];
  if (label) return safeLink(target, decodeEntities(label));
  const url = decodeEntities(address);
  return safeLink(url, url);
}

export function appendLightMarkup(target: HTMLElement, text: string): void {
  const open: [tag: string, element: HTMLElement][] = [['', target]];
  const depthOf = (tag: string): number => open.findLastIndex(([name]) => name === tag);
  const append = (node: Node | string): void => {
    if (node) open.at(-1)?.[1].append(node);
  };
  let end = 0;
  for (const match of text.matchAll(MARKUP_TOKEN)) {
    append(decodeEntities(text.slice(end, match.index)));
    end = match.index + match[0].length;
    const { closing, attributes = '' } = match.groups ?? {};
    const tag = match.groups?.tag?.toLowerCase();
    if (!tag) {
      const isInLink = depthOf('a') > 0;
      append(nodeForToken(match, isInLink));
    } else if (closing) {
      // This also closes the tags that were left open inside it.
      const depth = depthOf(tag);
      if (depth > 0) open.length = depth;
    } else if (open.length < MAX_NESTING) {
      const element = elementForTag(tag, attributes);
      append(element);
      if (tag !== 'br') open.push([tag, element]);
    }
  }
  append(decodeEntities(text.slice(end)));
}
