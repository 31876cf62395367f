/**
 * An upper bound on the work of a backtracking engine: the ways through the pattern, times the length of one.
 * A choice that the next character decides is one way, since its other options fail at once.
 */
import {
  BACK_REFERENCE,
  END_OF_PATTERN,
  END_OF_TEXT,
  firstOf,
  isOptional,
  LOOKAROUND,
  type CharacterMask,
  type Term,
} from './syntax.js';

interface Cost {
  ways: number;
  /** The most characters on one way. */
  length: number;
  /** The steps that lookarounds and back references add to one way. */
  extra: number;
}

function stepsOf({ ways, length, extra }: Cost, textLength: number): number {
  return ways * (1 + Math.min(length, textLength) + extra);
}

function costOfTurn({ token, alternatives }: Term, follows: CharacterMask, textLength: number): Cost {
  if (!alternatives) return { ways: 1, length: 1, extra: BACK_REFERENCE.test(token) ? textLength : 0 };
  if (!LOOKAROUND.test(token)) return costOfChoice(alternatives, follows, textLength);
  // Unlike the pattern's own end, the end of a lookaround can be reached many times, so its last loop counts.
  const inner = costOfChoice(alternatives, END_OF_PATTERN | END_OF_TEXT, textLength);
  return { ways: 1, length: 1, extra: stepsOf(inner, textLength) };
}

function alphabetOf({ first, alternatives = [] }: Term): CharacterMask {
  return alternatives.flat().reduce((all, term) => all | alphabetOf(term), first);
}

/**
 * How many of a loop's characters the terms after it can take over. If the loop stops further than that from the end
 * of its run, those terms soon fail: in `^[a-z.]+\.[a-z]{2,5}$` only the last six characters are in doubt.
 */
function reachInto(loop: Term, later: Term[], follows: CharacterMask): number {
  const alphabet = alphabetOf(loop);
  let reach = 0;
  for (const term of later) {
    const overlaps = (term.first & alphabet) !== 0n;
    if (!overlaps && !isOptional(term)) return reach;
    const isOneCharacter = !term.alternatives && !BACK_REFERENCE.test(term.token);
    if (overlaps) reach += isOneCharacter ? term.max : Infinity;
  }
  return follows & alphabet ? Infinity : reach;
}

function costOfTerm(term: Term, follows: CharacterMask, textLength: number, reach: number): Cost {
  const { first, min, max } = term;
  const turn = costOfTurn(term, max > 1 ? first | follows : follows, textLength);
  // Once the last character of a pattern has had its required turns, the match cannot fail.
  const endsMatch = follows === END_OF_PATTERN && !term.alternatives;
  const turns = endsMatch ? min : Math.min(max, min + textLength);
  const mayBeEmpty = term.isNullable || (first & END_OF_TEXT) !== 0n;
  const mayStopEarly = mayBeEmpty || (first & follows) !== 0n;
  const stopsThatMatter = mayBeEmpty ? Infinity : reach + 2;
  const stops = mayStopEarly ? Math.min(turns - min + 1, stopsThatMatter) : 1;
  const emptyTurns = mayBeEmpty ? Math.max(min, 1) : 1;
  return { ways: turn.ways ** turns * stops * emptyTurns, length: turn.length * turns, extra: turn.extra * turns };
}

function costOfSequence(terms: Term[], follows: CharacterMask, textLength: number): Cost {
  const total = { ways: 1, length: 0, extra: 0 };
  let next = follows;
  for (const [index, term] of [...terms.entries()].reverse()) {
    const isLoop = term.max > term.min + 1;
    const reach = isLoop ? reachInto(term, terms.slice(index + 1), follows) : Infinity;
    const { ways, length, extra } = costOfTerm(term, next, textLength, reach);
    total.ways *= ways;
    total.length += length;
    total.extra += extra;
    next = firstOf([term], next);
  }
  return total;
}

function costOfChoice(alternatives: Term[][], follows: CharacterMask, textLength: number): Cost {
  const total = { ways: 0, length: 0, extra: 0 };
  let earlier = 0n;
  for (const terms of alternatives) {
    const { ways, length, extra } = costOfSequence(terms, follows, textLength);
    const first = firstOf(terms, follows);
    const overlaps = (first & earlier) !== 0n;
    total.ways = overlaps ? total.ways + ways : Math.max(total.ways, ways);
    total.length = Math.max(total.length, length);
    total.extra += extra;
    earlier |= first;
  }
  return total;
}

/** Whether each alternative starts with `^`, by itself or in a plain group. */
function isAnchored(alternatives: Term[][]): boolean {
  return alternatives.every(([term]) => {
    const isPlainGroup = term?.min && ['(', '(?:'].includes(term.token);
    return isPlainGroup ? isAnchored(term.alternatives as Term[][]) : term?.token === '^';
  });
}

/** The most steps that any text of this length can take, but for a factor of the pattern's size. */
export function worstCaseSteps(alternatives: Term[][], textLength: number): number {
  const starts = isAnchored(alternatives) ? 1 : textLength + 1;
  return starts * stepsOf(costOfChoice(alternatives, END_OF_PATTERN, textLength), textLength);
}
