import { isDataReference } from '../schema/keyword-forms.js';
import type { SchemaNode } from '../schema/node.js';
import { unicodePattern } from '../schema/pattern.js';
import { isContainer, type Json, type JsonObject } from '../source/json.js';
import { fingerprint, firstRepeat, isMultiple } from './exact-checks.js';
import { formatIn, FORMATS } from './formats.js';
import { combineChecks, type KeywordCheck, type KeywordCompiler } from './keyword-check.js';
import { PatternGuard } from './patterns/guard.js';

const COUNTS = ['minLength', 'maxLength', 'minItems', 'maxItems', 'minProperties', 'maxProperties'];
const BOUNDS = [
  ['minimum', 'exclusiveMinimum'],
  ['maximum', 'exclusiveMaximum'],
] as const;

/** Ajv compares a value with each constant in turn. A longer list is looked up in a set. */
const LONGEST_COMPILED_ENUM = 30;

/** A bound as a number, whichever draft's way it is written. */
export function boundOf(rules: JsonObject, keyword: string): Json | undefined {
  const pair = BOUNDS.find((keywords) => keywords.includes(keyword as never));
  if (!pair) return rules[keyword];
  const [inclusive, exclusive] = pair;
  // Up to draft-04, `exclusiveMinimum: true` changes the meaning of `minimum`.
  if (rules[exclusive] !== true) return rules[keyword];
  return keyword === exclusive ? rules[inclusive] : undefined;
}

/** The value of `multipleOf`, or of draft-03's `divisibleBy`. */
export function divisorOf(node: SchemaNode, rules: JsonObject): number | undefined {
  const divisor = rules.multipleOf ?? (node.dialect.draft === '03' ? rules.divisibleBy : undefined);
  return typeof divisor === 'number' ? divisor : undefined;
}

/** The values that `const` or `enum` allows. Nothing while a `$data` reference stands in their place. */
function allowedBy(keyword: 'const' | 'enum', node: SchemaNode, rules: JsonObject): Json[] | undefined {
  const value = rules[keyword];
  const awaitsData = rules === node.rules && isDataReference(value);
  if (value === undefined || awaitsData) return undefined;
  if (keyword === 'const') return [value];
  return Array.isArray(value) ? value : undefined;
}

function suitsCompiler(constants: Json[]): boolean {
  return constants.length > 0 && constants.length <= LONGEST_COMPILED_ENUM && !constants.some(isContainer);
}

function keywordCheck(keyword: string, passes: (value: Json) => boolean): KeywordCheck {
  return (value) => (passes(value) ? undefined : [keyword]);
}

/** Compiles the keywords that need no subschema. Fields with the same limits share one compiled check. */
export class Assertions {
  readonly #compiled = new Map<string, KeywordCheck>();

  constructor(
    private readonly compileKeywords: KeywordCompiler,
    /** Whether a format is to be checked here. */
    readonly checksFormat: (format: string) => boolean,
    readonly patterns = new PatternGuard(),
  ) {}

  /** `rules` are the node's own, or a copy with the values of its `$data` filled in. */
  checkOf(node: SchemaNode, rules: JsonObject): KeywordCheck {
    const forCompiler = this.#simpleKeywords(node, rules);
    const exactChecks: KeywordCheck[] = [];
    for (const keyword of ['const', 'enum'] as const) {
      const constants = allowedBy(keyword, node, rules);
      if (!constants) continue;
      if (suitsCompiler(constants)) {
        forCompiler[keyword] = rules[keyword] as Json;
      } else {
        const allowed = new Set(constants.map(fingerprint));
        exactChecks.push(keywordCheck(keyword, (value) => allowed.has(fingerprint(value))));
      }
    }
    if (typeof rules.pattern === 'string') {
      const matches = this.patterns.testOf(node.pattern ?? unicodePattern(rules.pattern) ?? '');
      exactChecks.push(keywordCheck('pattern', (value) => typeof value !== 'string' || matches(value)));
    }
    const divisor = divisorOf(node, rules);
    if (divisor) {
      exactChecks.push(keywordCheck('multipleOf', (value) => typeof value !== 'number' || isMultiple(value, divisor)));
    }
    if (rules.uniqueItems === true) {
      exactChecks.push(keywordCheck('uniqueItems', (value) => !Array.isArray(value) || !firstRepeat(value)));
    }
    return combineChecks([this.#compile(forCompiler), ...exactChecks]);
  }

  /** The type, limits, pattern and format, spelled the same whatever the node's draft. */
  #simpleKeywords(node: SchemaNode, rules: JsonObject): JsonObject {
    const keywords: JsonObject = {};
    const { format } = rules;
    if (node.types) keywords.type = node.types;
    for (const keyword of [...BOUNDS.flat(), ...COUNTS]) {
      const limit = boundOf(rules, keyword);
      if (typeof limit === 'number') keywords[keyword] = limit;
    }
    const hasCheckedFormat = typeof format === 'string' && FORMATS.has(format) && this.checksFormat(format);
    if (hasCheckedFormat) keywords.format = formatIn(format, node.dialect);
    return keywords;
  }

  #compile(keywords: JsonObject): KeywordCheck {
    const key = JSON.stringify(keywords);
    let check = this.#compiled.get(key);
    if (!check) {
      check = key === '{}' ? () => undefined : this.compileKeywords(keywords);
      this.#compiled.set(key, check);
    }
    return check;
  }
}
