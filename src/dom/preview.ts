import createPurifier from 'dompurify';
import { Marked } from 'marked';
import { appendLightMarkup, safeLink } from './light-markup.js';

/** Nothing that fetches, styles or submits. */
const ALLOWED_TAGS =
  'a b strong i em u s del code pre blockquote p br hr ul ol li h1 h2 h3 h4 h5 h6 sub sup table thead tbody tr th td dl dt dd div span'.split(
    ' ',
  );

const BBCODE_TAGS: Record<string, string> = {
  b: 'b',
  i: 'i',
  u: 'u',
  s: 's',
  sub: 'sub',
  sup: 'sup',
  code: 'pre',
  quote: 'blockquote',
  list: 'ul',
  ul: 'ul',
  ol: 'ol',
  li: 'li',
  '*': 'li',
};

/** The name of a `style` attribute, and that of a `<style>` tag. */
const STYLE_ATTRIBUTE = /(?<=<[a-z][^<>]{0,500}\s)style(?=\s*=)/gi;
const STYLE_TAG = /(?<=<\/?)style(?=[\s>])/gi;

/** A tag that light markup would show as text. */
const OTHER_TAG = /<\/?(?!(?:a|b|strong|i|em|u|code|su[bp]|br|p|[uo]l|li)\b)[a-z][^<>]*>/gi;

// An instance of our own, so that the hooks and settings of a page's DOMPurify play no part.
const purifier = createPurifier(window);
const markdown = new Marked({ async: false });

function fromBbcode(source: string): string {
  return source
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/\[url\]([^[]+)/gi, '<a href="$1">$1')
    .replace(/\[url=([^[\]]+)\]/gi, '<a href="$1">')
    .replace(/\[\/url\]/gi, '</a>')
    .replace(
      /\[(\/?)(b|i|u|s|su[bp]|code|quote|list|[uo]l|li|\*)\]/gi,
      (_, closing: string, tag: string) => `<${closing}${BBCODE_TAGS[tag.toLowerCase()]}>`,
    )
    .replace(/\r?\n(?!<li>|<\/[uo]l>)/g, '<br>');
}

function toHtml(source: string, format: string): string {
  if (format === 'markdown') return markdown.parse(source) as string;
  return format === 'bbcode' ? fromBbcode(source) : source;
}

/** Where Trusted Types forbid the purifier's parser: the text with its light formatting, and other blocks as paragraphs. */
function withoutParser(html: string): DocumentFragment {
  const holder = document.createElement('div');
  const light = html
    .replace(/<h[1-6]\b[^<>]*>/gi, '<p><b>')
    .replace(/<(\/?)(?:h[1-6]|div|pre|tr)\b[^<>]*>/gi, '<$1p>')
    .replace(OTHER_TAG, '');
  appendLightMarkup(holder, light);
  const fragment = new DocumentFragment();
  fragment.append(...holder.childNodes);
  return fragment;
}

/** Markdown, BBCode or HTML as sanitized nodes. */
export function previewOf(source: string, format: string): DocumentFragment {
  // The purifier would drop styles too, but a strict Content Security Policy reports them as soon as they are parsed.
  const unstyled = toHtml(source, format).replace(STYLE_ATTRIBUTE, 'x').replace(STYLE_TAG, 'template');
  const fragment =
    purifier.sanitize(unstyled, {
      ALLOWED_TAGS,
      ALLOWED_ATTR: ['href'],
      ALLOW_DATA_ATTR: false,
      ALLOW_ARIA_ATTR: false,
      RETURN_DOM_FRAGMENT: true,
    }) ?? withoutParser(unstyled);
  for (const link of fragment.querySelectorAll('a')) {
    const safe = safeLink(link.getAttribute('href') ?? '');
    safe.append(...link.childNodes);
    link.replaceWith(safe);
  }
  return fragment;
}
