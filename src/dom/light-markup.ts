/**
 * Links and light formatting in a description. No HTML parser sees the text: known tags become new elements with no
 * attributes, and all else, `depth<limit` included, stays text.
 */
import { make } from './elements.js';

const TAGS = 'a|b|strong|i|em|u|code|sub|sup|small|br|p|ul|ol|li';
const TOKEN = new RegExp(
  [
    `<(?<closing>/?)(?<tag>${TAGS})(?<attributes>(?:\\s+[\\w-]+\\s*=\\s*(?:"[^"<]*"|'[^'<]*'|[^\\s"'<>]+))*)\\s*/?>`,
    '\\[(?<label>[^[\\]\\n]{1,200})\\]\\((?<target>[^\\s()]{1,2000})\\)',
    '\\*\\*(?<strong>[^*\\n]{1,500})\\*\\*',
    '`(?<code>[^`\\n]{1,500})`',
    '(?<address>https?://[^\\s<>"]*[^\\s<>".,;:!?)\\]\'])',
  ].join('|'),
  'gi',
);
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'", nbsp: '\u00a0' };
const MAX_NESTING = 20;

const decoded = (text: string): string =>
  text.replace(/&(amp|lt|gt|quot|#39|nbsp);/g, (_, name: string) => ENTITIES[name] as string);

/** A link that opens beside the form. Any other kind of address, such as `javascript:`, gives plain text. */
export function safeLink(address: string, text = ''): HTMLElement {
  let url: URL;
  try {
    url = new URL(address, document.baseURI);
  } catch {
    return make('span', '', text);
  }
  if (!address || !/^(https?|mailto):$/.test(url.protocol)) return make('span', '', text);
  return Object.assign(make('a', '', text), { href: url.href, target: '_blank', rel: 'noopener noreferrer' });
}

export function appendLightMarkup(target: HTMLElement, text: string): void {
  const open: [tag: string, element: HTMLElement][] = [['', target]];
  const append = (node: Node | string): void => void (node && open.at(-1)?.[1].append(node));
  let end = 0;
  for (const match of text.matchAll(TOKEN)) {
    append(decoded(text.slice(end, match.index)));
    end = match.index + match[0].length;
    const { closing, attributes = '', label, target: href = '', strong, code, address = '' } = match.groups ?? {};
    const tag = match.groups?.tag?.toLowerCase();
    if (!tag) {
      const isInLink = open.some(([name]) => name === 'a');
      if (strong ?? code) append(make(strong ? 'strong' : 'code', '', strong ?? code));
      else append(isInLink ? match[0] : safeLink(label ? href : decoded(address), label ?? decoded(address)));
    } else if (closing) {
      const depth = open.findLastIndex(([name]) => name === tag);
      if (depth > 0) open.length = depth;
    } else if (open.length < MAX_NESTING) {
      const [, , quoted, bare] = /\shref\s*=\s*(?:(["'])(.*?)\1|(\S+))/i.exec(attributes) ?? [];
      const element = tag === 'a' ? safeLink(decoded(quoted ?? bare ?? '')) : make(tag as 'b');
      append(element);
      if (tag !== 'br') open.push([tag, element]);
    }
  }
  append(decoded(text.slice(end)));
}
