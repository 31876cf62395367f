import { isObject, own, type Json } from '../../source/json.js';
import { valueAt, type Path } from '../../source/path.js';
import { ID_SCHEMES, type IdScheme } from '../persistent-ids.js';

const ID_KEY = /(id|identifier|value)$/i;
/** What follows an identifier's key in the key of its scheme, as in `nameIdentifierScheme`. */
const SCHEME_SUFFIXES = ['Scheme', 'Type', '_scheme', '_type', '-scheme', '-type', ' Scheme', ' Type'];
/** The scheme's keys in a group that is one identifier. `propertyID` is schema.org's. */
const GROUP_SCHEME_KEYS = ['scheme', 'type', 'propertyID', 'identifierType', 'identifier_type'];
const GROUP_VALUE_KEYS = ['id', 'identifier', 'value'];
/** Where a scheme that is a group, such as a vocabulary's term, has its short name. */
const LABEL_KEYS = ['abbreviation', 'rdfs:label', '@value', 'name'];

/** An ISNI is written like an ORCID iD, so it has to be told apart. */
export type NamedScheme = IdScheme | 'isni';

const NAMED_SCHEMES: readonly NamedScheme[] = [...ID_SCHEMES, 'isni'];

function schemeKeysFor(key: string): string[] {
  const suffixed = SCHEME_SUFFIXES.map((suffix) => key + suffix);
  if (GROUP_VALUE_KEYS.includes(key)) return [...suffixed, ...GROUP_SCHEME_KEYS];
  return key === 'registry_identifier' ? ['registry'] : suffixed;
}

function schemeNamedBy(value: Json | undefined): NamedScheme | undefined {
  const labels = isObject(value) ? LABEL_KEYS.map((key) => own(value, key)) : [value];
  const names = labels.flatMap((label) => (typeof label === 'string' ? label.trim().toLowerCase() : []));
  return NAMED_SCHEMES.find((scheme) => names.includes(scheme));
}

/** The scheme that the record names beside a path. It reads a few keys, however large the group is. */
export function schemeBySibling(record: Json | undefined, path: Path): NamedScheme | undefined {
  const index = path.findLastIndex((step) => typeof step === 'string' && step !== '@value');
  const key = String(path[index] ?? '');
  if (record === undefined || !ID_KEY.test(key)) return undefined;
  const group = valueAt(record, path.slice(0, index));
  return schemeKeysFor(key)
    .map((schemeKey) => schemeNamedBy(own(group, schemeKey)))
    .find(Boolean);
}
