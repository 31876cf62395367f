/** A pattern as an automaton with one state for each character or class in it (Glushkov's construction). */
import { RegExpParser, type AST } from '@eslint-community/regexpp';

/** A larger count of a group is taken for a loop, since that many turns are enough to run away. */
const MOST_GROUP_COPIES = 10;
const MOST_CHARACTER_COPIES = 64;
const MOST_PARTS = 20_000;

export interface State {
  id: number;
  /** The character or class, as written. */
  element: AST.Element;
  /** A state is listed twice if there are two ways to go there. */
  next: State[];
  /** Whether the match succeeds once it is here, whatever follows. */
  accepts: boolean;
}

interface Fragment {
  first: State[];
  last: State[];
  isNullable: boolean;
}

const EMPTY: Fragment = { first: [], last: [], isNullable: true };
/** No way leads through an assertion or a back reference, as either may be what tells two ways apart. */
const BARRIER: Fragment = { first: [], last: [], isNullable: false };

class Builder {
  readonly states: State[] = [];
  #parts = 0;

  choice(alternatives: AST.Alternative[]): Fragment {
    const options = alternatives.map(({ elements }) => this.#sequence(elements.map((part) => this.#element(part))));
    return {
      first: options.flatMap(({ first }) => first),
      last: options.flatMap(({ last }) => last),
      isNullable: options.some(({ isNullable }) => isNullable),
    };
  }

  #count(parts: number): void {
    this.#parts += parts;
    if (this.#parts > MOST_PARTS) throw new RangeError('The pattern is too large.');
  }

  #link(from: State[], to: State[]): void {
    this.#count(from.length * to.length);
    for (const state of from) state.next.push(...to);
  }

  #sequence(fragments: Fragment[]): Fragment {
    return fragments.reduce((before, after) => {
      this.#link(before.last, after.first);
      return {
        first: before.isNullable ? [...before.first, ...after.first] : before.first,
        last: after.isNullable ? [...before.last, ...after.last] : after.last,
        isNullable: before.isNullable && after.isNullable,
      };
    }, EMPTY);
  }

  #repeat({ element, min, max }: AST.Quantifier): Fragment {
    const mostCopies = 'alternatives' in element ? MOST_GROUP_COPIES : MOST_CHARACTER_COPIES;
    const isLoop = max > mostCopies;
    const count = isLoop ? Math.max(1, Math.min(min, mostCopies)) : max;
    const copies = Array.from({ length: count }, () => this.#element(element));
    const final = copies.at(-1);
    if (isLoop && final) this.#link(final.last, final.first);
    // Each optional turn holds the next, so that a number of turns can be reached in one way only.
    return copies.reduceRight((rest, copy, index) => {
      const turns = this.#sequence([copy, rest]);
      return index < min ? turns : { ...turns, isNullable: true };
    }, EMPTY);
  }

  #element(element: AST.Element): Fragment {
    this.#count(1);
    if (element.type === 'Quantifier') return this.#repeat(element);
    if (element.type === 'Group' || element.type === 'CapturingGroup') return this.choice(element.alternatives);
    if (element.type === 'Backreference') return BARRIER;
    if (element.type === 'Assertion') {
      if ('alternatives' in element) markAccepting(this.choice(element.alternatives));
      return BARRIER;
    }
    const state: State = { id: this.states.length, element, next: [], accepts: false };
    this.states.push(state);
    return { first: [state], last: [state], isNullable: false };
  }
}

function markAccepting({ last }: Fragment): void {
  for (const state of last) state.accepts = true;
}

/** No states for a pattern that is too large to analyse. It must compile with the `u` flag. */
export function statesOf(source: string): State[] {
  try {
    const { alternatives } = new RegExpParser().parsePattern(source, 0, source.length, { unicode: true });
    const builder = new Builder();
    markAccepting(builder.choice(alternatives));
    return builder.states;
  } catch {
    return [];
  }
}
