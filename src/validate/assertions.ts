import { isDataReference } from '../schema/keyword-forms.js';
import type { SchemaNode } from '../schema/node.js';
import { unicodePattern } from '../schema/pattern.js';
import { isContainer, type Json, type JsonObject } from '../source/json.js';
import { fingerprint, firstRepeat, isMultiple } from './exact-checks.js';
import { formatIn, FORMATS } from './formats.js';
import type { KeywordCheck, KeywordCompiler } from './keyword-compiler.js';

const COUNTS = ['minLength', 'maxLength', 'minItems', 'maxItems', 'minProperties', 'maxProperties'];
const BOUNDS = [
  ['minimum', 'exclusiveMinimum'],
  ['maximum', 'exclusiveMaximum'],
] as const;

/** Ajv compares a value with each term in turn. A longer list is looked up in a set. */
const LONGEST_COMPILED_ENUM = 30;

/** A bound as a number, whichever draft's way it is written. */
export function boundOf(rules: JsonObject, keyword: string): Json | undefined {
  const pair = BOUNDS.find((keywords) => keywords.includes(keyword as never));
  if (pair && rules[pair[1]] === true) return keyword === pair[1] ? rules[pair[0]] : undefined;
  return rules[keyword];
}

type Check = [keyword: string, passes: (value: Json) => boolean];

/** Compiles the keywords that speak of one value alone. Fields with the same limits share one compiled test. */
export class Assertions {
  readonly #compiled = new Map<string, KeywordCheck>();

  constructor(
    private readonly compileKeywords: KeywordCompiler,
    /** Whether a format is to be checked here. */
    private readonly checksFormat: (format: string) => boolean,
  ) {}

  testOf(node: SchemaNode, rules: JsonObject): KeywordCheck {
    const assertions: JsonObject = {};
    const checks: Check[] = [];
    const { format, pattern } = rules;
    if (node.types) assertions.type = node.types;
    for (const keyword of [...BOUNDS.flat(), ...COUNTS]) {
      const limit = boundOf(rules, keyword);
      if (typeof limit === 'number') assertions[keyword] = limit;
    }
    if (typeof pattern === 'string') assertions.pattern = node.pattern ?? unicodePattern(pattern) ?? '';
    if (typeof format === 'string' && FORMATS.has(format) && this.checksFormat(format))
      assertions.format = formatIn(format, node.dialect);

    for (const [keyword, terms] of [
      ['const', rules.const === undefined ? undefined : [rules.const]],
      ['enum', rules.enum],
    ] as const) {
      if (!Array.isArray(terms) || (isDataReference(node.rules[keyword]) && rules === node.rules)) continue;
      if (terms.length && terms.length <= LONGEST_COMPILED_ENUM && !terms.some(isContainer)) {
        assertions[keyword] = rules[keyword] as Json;
      } else {
        const allowed = new Set(terms.map(fingerprint));
        checks.push([keyword, (value) => allowed.has(fingerprint(value))]);
      }
    }
    const divisor = divisorOf(node, rules);
    if (divisor) checks.push(['multipleOf', (value) => typeof value !== 'number' || isMultiple(value, divisor)]);
    if (rules.uniqueItems === true)
      checks.push(['uniqueItems', (value) => !Array.isArray(value) || !firstRepeat(value)]);

    const test = this.#compile(assertions);
    return checks.length
      ? (value) =>
          checks.reduce(
            (broken, [keyword, passes]) => (passes(value) ? broken : [...(broken ?? []), keyword]),
            test(value),
          )
      : test;
  }

  #compile(assertions: JsonObject): KeywordCheck {
    const key = JSON.stringify(assertions);
    let test = this.#compiled.get(key);
    if (!test) this.#compiled.set(key, (test = key === '{}' ? () => undefined : this.compileKeywords(assertions)));
    return test;
  }
}

export function divisorOf(node: SchemaNode, rules: JsonObject): number | undefined {
  const divisor = rules.multipleOf ?? (node.dialect.draft === '03' ? rules.divisibleBy : undefined);
  return typeof divisor === 'number' ? divisor : undefined;
}
