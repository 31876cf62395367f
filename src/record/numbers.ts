import { approximate, type ExactValue } from '../source/exact-value.js';

const PLAIN = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

const commaIsDecimalIn = new Map<string, boolean>();

function commaIsDecimal(language: string): boolean {
  if (!commaIsDecimalIn.has(language)) {
    try {
      commaIsDecimalIn.set(language, new Intl.NumberFormat(language).format(1.5).includes(','));
    } catch {
      commaIsDecimalIn.set(language, false);
    }
  }
  return commaIsDecimalIn.get(language) as boolean;
}

/** Takes out the separators of thousands, and makes the decimal sign a point. */
function withPoint(text: string, language: string): string {
  const grouped = /^([+-]?[1-9]\d{0,2}([,.' ])\d{3}(?:\2\d{3})*)(?:([,.])(\d*))?(e.*)?$/i.exec(text);
  if (grouped) {
    const [, whole = '', separator = '', decimalSign, fraction = '', exponent = ''] = grouped;
    const groups = whole.split(separator);
    // With a single separator, only the page's language can tell 1,234 from 1.234. A single point is always decimal.
    const isDecimal =
      groups.length === 2 && !decimalSign && (separator === '.' || (separator === ',' && commaIsDecimal(language)));
    if (!isDecimal && decimalSign !== separator) return `${groups.join('')}.${fraction}${exponent}`;
  }
  return text.replace(',', '.');
}

/** Sign, significant digits and power of ten: equal for two spellings of the same number. */
function magnitude(text: string): string {
  const [, sign, whole = '', fraction = '', exponent = '0'] = PLAIN.exec(text) ?? [];
  const digits = (whole + fraction).replace(/^0+/, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return end
    ? `${sign === '-' ? '-' : ''}${digits.slice(0, end)}e${Number(exponent) - fraction.length + digits.length - end}`
    : '0';
}

/** Whether JavaScript holds a JSON number without rounding it. */
export function isExact(digits: string): boolean {
  return magnitude(String(approximate(digits))) === magnitude(digits);
}

/** A number as a person typed it; nothing if the text is no number. One that JavaScript would round keeps its digits. */
export function readNumber(typed: string, language: string): ExactValue | undefined {
  const text = withPoint(
    typed
      .normalize('NFC')
      .trim()
      .replace(/[\uff0b-\uff19]/g, (wide) => wide.normalize('NFKC'))
      .replace(/\s/g, ' ')
      .replace('’', "'")
      .replaceAll('\u2212', '-'),
    language,
  );
  const [, sign, whole = '', fraction = '', exponent] = PLAIN.exec(text) ?? [];
  if (!whole && !fraction) return undefined;
  const digits = `${sign === '-' ? '-' : ''}${whole.replace(/^0+/, '') || '0'}${fraction && `.${fraction}`}${exponent ? `e${exponent}` : ''}`;
  const value = approximate(digits) || 0;
  return isExact(digits) ? { value } : { value, digits };
}
