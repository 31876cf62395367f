const TOKEN =
  /\(\?<?[=!]|\(\?(?::|<\w+>)|\[(?:\\.|[^\]\\])*\]|\\[pPu]\{[^}]*\}|\\u\w{4}|\\x\w\w|\\.|\{\d+(?:,\d*)?\}\??|[*+?]\??|./gsu;
const CANDIDATES = [...'1Aa-_ .:/+#@,é'];
const LONGEST_EXAMPLE = 40;

/** A run of characters that a class such as `\d` accepts: `123` reads better than `111`. */
function runOf(characterClass: string): (length: number) => string {
  const accepts = new RegExp(`^${characterClass}$`, 'u');
  const preferred =
    characterClass === '.' || /^\\[wS]|^\[\^|a-z/.test(characterClass) ? ['a', ...CANDIDATES] : CANDIDATES;
  const first = [...preferred, ...characterClass].find((character) => accepts.test(character)) ?? '';
  const next = (offset: number): string => String.fromCodePoint((first.codePointAt(0) ?? 0) + (offset % 9));
  return (length) =>
    Array.from({ length }, (_, offset) => (/\w/.test(first) && accepts.test(next(offset)) ? next(offset) : first)).join(
      '',
    );
}

function repeats(quantifier: string | undefined, isGroup: boolean): number | undefined {
  if (!quantifier || !/^[*+?{]/.test(quantifier)) return undefined;
  if (quantifier.startsWith('{')) return Math.min(Number.parseInt(quantifier.slice(1), 10), LONGEST_EXAMPLE + 1);
  if (quantifier.startsWith('+')) return isGroup ? 1 : 3;
  return quantifier.startsWith('*') && !isGroup ? 2 : 0;
}

/** Takes the tokens up to the group's end, and gives a text for its first alternative. */
function sample(tokens: string[]): string {
  let text = '';
  let isFirstAlternative = true;
  for (let token = tokens.shift(); token !== undefined && token !== ')'; token = tokens.shift()) {
    if (token === '|') isFirstAlternative = false;
    const group = token.startsWith('(') ? sample(tokens) : undefined;
    const count = repeats(tokens[0], group !== undefined);
    if (count !== undefined) tokens.shift();
    if (!isFirstAlternative || text.length > LONGEST_EXAMPLE || /^([$^]|\\[bB]|\(\?<?[=!])$/.test(token)) continue;
    text += group === undefined ? runOf(token)(count ?? 1) : group.repeat(count ?? 1);
  }
  return text;
}

/** A short text that a pattern accepts, to show in its place. Lookarounds and back references give none. */
export function exampleOfPattern(pattern: string): string | undefined {
  if (pattern.length > 500 || /\(\?<?[=!]|\\[1-9k]/.test(pattern)) return undefined;
  try {
    const text = sample(pattern.match(TOKEN) ?? []);
    return text.trim() && text.length <= LONGEST_EXAMPLE ? text : undefined;
  } catch {
    return undefined;
  }
}
