/** Writes an ECMAScript pattern in RE2's syntax, with the same meaning. */
import type { AST } from '@eslint-community/regexpp';

/** RE2 refuses a count above this, also as the product of nested counts. */
const MOST_REPEATS = 1000;
/** The most characters and classes that a pattern may have once its counts are written out. */
const LARGEST_SIZE = 200_000;
const LAST_CODE_POINT = 0x10ffff;
const FIRST_ASTRAL = 0x10000;
const EVERY_CHARACTER = '\\x{0}-\\x{10ffff}';

export interface Translation {
  source: string;
  /** The number of characters and classes, with counts written out. */
  size: number;
  /** The largest product of nested counts. */
  repeats: number;
}

const escape = (code: number): string => `\\x{${code.toString(16)}}`;
const single = (source: string): Translation => ({ source, size: 1, repeats: 1 });

const rangesBySet = new Map<string, string>();

/** The members of `.`, `\s`, `\p{…}` and the like. RE2's own differ, so the built-in engine is asked for them. */
function rangesOfSet({ raw, kind }: AST.CharacterSet): string {
  let ranges = rangesBySet.get(raw);
  if (ranges !== undefined) return ranges;
  const accepts = new RegExp(raw, 'u');
  // Only a Unicode property tells astral characters apart.
  const last = kind === 'property' ? LAST_CODE_POINT : FIRST_ASTRAL;
  let start: number | undefined;
  ranges = '';
  for (let code = 0; code <= last; code++) {
    if (accepts.test(String.fromCodePoint(code))) {
      start ??= code;
    } else if (start !== undefined) {
      ranges += `${escape(start)}-${escape(code - 1)}`;
      start = undefined;
    }
  }
  if (start !== undefined) ranges += `${escape(start)}-${escape(LAST_CODE_POINT)}`;
  rangesBySet.set(raw, ranges);
  return ranges;
}

function rangesOf(member: AST.CharacterClassElement): string {
  if (member.type === 'Character') return escape(member.value);
  if (member.type === 'CharacterClassRange') return `${escape(member.min.value)}-${escape(member.max.value)}`;
  return rangesOfSet(member as AST.CharacterSet);
}

function characterClass(ranges: string, isNegated: boolean): Translation {
  // RE2 has no way to write `[]` or `[^]`.
  if (!ranges) return characterClass(EVERY_CHARACTER, !isNegated);
  return single(`[${isNegated ? '^' : ''}${ranges}]`);
}

function join(parts: Translation[], separator: string): Translation {
  return {
    source: `(?:${parts.map(({ source }) => source).join(separator)})`,
    size: parts.reduce((sum, { size }) => sum + size, 1),
    repeats: parts.reduce((most, { repeats }) => Math.max(most, repeats), 1),
  };
}

/** A count that is too large for RE2 is written as several in a row. */
function translateQuantifier({ element, min, max }: AST.Quantifier): Translation {
  const inner = translateElement(element);
  const counted = max === Infinity ? min : max;
  const size = inner.size * (counted + 1);
  if (size > LARGEST_SIZE) throw new RangeError('The pattern is too large.');
  const step = Math.floor(MOST_REPEATS / inner.repeats);
  if (max === Infinity && min <= 1) return { ...inner, source: `(?:${inner.source}${min ? '+' : '*'})` };
  let source = '';
  for (let done = 0; done < counted; done += step) {
    const most = Math.min(step, counted - done);
    const least = Math.max(0, Math.min(most, min - done));
    source += `${inner.source}{${least},${most}}`;
  }
  if (max === Infinity) source += `${inner.source}*`;
  return { source: `(?:${source})`, size, repeats: inner.repeats * Math.max(1, Math.min(step, counted)) };
}

function translateElement(element: AST.Element): Translation {
  switch (element.type) {
    case 'Character':
      return single(escape(element.value));
    case 'CharacterSet':
      return characterClass(rangesOfSet(element), false);
    case 'CharacterClass':
      return characterClass(element.elements.map(rangesOf).join(''), element.negate);
    case 'Quantifier':
      return translateQuantifier(element);
    case 'Group':
    case 'CapturingGroup':
      if (element.type === 'Group' && element.modifiers) break;
      return translateAlternatives(element.alternatives);
    case 'Assertion':
      // `^`, `$`, `\b` and `\B` mean the same in both.
      if (!('alternatives' in element)) return single(element.raw);
  }
  throw new SyntaxError(`RE2 cannot run ${element.raw}.`);
}

/** Throws for what RE2 cannot run: lookarounds, back references, flags, and counts that are too large. */
export function translateAlternatives(alternatives: { elements: AST.Element[] }[]): Translation {
  const whole = join(
    alternatives.map(({ elements }) => join(elements.map(translateElement), '')),
    '|',
  );
  if (whole.size > LARGEST_SIZE) throw new RangeError('The pattern is too large.');
  return whole;
}
