/** The numbers of a place that is kept as one text, such as "42.1 -111.4 41.5 -112". */

/** Holds the position of a number that is still missing, when a later one is given. */
const MISSING = '?';
const WITH_POINT = /[+\u2212-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|\?/gi;
const WITH_COMMA = /[+\u2212-]?\d+(?:,\d+)?|\?/g;
/** Its numbers are not all degrees, or lack their signs. */
const HAS_MINUTES_OR_HEMISPHERE = /[°º'"′″]|\d ?[NSEW](?![a-z\d=:+-])|(?<![a-z])[NSEW] ?\d/i;

interface Token {
  start: number;
  text: string;
}

function tokensBy(pattern: RegExp, text: string): Token[] {
  return [...text.matchAll(pattern)].map((match) => ({ start: match.index, text: match[0] }));
}

/** Nothing if the text is not a row of decimal numbers. A point may have a height as its third. */
function tokensOf(text: string, count: number): Token[] | undefined {
  if (HAS_MINUTES_OR_HEMISPHERE.test(text)) return undefined;
  const withPoint = tokensBy(WITH_POINT, text);
  const withComma = tokensBy(WITH_COMMA, text);
  if (!text.includes('.') && withComma.length === count) return withComma;
  const most = count === 2 ? 3 : count;
  return withPoint.length <= most ? withPoint : undefined;
}

/** The digits of each number in turn, or nothing for one that is missing. Nothing at all if it cannot be read. */
export function numbersInText(text: string, count: number): (string | undefined)[] | undefined {
  const digitsOf = (token: Token): string | undefined =>
    token.text === MISSING ? undefined : token.text.replace(',', '.').replace('\u2212', '-');
  return tokensOf(text, count)?.map(digitsOf);
}

function replaced(text: string, tokens: Token[], changes: ReadonlyMap<number, string | undefined>): string {
  const hasDecimalComma = tokens.some((token) => token.text.includes(','));
  return tokens.reduceRight((result, { start, text: old }, index) => {
    if (!changes.has(index)) return result;
    const digits = changes.get(index) ?? MISSING;
    return (
      result.slice(0, start) + (hasDecimalComma ? digits.replace('.', ',') : digits) + result.slice(start + old.length)
    );
  }, text);
}

/**
 * The text with other numbers at some positions, and all else in it as it was. A text that has too few numbers is
 * written anew, with its own separator or else with `separator`.
 */
export function withNumbers(
  text: string,
  count: number,
  changes: ReadonlyMap<number, string | undefined>,
  separator: string,
): string {
  const tokens = tokensOf(text, count) ?? [];
  const numbers = Array.from({ length: Math.max(count, tokens.length) }, (_, index) =>
    changes.has(index) ? (changes.get(index) ?? MISSING) : (tokens[index]?.text ?? MISSING),
  );
  const given = numbers.findLastIndex((digits) => digits !== MISSING) + 1;
  if (given && tokens.length >= count) return replaced(text, tokens, changes);
  const [first, second] = tokens;
  const between = first && second ? text.slice(first.start + first.text.length, second.start) : '';
  return numbers.slice(0, given).join(between || separator);
}
