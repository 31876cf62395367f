import { entriesOf, exactNumber, objectFrom, putExact, shallowCopy, type ExactValue } from '../source/exact-value.js';
import { isObject, type Json, type JsonObject } from '../source/json.js';
import { JSON_NUMBER } from '../source/lexical.js';
import { excerptOf } from './graph.js';
import { malformedKeywords } from './keyword-forms.js';
import { KNOWN_KEYWORDS, words } from './keywords.js';

/** The keywords whose entries stand alone, so that the good ones can be kept. */
const LISTS = words('type required allOf anyOf oneOf extends');
const TUPLES = words('items prefixItems');
const MAPS = words('properties patternProperties dependencies dependentRequired dependentSchemas');

/** What is left of a keyword's value, and the entries that are ignored. */
interface Salvage {
  value: Json;
  ignored: string[];
}

function isWellFormed(keyword: string, value: Json): boolean {
  return !malformedKeywords({ [keyword]: value }).length;
}

function unquotedNumber(keyword: string, value: Json): ExactValue | undefined {
  const digits = typeof value === 'string' ? value.trim() : '';
  if (!JSON_NUMBER.test(digits)) return undefined;
  const number = exactNumber(digits);
  return isWellFormed(keyword, number.value) ? number : undefined;
}

function salvageList(keyword: string, list: Json[]): Salvage | undefined {
  const isGood = (entry: Json): boolean => isWellFormed(keyword, [entry]);
  const ignored = list.filter((entry) => !isGood(entry)).map(excerptOf);
  // The later places of a tuple must not move up.
  if (TUPLES.has(keyword)) return { value: list.map((entry) => (isGood(entry) ? entry : {})), ignored };
  const kept = list.filter(isGood);
  // With only `null` left of its types, a field could not be filled in.
  const isUseless = keyword === 'type' ? kept.every((type) => type === 'null') : !kept.length;
  return isUseless ? undefined : { value: kept, ignored };
}

function salvageMap(keyword: string, map: JsonObject): Salvage {
  const kept: [string, ExactValue][] = [];
  const ignored: string[] = [];
  for (const [key, entry] of entriesOf(map)) {
    if (isWellFormed(keyword, { [key]: entry.value })) {
      kept.push([key, entry]);
      continue;
    }
    ignored.push(`${excerptOf(key)}: ${excerptOf(entry.value)}`);
    // A field stays, and takes any value. A keyword that was written one level too deep is no field.
    const isMisplacedKeyword = key === 'type' || (KNOWN_KEYWORDS.has(key) && !isWellFormed('type', entry.value));
    if (keyword === 'properties' && !isMisplacedKeyword) kept.push([key, { value: {} }]);
  }
  return { value: objectFrom(kept), ignored };
}

function salvage(keyword: string, value: Json): Salvage | undefined {
  const isList = LISTS.has(keyword) || TUPLES.has(keyword);
  if (isList && Array.isArray(value)) return salvageList(keyword, value);
  return MAPS.has(keyword) && isObject(value) ? salvageMap(keyword, value) : undefined;
}

/** Reads a quoted number as a number, and leaves out no more of a malformed keyword than it must. */
export class KeywordFixer {
  /** The fixed subschemas that lost a rule, and so accept more than their author meant. */
  readonly loosened = new Set<JsonObject>();

  constructor(private readonly warnings: string[]) {}

  readonly fix = (schema: JsonObject, malformed: string[], where: string): JsonObject => {
    const fixed = shallowCopy(schema);
    for (const keyword of malformed) this.#fixKeyword(fixed, keyword, `"${keyword}" at ${where}`);
    if (malformed.includes('patternProperties')) this.#allowOtherKeys(fixed, where);
    return fixed;
  };

  #fixKeyword(schema: JsonObject, keyword: string, place: string): void {
    const value = schema[keyword] as Json;
    const number = unquotedNumber(keyword, value);
    if (number) {
      putExact(schema, keyword, number);
      this.warnings.push(`${place} is the text ${excerptOf(value)}. It is read as a number.`);
      return;
    }
    this.loosened.add(schema);
    const rest = salvage(keyword, value);
    if (rest) {
      schema[keyword] = rest.value;
      for (const entry of rest.ignored) this.warnings.push(`${place} cannot hold ${entry}. That entry is ignored.`);
    } else {
      Reflect.deleteProperty(schema, keyword);
      this.warnings.push(`${place} cannot be ${excerptOf(value)}. It is ignored.`);
    }
  }

  /** The keys that an ignored pattern stood for must not be refused as unknown. */
  #allowOtherKeys(schema: JsonObject, where: string): void {
    if (schema.additionalProperties === undefined) return;
    schema.additionalProperties = true;
    this.warnings.push(`"additionalProperties" at ${where} depends on an ignored pattern. Any other key is allowed.`);
  }
}
