import type { SchemaNode } from '../schema/node.js';
import { digitsAt, hasSpelling } from '../source/exact-value.js';
import { isContainer, type Json, type JsonObject } from '../source/json.js';
import { isMultiple } from './decimal.js';
import { fingerprint, fingerprintAt, firstRepeat } from './exact-checks.js';
import { formatIn, FORMATS } from './formats.js';
import { combineChecks, type KeywordCheck, type KeywordCompiler } from './keyword-check.js';
import { BOUNDS, failedNumberKeywords, holderOf, limitOf } from './number-checks.js';
import { PatternGuard } from './patterns/guard.js';

const COUNTS = ['minLength', 'maxLength', 'minItems', 'maxItems', 'minProperties', 'maxProperties'];
const CONSTANT_KEYWORDS = ['const', 'enum'] as const;

/** Ajv compares a value with each constant in turn. A longer list is looked up in a set. */
const LONGEST_COMPILED_ENUM = 30;

/** A number's own digits, if JavaScript would write others. `null` if they are not known: it is then taken as rounded. */
export type Digits = string | undefined | null;

/** Gives the keywords that a value fails, or nothing if it fails none. */
export type NodeCheck = (value: Json, digits?: Digits) => string[] | undefined;

/** A bound as a number, whichever draft's way it is written. */
export function boundOf(rules: JsonObject, keyword: string): Json | undefined {
  const holder = holderOf(rules, keyword);
  return holder && rules[holder];
}

/** The values that `const` or `enum` allows. */
function allowedBy(keyword: 'const' | 'enum', rules: JsonObject): Json[] | undefined {
  const value = rules[keyword];
  if (value === undefined) return undefined;
  if (keyword === 'const') return [value];
  return Array.isArray(value) ? value : undefined;
}

function suitsCompiler(constants: Json[]): boolean {
  return constants.length > 0 && constants.length <= LONGEST_COMPILED_ENUM && !constants.some(isContainer);
}

/** An `enum` of texts, if nothing beside it can reject one of them. */
function plainTextsOf({ enum: listed, type, ...limits }: JsonObject): Json[] | undefined {
  const allowsText = !type || (type as string[]).includes('string');
  const listsTexts = Array.isArray(listed) && listed.every((value) => typeof value === 'string');
  return listsTexts && allowsText && !Object.keys(limits).length ? listed : undefined;
}

function keywordCheck(keyword: string, passes: (value: Json) => boolean): KeywordCheck {
  return (value) => (passes(value) ? undefined : [keyword]);
}

/** Checks a number by its digits. */
function exactNumberCheck(node: SchemaNode): (value: number, digits?: string) => string[] | undefined {
  const { rules } = node;
  const listed = allowedBy('enum', rules);
  const allowed = listed && new Set(listed.map((_, index) => fingerprintAt(listed, index)));
  return (value, digits) => {
    const failed = failedNumberKeywords(node, { value, digits });
    const text = fingerprint(value, digits);
    if (rules.const !== undefined && text !== fingerprint(rules.const, digitsAt(rules, 'const'))) failed.push('const');
    if (allowed?.has(text) === false) failed.push('enum');
    return failed.length ? failed : undefined;
  };
}

/** Compiles the keywords that need no subschema. Fields with the same limits share one compiled check. */
export class Assertions {
  readonly #compiled = new Map<string, KeywordCheck>();

  constructor(
    private readonly compileKeywords: KeywordCompiler,
    /** Whether a format is to be checked here. */
    private readonly checksFormat: (format: string) => boolean,
    readonly patterns = new PatternGuard(),
  ) {}

  checkOf(node: SchemaNode): NodeCheck {
    const { rules } = node;
    const check = this.#ordinaryCheck(node);
    const schemaHasDigits = hasSpelling(rules) || (Array.isArray(rules.enum) && hasSpelling(rules.enum));
    let exactCheck: ReturnType<typeof exactNumberCheck> | undefined;
    return (value, digits) => {
      const needsDigits = typeof value === 'number' && digits !== null && (schemaHasDigits || digits !== undefined);
      if (!needsDigits) return check(value);
      exactCheck ??= exactNumberCheck(node);
      return exactCheck(value, digits);
    };
  }

  /** For every value but a number whose digits matter. */
  #ordinaryCheck(node: SchemaNode): KeywordCheck {
    const { rules, pattern } = node;
    const forCompiler = this.#simpleKeywords(node);
    const ownChecks: KeywordCheck[] = [];
    for (const keyword of CONSTANT_KEYWORDS) {
      const constants = allowedBy(keyword, rules);
      if (!constants) continue;
      if (suitsCompiler(constants)) {
        forCompiler[keyword] = rules[keyword] as Json;
      } else {
        const allowed = new Set(constants.map((constant) => fingerprint(constant)));
        ownChecks.push(keywordCheck(keyword, (value) => allowed.has(fingerprint(value))));
      }
    }
    if (pattern !== undefined) {
      const matches = this.patterns.testOf(pattern);
      ownChecks.push(keywordCheck('pattern', (value) => typeof value !== 'string' || matches(value)));
    }
    const divisor = limitOf(node, rules, 'multipleOf');
    if (divisor) {
      ownChecks.push(
        keywordCheck('multipleOf', (value) => typeof value !== 'number' || isMultiple({ value }, divisor)),
      );
    }
    if (rules.uniqueItems === true) {
      ownChecks.push(keywordCheck('uniqueItems', (value) => !Array.isArray(value) || !firstRepeat(value)));
    }
    return combineChecks([this.#checkOfKeywords(forCompiler), ...ownChecks]);
  }

  /** The type, limits and format, spelled the same whatever the node's draft. */
  #simpleKeywords(node: SchemaNode): JsonObject {
    const keywords: JsonObject = {};
    const { rules, types, dialect } = node;
    const { format } = rules;
    if (types) keywords.type = types;
    for (const keyword of [...Object.keys(BOUNDS), ...COUNTS]) {
      const limit = limitOf(node, rules, keyword);
      if (limit) keywords[keyword] = limit.value;
    }
    const hasCheckedFormat = typeof format === 'string' && FORMATS.has(format) && this.checksFormat(format);
    if (hasCheckedFormat) keywords.format = formatIn(format, dialect);
    return keywords;
  }

  /** A form asks whether a choice fits before it is painted. For a plain list of texts, Ajv need not start that early. */
  #checkOfKeywords(keywords: JsonObject): KeywordCheck {
    const texts = plainTextsOf(keywords);
    if (!texts) return this.#compile(keywords);
    let compiled: KeywordCheck | undefined;
    return (value) => {
      if (texts.includes(value)) return undefined;
      compiled ??= this.#compile(keywords);
      return compiled(value);
    };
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
