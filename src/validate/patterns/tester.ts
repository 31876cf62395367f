import { RegExpParser, type AST } from '@eslint-community/regexpp';
import { attacksOn } from './attacks.js';
import { GAVE_UP, Matcher } from './matcher.js';

const STEPS_PER_MATCH = 60_000;
const STEPS_PER_FILE = 30_000_000;
const MOST_ATTACKS = 40;
const LONGEST_PATTERN = 5000;

/** Runs a stranger's patterns within a budget of steps, so that none can hang. */
export class PatternTester {
  readonly #parsed = new Map<string, AST.Pattern | undefined>();
  readonly #slow = new Map<string, boolean>();
  #steps = STEPS_PER_FILE;

  /** Nothing if that cannot be told within the budget. The pattern must compile with the `u` flag. */
  matches(source: string, text: string): boolean | undefined {
    const result = this.#run(source, text, false);
    return typeof result === 'boolean' ? result : undefined;
  }

  /** Whether some short text takes the pattern a runaway number of steps. */
  isSlow(source: string): boolean {
    if (!this.#slow.has(source)) this.#slow.set(source, this.#attack(source));
    return this.#slow.get(source) as boolean;
  }

  #attack(source: string): boolean {
    const pattern = this.#parse(source);
    let tried = 0;
    for (const attack of pattern ? attacksOn(pattern) : []) {
      if (tried++ >= MOST_ATTACKS || this.#steps <= 0) break;
      // Neither a dot nor most classes accept this ending, so the match fails and every way is tried.
      if (this.#run(source, `${attack}\n!`, true) === GAVE_UP) return true;
    }
    return false;
  }

  #parse(source: string): AST.Pattern | undefined {
    if (source.length > LONGEST_PATTERN || this.#steps <= 0) return undefined;
    if (!this.#parsed.has(source)) {
      try {
        this.#parsed.set(source, new RegExpParser().parsePattern(source, 0, source.length, { unicode: true }));
      } catch {
        this.#parsed.set(source, undefined);
      }
    }
    return this.#parsed.get(source);
  }

  #run(source: string, text: string, onlyAtStart: boolean): boolean | typeof GAVE_UP | undefined {
    const pattern = this.#parse(source);
    if (!pattern) return undefined;
    const matcher = new Matcher(text, STEPS_PER_MATCH);
    try {
      return matcher.matches(pattern, onlyAtStart);
    } catch (thrown) {
      // A long text overflows the stack, and a back reference is not matched. Neither says that the pattern is slow.
      return thrown === GAVE_UP ? GAVE_UP : undefined;
    } finally {
      this.#steps -= STEPS_PER_MATCH - matcher.steps;
    }
  }
}
