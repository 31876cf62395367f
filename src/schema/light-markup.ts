/** The syntax of the links and light formatting in titles and descriptions, and their plain text. */

const TAGS = 'a|b|strong|i|em|u|code|sub|sup|small|br|p|ul|ol|li';

export const MARKUP_TOKEN = new RegExp(
  [
    // A known HTML tag, with any attributes.
    `<(?<closing>/?)(?<tag>${TAGS})(?<attributes>(?:\\s+[\\w-]+\\s*=\\s*(?:"[^"<]*"|'[^'<]*'|[^\\s"'<>]+))*)\\s*/?>`,
    // Markdown's [label](target), **strong** and `code`. The stars of "m**2 s**-1" are powers.
    '\\[(?<label>[^[\\]\\n]{1,200})\\]\\((?<target>[^\\s()]{1,2000})\\)',
    '(?<!\\w)\\*\\*(?<strong>[^*\\n]{1,500})\\*\\*',
    '`(?<code>[^`\\n]{1,500})`',
    // A bare URL, without the punctuation that follows it.
    '(?<address>https?://[^\\s<>"]*[^\\s<>".,;:!?)\\]\'])',
  ].join('|'),
  'gi',
);

/** The rest of HTML 4's are added when a schema that uses one is loaded. */
export const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' }));

/** An entity by its name, or by a number that is too short to be past the last character. */
const ENTITY = /&(?:(\w+)|#(\d{1,6}|x[\da-f]{1,5}));/gi;
/** A closing tag or a line break. Without either, a title such as "The <b> element" only mentions a tag. */
const USED_TAG = /<\/|<br/i;
const MAY_HAVE_MARKUP = /[<&[*`]/;
const BLOCK_TAG = /^(br|p|li)$/i;

export function decodeEntities(text: string): string {
  return text.replace(ENTITY, (entity, name: string, number?: string) =>
    number ? String.fromCodePoint(Number(`0${number}`)) : (ENTITIES.get(name) ?? entity),
  );
}

/** A title as it reads where there is no formatting: in errors, buttons and the names for screen readers. */
export function plainTitle(title: string): string {
  if (!MAY_HAVE_MARKUP.test(title)) return title;
  const usesTags = USED_TAG.test(title);
  const text = title.replace(MARKUP_TOKEN, (token, ...rest) => {
    const { tag, label, strong, code } = rest.at(-1) as Record<string, string | undefined>;
    if (tag && usesTags) return BLOCK_TAG.test(tag) ? ' ' : '';
    return label ?? strong ?? code ?? token;
  });
  return decodeEntities(text === title ? title : text.replace(/ +/g, ' ').trim()) || title;
}
