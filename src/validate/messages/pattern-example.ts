/** Splits a pattern into group openers, character classes, escapes, quantifiers and single characters. */
const TOKEN =
  /\(\?<?[=!]|\(\?(?::|<\w+>)|\[(?:\\.|[^\]\\])*\]|\\[pPu]\{[^}]*\}|\\u\w{4}|\\x\w\w|\\.|\{\d+(?:,\d*)?\}\??|[*+?]\??|./gsu;
const QUANTIFIER = /^[*+?{]/;
/** Anchors and word boundaries, which match no character. */
const ZERO_WIDTH = /^([$^]|\\[bB])$/;
const LOOKAROUND_OR_BACK_REFERENCE = /\(\?<?[=!]|\\[1-9k]/;
/** A class that is best shown by letters: `.`, `\w`, `\S`, a negated one, or one with `a-z`. */
const MEANT_FOR_LETTERS = /^\.$|^\\[wS]|^\[\^|a-z/;

/** The characters to try for a class, in order of preference. */
const CANDIDATES = [...'1Aa-_ .:/+#@,é'];
const LONGEST_EXAMPLE = 40;
const LONGEST_PATTERN = 500;

/** Characters that a class such as `\d` accepts. They count up where they can: `123` reads better than `111`. */
function sampleCharacters(characterClass: string, length: number): string {
  const accepts = new RegExp(`^${characterClass}$`, 'u');
  const preferred = MEANT_FOR_LETTERS.test(characterClass) ? ['a', ...CANDIDATES] : CANDIDATES;
  const first = [...preferred, ...characterClass].find((character) => accepts.test(character)) ?? '';
  if (!/\w/.test(first)) return first.repeat(length);
  let text = '';
  for (let offset = 0; offset < length; offset++) {
    const next = String.fromCharCode(first.charCodeAt(0) + (offset % 9));
    text += accepts.test(next) ? next : first;
  }
  return text;
}

/** Takes the next token if it is a quantifier, and gives the number of repeats to show. */
function takeRepeats(tokens: string[], isGroup: boolean): number {
  const quantifier = tokens[0] ?? '';
  if (!QUANTIFIER.test(quantifier)) return 1;
  tokens.shift();
  if (quantifier.startsWith('{')) {
    const least = Number.parseInt(quantifier.slice(1), 10) || 0;
    return Math.min(least, LONGEST_EXAMPLE + 1);
  }
  if (quantifier.startsWith('+')) return isGroup ? 1 : 3;
  return quantifier.startsWith('*') && !isGroup ? 2 : 0;
}

/** Takes the tokens up to the group's end, and gives a text for its first alternative. */
function sampleGroup(tokens: string[]): string {
  let text = '';
  let isFirstAlternative = true;
  while (tokens.length) {
    const token = tokens.shift() as string;
    if (token === ')') break;
    if (token === '|') isFirstAlternative = false;
    const group = token.startsWith('(') ? sampleGroup(tokens) : undefined;
    const count = takeRepeats(tokens, group !== undefined);
    const addsText = isFirstAlternative && text.length <= LONGEST_EXAMPLE && !ZERO_WIDTH.test(token);
    if (addsText) text += group?.repeat(count) ?? sampleCharacters(token, count);
  }
  return text;
}

/** A short text that a pattern accepts, to show in its place. Lookarounds and back references give none. */
export function exampleOfPattern(pattern: string): string | undefined {
  if (pattern.length > LONGEST_PATTERN || LOOKAROUND_OR_BACK_REFERENCE.test(pattern)) return undefined;
  try {
    const text = sampleGroup(pattern.match(TOKEN) ?? []);
    return text.trim() && text.length <= LONGEST_EXAMPLE ? text : undefined;
  } catch {
    return undefined;
  }
}
