import type { SchemaNode } from '../schema/node.js';
import { FIELD_FORMATS } from '../schema/plain.js';
import { hasType } from '../schema/types.js';
import { hasSpelling } from '../source/exact-value.js';
import { isContainer, type Json } from '../source/json.js';
import { limitOf } from './bounds.js';
import { isMultiple } from './decimal.js';
import { fingerprint, firstRepeat } from './fingerprint.js';
import { formatIn, FORMATS } from './formats.js';
import { limitsOf } from './limits.js';
import { exactNumberCheck } from './number-checks.js';
import { PatternGuard } from './patterns/guard.js';

/** A number's own digits, if JavaScript would write others. `null` if they are not known: it is then taken as rounded. */
export type Digits = string | undefined | null;

/** Gives the keywords that a value fails, or nothing if it fails none. */
export type NodeCheck = (value: Json, digits?: Digits) => string[] | undefined;

export interface KeywordTest {
  keyword: string;
  passes(value: Json): boolean;
}

function constantsTest(keyword: string, constants: Json[]): KeywordTest {
  if (!constants.some(isContainer)) {
    const allowed = new Set(constants);
    return { keyword, passes: (value) => allowed.has(value) };
  }
  const fingerprints = new Set(constants.map((constant) => fingerprint(constant)));
  return { keyword, passes: (value) => fingerprints.has(fingerprint(value)) };
}

function textTest(keyword: string, matches: (text: string) => boolean): KeywordTest {
  return { keyword, passes: (value) => typeof value !== 'string' || matches(value) };
}

function failedKeywords(tests: KeywordTest[], value: Json): string[] | undefined {
  // Most values are valid, and need no list.
  let failed: string[] | undefined;
  for (const test of tests) {
    if (!test.passes(value)) failed = [...(failed ?? []), test.keyword];
  }
  return failed;
}

/** Whether a number among a node's keywords has digits that JavaScript would write differently. */
export function hasOwnDigits({ rules }: SchemaNode): boolean {
  return hasSpelling(rules) || (Array.isArray(rules.enum) && hasSpelling(rules.enum));
}

/** Checks the keywords that need no subschema, one value at a time. Nothing is compiled, so it needs no `eval`. */
export class Assertions {
  constructor(
    /** Whether a format is to be checked here. */
    private readonly checksFormat: (format: string) => boolean,
    readonly patterns = new PatternGuard(),
  ) {}

  checkOf(node: SchemaNode): NodeCheck {
    const tests = this.testsOf(node);
    const schemaHasDigits = hasOwnDigits(node);
    let exactCheck: ReturnType<typeof exactNumberCheck> | undefined;
    return (value, digits) => {
      const needsDigits = typeof value === 'number' && digits !== null && (schemaHasDigits || digits !== undefined);
      if (!needsDigits) return failedKeywords(tests, value);
      exactCheck ??= exactNumberCheck(node);
      return exactCheck(value, digits);
    };
  }

  /** For every value but a number whose digits matter. */
  testsOf(node: SchemaNode): KeywordTest[] {
    const { rules, types, pattern } = node;
    const tests: KeywordTest[] = [];
    if (types) tests.push({ keyword: 'type', passes: (value) => types.some((type) => hasType(value, type)) });
    if (rules.const !== undefined) tests.push(constantsTest('const', [rules.const]));
    if (Array.isArray(rules.enum)) tests.push(constantsTest('enum', rules.enum));
    tests.push(...limitsOf(node));
    const fitsFormat = this.#formatOf(node);
    if (fitsFormat) tests.push(textTest('format', fitsFormat));
    if (pattern !== undefined) tests.push(textTest('pattern', this.patterns.testOf(pattern)));
    const divisor = limitOf(node, rules, 'multipleOf');
    if (divisor) {
      const passes = (value: Json): boolean => typeof value !== 'number' || isMultiple({ value }, divisor);
      tests.push({ keyword: 'multipleOf', passes });
    }
    if (rules.uniqueItems === true) {
      tests.push({ keyword: 'uniqueItems', passes: (value) => !Array.isArray(value) || !firstRepeat(value) });
    }
    return tests;
  }

  #formatOf({ rules: { format }, dialect }: SchemaNode): ((text: string) => boolean) | undefined {
    const mayBeChecked = typeof format === 'string' && !FIELD_FORMATS.has(format) && this.checksFormat(format);
    return mayBeChecked ? FORMATS.get(formatIn(format, dialect)) : undefined;
  }
}
