/** Reads just enough of a pattern to estimate its cost. A full parser is too large for every page. */

/** What can come next in a text, as bits: one for each ASCII character, and the three below. */
export type CharacterMask = bigint;
const NON_ASCII = 1n << 128n;
export const END_OF_TEXT = 1n << 129n;
export const END_OF_PATTERN = 1n << 130n;
const ANYTHING = (1n << 131n) - 1n;

/** A character, a class, an assertion or a group, with its quantifier. */
export interface Term {
  token: string;
  /** A group's alternatives. */
  alternatives?: Term[][];
  /** What one turn can start with. An assertion that may pass anywhere counts as anything. */
  first: CharacterMask;
  /** Whether one turn can match no text, with no assertion on its way. */
  isNullable: boolean;
  min: number;
  max: number;
}

/** Splits a pattern into group openers, classes, escapes, quantifiers and single characters. */
const TOKEN =
  /\((?:\?(?:<?[=!]|<[^>]*>|[\w-]*:))?|\[(?:\\.|[^\]\\])*\]|\\(?:[pPu]\{.*?\}|u[dD][89abAB]..\\u[dD][c-fC-F]..|u....|x..|c.|k<.*?>|\d+|.)|(?:\{.*?\}|[*+?])\??|./gsu;
export const LOOKAROUND = /^\(\?<?[=!]/;
export const BACK_REFERENCE = /^\\[1-9k]/;
const BOUNDARY = /^(\^|\$|\\[bB])$/;
/** A dot, a negated or empty class, a wide escape, or a character beyond ASCII. */
const MAY_MATCH_NON_ASCII = /^\.|^\[[\]^]|\\[sSDWpPux]|[^ -~]/;
/** A lookbehind runs backwards, and flags such as `(?i:` change what a character matches. */
const CHANGES_READING = /^\(\?(<[=!]|[\w-]+:)/;

const QUANTIFIERS: Record<string, [number, number]> = { '*': [0, Infinity], '+': [1, Infinity], '?': [0, 1] };

const masks = new Map<string, CharacterMask>();
const MOST_MASKS = 2000;

function maskOf(token: string): CharacterMask {
  let mask = masks.get(token);
  if (mask) return mask;
  const accepts = new RegExp(token, 'u');
  mask = MAY_MATCH_NON_ASCII.test(token) ? NON_ASCII : 0n;
  for (let code = 0; code < 128; code++) {
    if (accepts.test(String.fromCharCode(code))) mask |= 1n << BigInt(code);
  }
  if (masks.size < MOST_MASKS) masks.set(token, mask);
  return mask;
}

export const isOptional = (term: Term): boolean => term.isNullable || term.min === 0;

/** What a text can start with, if it matches the terms and then what `follows`. */
export function firstOf(terms: Term[], follows: CharacterMask): CharacterMask {
  return terms.reduceRight((next, term) => term.first | (isOptional(term) ? next : 0n), follows);
}

function takeQuantifier(tokens: string[]): [min: number, max: number] {
  if (!/^[*+?{]/.test(tokens.at(-1) ?? '')) return [1, 1];
  const token = tokens.pop() as string;
  const [min = 0, max = min] = token
    .slice(1)
    .split(',')
    .map((count) => Number.parseInt(count, 10));
  return QUANTIFIERS[token.charAt(0)] ?? [min, Number.isNaN(max) ? Infinity : max];
}

/** `isOpaque` says that nothing is known about what a character matches. */
function takeTerm(token: string, tokens: string[], isOpaque: boolean): Term {
  const alternatives = token.startsWith('(')
    ? takeAlternatives(tokens, isOpaque || CHANGES_READING.test(token))
    : undefined;
  const [min, max] = takeQuantifier(tokens);
  const term: Term = { token, alternatives, first: ANYTHING, isNullable: false, min, max };
  if (isOpaque || LOOKAROUND.test(token) || BACK_REFERENCE.test(token)) return term;
  if (alternatives) {
    term.first = alternatives.reduce((all, terms) => all | firstOf(terms, 0n), 0n);
    term.isNullable = alternatives.some((terms) => terms.every(isOptional));
  } else if (token === '$') {
    term.first = END_OF_TEXT;
  } else if (!BOUNDARY.test(token)) {
    term.first = maskOf(token);
  }
  return term;
}

/** Takes the tokens up to the end of the group. They are in reverse order. */
function takeAlternatives(tokens: string[], isOpaque: boolean): Term[][] {
  const alternatives: Term[][] = [[]];
  for (let token = tokens.pop(); token && token !== ')'; token = tokens.pop()) {
    if (token === '|') alternatives.push([]);
    else alternatives.at(-1)?.push(takeTerm(token, tokens, isOpaque));
  }
  return alternatives;
}

/** The alternatives of a pattern that compiles with the `u` flag. */
export function parsePattern(source: string): Term[][] {
  return takeAlternatives([...(source.match(TOKEN) ?? [])].reverse(), false);
}
