/** The ways in which people write a number, turned into JSON's. */

export type DecimalSign = '.' | ',';

/** Direction marks and zero-width spaces, which come along when a number is copied. */
const INVISIBLE = /[\p{Bidi_Control}\u200b]/gu;
const FULL_WIDTH = /[\uff01-\uff5e]/g;
const DIGIT = /\p{Nd}/u;
const OTHER_DIGITS = /(?![0-9])\p{Nd}/gu;

/** Other scripts' signs, and the sign that each stands for. Tabs and line breaks are not among the spaces. */
const SIGNS: [RegExp, string][] = [
  [/\p{Zs}/gu, ' '],
  [/[\u2010-\u2013\u2212]/g, '-'],
  [/[\u2019\u066c]/g, "'"],
  [/\u060c/g, ','],
  [/\u3002/g, '.'],
];

/** Sign, whole part, fraction and exponent. The Arabic decimal sign U+066B means nothing else, so both take it. */
const PARTS: Record<DecimalSign, RegExp> = {
  '.': /^([+-]?)([\d,' ]*)(?:[.\u066b](\d*))?(e[+-]?\d+)?$/i,
  ',': /^([+-]?)([\d.' ]*)(?:[,\u066b](\d*))?(e[+-]?\d+)?$/i,
};

/** No separators, or one kind of them: in threes (1,234,567), or in twos before the last three as in India (12,34,567). */
const WHOLE_PART = /^(?:\d*|[1-9]\d{0,2}(\D)\d{3}(?:\1\d{3})*|[1-9]\d?([,'])(?:\d\d\2)+\d{3})$/;

/** Unicode keeps each script's digits together, from zero to nine. Some such sets follow one another directly. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}

/** Unicode's compatibility form is not used for the whole text, because it would turn 10² into 102. */
function inAscii(typed: string): string {
  let text = typed
    .replace(INVISIBLE, '')
    .trim()
    .replace(FULL_WIDTH, (wide) => wide.normalize('NFKC'))
    .replace(OTHER_DIGITS, asciiDigit);
  for (const [signs, ascii] of SIGNS) text = text.replace(signs, ascii);
  return text;
}

function asJson(text: string, decimalSign: DecimalSign): string | undefined {
  const [, sign, whole = '', fraction = '', exponent = ''] = PARTS[decimalSign].exec(text) ?? [];
  const hasDigits = whole !== '' || fraction !== '';
  if (!hasDigits || !WHOLE_PART.test(whole)) return undefined;
  // In 1.234e5 the separator is a decimal sign in any language.
  const isMantissa = exponent !== '' && /^\d+[.,]\d+e/i.test(text.slice(sign?.length)) && fraction === '';
  if (isMantissa) return undefined;
  const wholeDigits = whole.replace(/\D/g, '').replace(/^0+/, '') || '0';
  return (sign === '-' ? '-' : '') + wholeDigits + (fraction ? `.${fraction}` : '') + exponent;
}

/**
 * The text as a JSON number, for each sign that may be its decimal sign. Both readings are the same for `12`, only one
 * exists for `1,5`, and they differ for `1,234`.
 */
export function readingsOf(typed: string): Record<DecimalSign, string | undefined> {
  const text = inAscii(typed);
  return { '.': asJson(text, '.'), ',': asJson(text, ',') };
}
