/** Finds the patterns on which a backtracking engine runs away, from the ambiguity of their automaton. */
import type { AST } from '@eslint-community/regexpp';
import { statesOf, type State } from './position-automaton.js';

const STEPS_PER_PATTERN = 300_000;
const STEPS_PER_FILE = 10_000_000;
/** With this many loops in a row that can share one text, the time grows with its length to that power. */
const MOST_RIVAL_LOOPS = 4;

/** Two classes are compared on ASCII, on a sample of other scripts, and on the characters that they name. */
const COMMON_CHARACTERS = [
  ...Array.from({ length: 128 }, (_, code) => String.fromCharCode(code)),
  ...'\u00a0éÉжЖ٣中😀',
];

function namedCharacters(element: AST.Node): string[] {
  if (element.type === 'Character') return [String.fromCodePoint(element.value)];
  if (element.type === 'CharacterClassRange') return [element.min, element.max].flatMap(namedCharacters);
  return element.type === 'CharacterClass' ? element.elements.flatMap(namedCharacters) : [];
}

/** One pattern's search. It stops finding anything once its steps are used up. */
class AmbiguitySearch {
  steps = 0;
  readonly #overlaps = new Map<string, boolean>();

  constructor(private readonly states: State[]) {}

  isSlow(): boolean {
    // A match that has reached an accepting state is never taken back.
    const looping = this.states.filter((state) => !state.accepts && this.#reachable(state).has(state));
    return looping.some((state) => this.#returnsInTwoWays(state)) || this.#hasManyRivals(looping);
  }

  #hasSteps(): boolean {
    this.steps += 1;
    return this.steps < STEPS_PER_PATTERN;
  }

  /** Whether some character matches both states. */
  #overlap({ element: one }: State, { element: other }: State): boolean {
    if (one.raw === other.raw) return true;
    const key = `(?=${one.raw})${other.raw}`;
    let overlaps = this.#overlaps.get(key);
    if (overlaps === undefined) {
      const both = new RegExp(key, 'u');
      const candidates = [...namedCharacters(one), ...namedCharacters(other), ...COMMON_CHARACTERS];
      overlaps = candidates.some((character) => both.test(character));
      this.steps += candidates.length;
      this.#overlaps.set(key, overlaps);
    }
    return overlaps;
  }

  #reachable(start: State, mayEnter: (state: State) => boolean = () => true): Set<State> {
    const reached = new Set(start.next.filter(mayEnter));
    for (const state of reached) {
      for (const next of state.next) {
        if (this.#hasSteps() && mayEnter(next)) reached.add(next);
      }
    }
    return reached;
  }

  /** Whether one text leads from a state back to it in two ways. Each repeat of that text then doubles the time. */
  #returnsInTwoWays(start: State): boolean {
    const pairs = new Map<string, [State, State, hasSplit: boolean]>([['', [start, start, false]]]);
    for (const [left, right, hasSplit] of pairs.values()) {
      for (const [leftIndex, one] of left.next.entries()) {
        for (const [rightIndex, other] of right.next.entries()) {
          if (!this.#hasSteps()) return false;
          if (one.accepts || other.accepts || !this.#overlap(one, other)) continue;
          const isSplit = hasSplit || leftIndex !== rightIndex;
          if (isSplit && one === start && other === start) return true;
          pairs.set(`${one.id} ${other.id} ${isSplit}`, [one, other, isSplit]);
        }
      }
    }
    return false;
  }

  /** Whether many loops such as `.*` follow each other, and can all share a run of one character. */
  #hasManyRivals(looping: State[]): boolean {
    const loops = looping.filter((state) => state.next.includes(state)).reverse();
    if (loops.length < MOST_RIVAL_LOOPS) return false;
    const characters = new Set([...'a0 ', ...this.states.flatMap(({ element }) => namedCharacters(element))]);
    return [...characters].some((character) => this.#longestChain(loops, character) >= MOST_RIVAL_LOOPS);
  }

  /** The loops are in reverse order, so the chains of those that follow a loop are known when its turn comes. */
  #longestChain(loops: State[], character: string): number {
    const takes = ({ element }: State): boolean => this.#hasSteps() && new RegExp(element.raw, 'u').test(character);
    const chainLengths = new Map<State, number>();
    for (const loop of loops.filter(takes)) {
      const later = [...this.#reachable(loop, takes)].map((state) => chainLengths.get(state) ?? 0);
      chainLengths.set(loop, 1 + Math.max(0, ...later));
    }
    return Math.max(0, ...chainLengths.values());
  }
}

/** Analyses the patterns of one file, within a budget of steps. No pattern is run. */
export class SlowPatternFinder {
  readonly #results = new Map<string, boolean>();
  #steps = 0;

  /** The pattern must compile with the `u` flag. */
  isSlow(source: string): boolean {
    if (!this.#results.has(source) && this.#steps < STEPS_PER_FILE) {
      const states = statesOf(source);
      const search = new AmbiguitySearch(states);
      this.#results.set(source, search.isSlow());
      this.#steps += search.steps + states.length;
    }
    return this.#results.get(source) ?? false;
  }
}
