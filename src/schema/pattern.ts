const KEPT_ESCAPES =
  /^\\(?:[dDwWsSbBfnrtv0-9$()*+./?[\\\]^{|}]|[pPu]\{[^}]*\}|u[\dA-Fa-f]{4}|x[\dA-Fa-f]{2}|c[A-Za-z]|k<)/;
const TOKENS =
  /\\[pPu]\{[^}]*\}|\\u[\dA-Fa-f]{4}|\\x[\dA-Fa-f]{2}|\\c[A-Za-z]|\\k<|\\[^]|\{\d+(?:,\d*)?\}|\(\?P<|[^]/gu;
const CLASS_ESCAPE = /^\\[dDwWsSpP]/;

function compiles(source: string): boolean {
  try {
    return Boolean(new RegExp(source, 'u'));
  } catch {
    return false;
  }
}

/** Mends what other regex dialects allow and Unicode mode does not: needless escapes, lone braces, `[\w-.]`. */
function forUnicodeMode(source: string): string {
  let inClass = false;
  const tokens = source.match(TOKENS) ?? [];
  const mend = (token: string, index: number): string => {
    if (token.startsWith('\\') && token.length > 1) {
      if (KEPT_ESCAPES.test(token) || (inClass && token === '\\-')) return token;
      if (!inClass && /^\\[AZz]$/.test(token)) return token === '\\A' ? '^' : '$';
      return token.slice(1);
    }
    if (inClass) {
      inClass = token !== ']';
      return token === '-' && [tokens[index - 1], tokens[index + 1]].some((near) => CLASS_ESCAPE.test(near ?? ''))
        ? '\\-'
        : token;
    }
    inClass = token === '[';
    if (token === '(?P<') return '(?<';
    return /^[{}\]]$/.test(token) ? `\\${token}` : token;
  };
  return tokens.map(mend).join('');
}

/** A pattern's source as it compiles with the `u` flag, or nothing if it is no regular expression. */
export function unicodePattern(source: string): string | undefined {
  if (compiles(source)) return source;
  const mended = forUnicodeMode(source);
  return compiles(mended) ? mended : undefined;
}
