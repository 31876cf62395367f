/** The escapes that Unicode mode accepts. */
const KEPT_ESCAPES =
  /^\\(?:[dDwWsSbBfnrtv0-9$()*+./?[\\\]^{|}]|[pPu]\{[^}]*\}|u[\dA-Fa-f]{4}|x[\dA-Fa-f]{2}|c[A-Za-z]|k<)/;
/** Splits a pattern into escapes, counts such as `{2,5}`, Python's `(?P<`, and single characters. */
const TOKENS =
  /\\[pPu]\{[^}]*\}|\\u[\dA-Fa-f]{4}|\\x[\dA-Fa-f]{2}|\\c[A-Za-z]|\\k<|\\[^]|\{\d+(?:,\d*)?\}|\(\?P<|[^]/gu;
/** An escape that stands for many characters, such as `\w`. It cannot be the end of a range. */
const CLASS_ESCAPE = /^\\[dDwWsSpP]/;

function compiles(source: string): boolean {
  try {
    return Boolean(new RegExp(source, 'u'));
  } catch {
    return false;
  }
}

/** How other dialects write the start and the end of the text. */
const TEXT_ANCHORS = new Map([
  ['\\A', '^'],
  ['\\Z', '$'],
  ['\\z', '$'],
]);

function fixEscape(token: string, inClass: boolean): string {
  if (KEPT_ESCAPES.test(token)) return token;
  const character = token.slice(1);
  if (inClass) return character === '-' ? token : character;
  return TEXT_ANCHORS.get(token) ?? character;
}

function fixOutsideClass(token: string): string {
  if (token === '(?P<') return '(?<';
  const isLoneBracket = ['{', '}', ']'].includes(token);
  return isLoneBracket ? `\\${token}` : token;
}

/** Fixes what other regex dialects allow and Unicode mode does not: needless escapes, lone braces, `[\w-.]`. */
function forUnicodeMode(source: string): string {
  const tokens = source.match(TOKENS) ?? [];
  const isClassEscape = (index: number): boolean => CLASS_ESCAPE.test(tokens[index] ?? '');
  let inClass = false;
  let fixed = '';
  for (const [index, token] of tokens.entries()) {
    const isEscape = token.startsWith('\\') && token.length > 1;
    if (isEscape) {
      fixed += fixEscape(token, inClass);
    } else if (inClass) {
      const isLiteralHyphen = token === '-' && (isClassEscape(index - 1) || isClassEscape(index + 1));
      fixed += isLiteralHyphen ? '\\-' : token;
      inClass = token !== ']';
    } else {
      fixed += fixOutsideClass(token);
      inClass = token === '[';
    }
  }
  return fixed;
}

/** A pattern's source as it compiles with the `u` flag, or nothing if it is no regular expression. */
export function unicodePattern(source: string): string | undefined {
  if (compiles(source)) return source;
  const fixed = forUnicodeMode(source);
  return compiles(fixed) ? fixed : undefined;
}
