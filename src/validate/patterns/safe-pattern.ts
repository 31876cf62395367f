import { worstCaseSteps } from './cost.js';
import type { LinearMatcher } from './linear.js';
import { parsePattern, type Term } from './syntax.js';

/** Whether a text matches. Nothing if that cannot be told in reasonable time. */
export type PatternTest = (text: string) => boolean | undefined;

/** The built-in engine cannot be stopped, so it gets a text only if the worst case is within this many steps. */
const MOST_STEPS = 30_000_000;
/** Below this, the built-in engine is quicker than compiling the pattern for the linear one. */
const FEW_STEPS = 100_000;
/** A pattern counts as linear if a text of this length takes at most `STEPS_PER_CHARACTER`. */
const LONG_TEXT = 10_000_000;
const STEPS_PER_CHARACTER = 100;
const MOST_PATTERNS_KEPT = 2000;

let compileLinear: ((source: string) => LinearMatcher | undefined) | undefined;

/** Fetches the linear-time engine. If that fails, long texts stay unchecked, and the next call tries again. */
export async function loadLinearEngine(): Promise<void> {
  try {
    ({ compileLinear } = await import('./linear.js'));
  } catch {
    // The caller warns of each pattern that is left without a safe engine.
  }
}

/** Nothing for groups so deep that they overflow the stack. */
function tryParse(source: string): Term[][] | undefined {
  try {
    return parsePattern(source);
  } catch {
    return undefined;
  }
}

/** A stranger's pattern, which runs on whichever engine cannot hang on the text at hand. */
export class SafePattern {
  /** Whether the built-in engine is safe for any text. */
  readonly isLinear: boolean;
  readonly #native: RegExp;
  readonly #terms: Term[][] | undefined;
  #linear?: { matcher: LinearMatcher | undefined };
  /** The shortest text on which the built-in engine has run out of stack. */
  #overflowLength = Infinity;

  /** The source must compile with the `u` flag. */
  constructor(readonly source: string) {
    this.#native = new RegExp(source, 'u');
    this.#terms = tryParse(source);
    this.isLinear = this.#steps(LONG_TEXT) <= LONG_TEXT * STEPS_PER_CHARACTER;
  }

  /** Whether a text of this length gets an answer. */
  canCheck(length: number): boolean {
    return this.#suitsNative(length, MOST_STEPS) || Boolean(this.#linearFor(length));
  }

  readonly test: PatternTest = (text) => {
    const { length } = text;
    const linear = this.#suitsNative(length, FEW_STEPS) ? undefined : this.#linearFor(length);
    if (linear) return linear.test(text);
    if (!this.#suitsNative(length, MOST_STEPS)) return undefined;
    try {
      return this.#native.test(text);
    } catch {
      this.#overflowLength = length;
      return this.#linearFor(length)?.test(text);
    }
  };

  #steps(length: number): number {
    try {
      return this.#terms ? worstCaseSteps(this.#terms, length) : Infinity;
    } catch {
      return Infinity;
    }
  }

  #suitsNative(length: number, mostSteps: number): boolean {
    return length < this.#overflowLength && (this.isLinear || this.#steps(length) <= mostSteps);
  }

  #linearFor(length: number): LinearMatcher | undefined {
    if (compileLinear) this.#linear ??= { matcher: compileLinear(this.source) };
    const matcher = this.#linear?.matcher;
    return matcher && length <= matcher.longestText ? matcher : undefined;
  }
}

const patterns = new Map<string, SafePattern>();

/** Fields and forms share their patterns, so that each is compiled once. */
export function safePattern(source: string): SafePattern {
  const pattern = patterns.get(source) ?? new SafePattern(source);
  if (patterns.size >= MOST_PATTERNS_KEPT) patterns.clear();
  patterns.set(source, pattern);
  return pattern;
}
