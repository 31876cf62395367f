import type { Json, JsonObject } from '../source/json.js';

/** Gives the keywords that a value fails, or nothing if it fails none. */
export type KeywordCheck = (value: Json) => string[] | undefined;

/** One check that reports the failures of all these, in order. */
export function combineChecks(checks: KeywordCheck[]): KeywordCheck {
  if (checks.length === 1) return checks[0] as KeywordCheck;
  return (value) => {
    let all: string[] | undefined;
    for (const check of checks) {
      const failed = check(value);
      if (failed) all = all ? [...all, ...failed] : failed;
    }
    return all;
  };
}

/** Compiles the keywords that need no subschema. Exclusive bounds are numbers, as from draft-06 on. */
export type KeywordCompiler = (assertions: JsonObject) => KeywordCheck;
