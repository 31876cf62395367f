import { hasQueryPlaceholder, partsOf } from '../lookups/address.js';
import type { LookupHint, LookupSettings } from '../schema/hints/lookup-hint.js';
import { isObject, type Json, type JsonObject } from '../source/json.js';
import { likelySpelling } from '../source/spelling.js';
import { readFill } from './fill-hint.js';
import { oneOf, readBoolean, readMembers, readString, type Reader, type Readers, type HintContext } from './readers.js';

type Setting = keyof LookupSettings;

const MAX_ROWS = 100;

/** The settings that each built-in service reads. */
const SETTINGS = new Map<string, Setting[]>([
  ['ror', ['rows', 'filter']],
  ['orcid', ['rows']],
  ['doi', ['rows', 'mailto', 'crossrefUrl', 'dataciteUrl']],
  ['ols', ['rows', 'language', 'ontology', 'allChildrenOf', 'childrenOf', 'type', 'local']],
  ['skosmos', ['rows', 'language', 'vocabulary', 'type', 'parent', 'group']],
]);

/** Those of a service that the hint describes by a `url` with the query in it. */
const DESCRIBED_SETTINGS: Setting[] = ['rows', 'language', 'hits', 'id', 'label', 'detail'];

/** The services' own names for a setting, which a page may try. */
const ALIASES = new Map([
  ['vocab', 'vocabulary'],
  ['maxhits', 'rows'],
  ['lang', 'language'],
]);

const readName: Reader<string> = (value, context) =>
  typeof value === 'string' && value.trim() ? value.trim() : context.expected('a text that is not empty');

/** The services take several names with commas between them. */
const readNames: Reader<string> = (value, context) => {
  const names = [value].flat();
  const areNames = names.length > 0 && names.every((name) => typeof name === 'string' && name.trim());
  return areNames ? names.join(',') : context.expected('a text, or a list of texts');
};

const readRows: Reader<number> = (value, context) => {
  const isCount = typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= MAX_ROWS;
  return isCount ? value : context.expected(`a whole number from 1 to ${MAX_ROWS}`);
};

const readUrl: Reader<string> = (value, context) => {
  const url = typeof value === 'string' ? value.trim() : '';
  const hasScheme = /^[a-z][a-z\d+.-]*:/i.test(url);
  const isUsable = hasScheme ? /^https?:\/\/[^/]/i.test(url) : url !== '';
  if (!isUsable) return context.expected('an http or https URL, or a relative one');
  const isQueryInHost = hasQueryPlaceholder(partsOf(url).origin);
  return isQueryInHost ? context.expected('a URL with {query} after its host') : url;
};

const SETTING_READERS: Readers<LookupSettings> = {
  rows: readRows,
  language: readName,
  filter: readNames,
  mailto: readName,
  crossrefUrl: readUrl,
  dataciteUrl: readUrl,
  ontology: readNames,
  allChildrenOf: readNames,
  childrenOf: readNames,
  local: readBoolean,
  type: readName,
  vocabulary: readName,
  parent: readName,
  group: readName,
  hits: readString,
  id: readName,
  label: readName,
  detail: readName,
};

const READERS: Readers<LookupHint> = {
  service: readName,
  url: readUrl,
  store: oneOf(['label', 'id']),
  fill: readFill,
  ...SETTING_READERS,
};

/** A text alone is a service's name, or a URL with the query in it. */
function membersOf(value: Json): JsonObject | undefined {
  if (typeof value === 'string') return hasQueryPlaceholder(value) ? { url: value } : { service: value };
  if (!isObject(value)) return undefined;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [ALIASES.get(name) ?? name, member]));
}

function looksLikeAddress(name: string): boolean {
  return /url|endpoint/i.test(name) || likelySpelling(name, ['url']) !== undefined;
}

/** What the hint lacks to be used at all. */
function whatIsMissing(hint: LookupHint, given: JsonObject): string | undefined {
  // What a person types must not go to the public service because of a mistake in the address that replaces it.
  const hasLostAddress = Object.keys(given).some((name) => looksLikeAddress(name) && !(name in hint));
  if (hasLostAddress) return 'an address that can be used';
  if (hint.service === 'skosmos' && !hint.url) return 'the "url" of a Skosmos server';
  if (!hint.service && !hasQueryPlaceholder(hint.url ?? '')) return 'a "service", or a "url" with {query} in it';
  return undefined;
}

function warnOfUnusedSettings(hint: LookupHint, context: HintContext): void {
  const { service = '', url = '' } = hint;
  const isDescribed = !SETTINGS.has(service) && hasQueryPlaceholder(url);
  const used: string[] = isDescribed ? DESCRIBED_SETTINGS : (SETTINGS.get(service) ?? []);
  const owner = isDescribed ? 'a service that is given by its URL' : `the service ${JSON.stringify(service)}`;
  const unused = Object.keys(hint).filter((name) => name in SETTING_READERS && !used.includes(name));
  for (const name of unused) context.at(name).warn(`is ignored: ${owner} has no such setting.`);
}

/** Reads a field's `lookup`. Any name of a service passes, as the page may set its `lookups` later. */
export function readLookupHint(value: Json, context: HintContext): LookupHint | undefined {
  const given = membersOf(value);
  if (!given) return context.expected('an object, or the name of a service');
  const hint = readMembers(given, READERS, context) ?? {};
  const missing = whatIsMissing(hint, given);
  if (missing) {
    context.warn(`is ignored: it needs ${missing}.`);
    return undefined;
  }
  warnOfUnusedSettings(hint, context);
  return hint;
}
