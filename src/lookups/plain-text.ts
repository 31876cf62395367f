/** Publishers' titles and abstracts hold JATS, HTML and MathML. The result is only ever shown or stored as text. */

const BLOCKS = 'p|div|br|li|ul|ol|h[1-6]|tr|table|blockquote|sec|title|list|list-item|abstract';
const INLINES =
  'a|b|i|u|em|strong|sub|sup|span|font|small|tt|code|img|td|th|scp|sc|ovl|italic|bold|underline|monospace|' +
  'ext-link|xref|inline-formula|tex-math|math|mi|mn|mo|mrow|msub|msup|mtext';

/** A tag with one of these names. Other text in angle brackets, such as `List<String>`, is no markup. */
function tagPattern(names: string): RegExp {
  return new RegExp(`</?(?:${names})(?:\\s+[\\w:-]+\\s*=[^<>]*|\\s*/?)>`, 'gi');
}

const BLOCK_TAG = tagPattern(`(?:\\w+:)?(?:${BLOCKS})`);
const INLINE_TAG = tagPattern(`${INLINES}|[a-z]\\w*:[a-z][\\w-]*`);

/** The heading that many abstracts start with, which says nothing in a field of that name. */
const ABSTRACT_HEADING = /^\s*<(?:\w+:)?title>\s*(?:abstract|summary)[.:]?\s*<\/(?:\w+:)?title>/i;

/** Stands for the end of a paragraph while line breaks, which are only layout, become spaces. */
const PARAGRAPH = '\u2029';

const ENTITIES = new Map(
  Object.entries({
    ...{ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ', ndash: '–', mdash: '—', hellip: '…' },
    ...{ lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”', deg: '°', plusmn: '±', times: '×', micro: 'µ', szlig: 'ß' },
  }),
);

/** The combining mark of an entity such as `&eacute;`, by what follows its letter. */
const ACCENTS = new Map(
  Object.entries({ grave: 0x300, acute: 0x301, circ: 0x302, tilde: 0x303, uml: 0x308, ring: 0x30a, cedil: 0x327 }),
);

const LAST_CODE_POINT = 0x10ffff;

function characterOf(name: string): string | undefined {
  if (name.startsWith('#')) {
    const code = Number(name.replace('#', '0'));
    const isSurrogate = code >= 0xd800 && code <= 0xdfff;
    const isCharacter = code > 0 && code <= LAST_CODE_POINT && !isSurrogate;
    return isCharacter ? String.fromCodePoint(code) : undefined;
  }
  const accent = ACCENTS.get(name.slice(1));
  return accent ? (name.charAt(0) + String.fromCodePoint(accent)).normalize() : ENTITIES.get(name);
}

function withoutMarkup(markup: string): string {
  return markup
    .replace(BLOCK_TAG, PARAGRAPH)
    .replace(INLINE_TAG, '')
    .replace(/&(#?\w{1,8});/g, (entity, name: string) => characterOf(name) ?? entity);
}

function paragraphsOf(markup: string): string[] {
  // Twice, as some publishers escape their markup.
  const text = withoutMarkup(withoutMarkup(markup));
  const paragraphs = text.split(PARAGRAPH).map((paragraph) => paragraph.replace(/\s+/g, ' ').trim());
  return paragraphs.filter(Boolean);
}

/** A title or a name, on one line. */
export function plainLine(markup: string | undefined): string | undefined {
  return paragraphsOf(markup ?? '').join(' ') || undefined;
}

/** An abstract, with an empty line between its paragraphs. */
export function plainParagraphs(markup: unknown): string | undefined {
  if (typeof markup !== 'string') return undefined;
  const body = markup.replace(ABSTRACT_HEADING, '').replace(/\n[ \t\r]*\n/g, PARAGRAPH);
  return paragraphsOf(body).join('\n\n') || undefined;
}
