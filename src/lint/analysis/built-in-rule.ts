import type { LintContext } from './context.js';
import type { Report, Rule } from './rule-types.js';

/** A built-in rule gets a richer context than a custom rule, and can report on the file's text. */
export interface BuiltInRule extends Rule<LintContext> {
  /** Runs also on a file that could not be parsed. */
  readsText?: boolean;
  /** One problem gives one finding: it says nothing of a place where another rule has an error. */
  yieldsToErrors?: boolean;
  check(context: LintContext): Iterable<BuiltInReport> | Promise<Iterable<BuiltInReport>>;
}

export interface BuiltInReport extends Report {
  /** The position in the text, for a problem that has no path. */
  offset?: number;
  /** A rule's reports with the same text here become one finding, with their count. */
  sameAs?: string;
  /** `--fix` fixes it in the text itself, before it applies any `fixes`. */
  isFixedInText?: boolean;
}
