/** The `fill` for a group where the page gives none, by the names of its keys. */

import { readNamedId } from '../../present/persistent-ids.js';
import type { Fill } from '../../schema/hints/fill.js';
import { words } from '../../schema/keywords.js';
import { isObject, put, type Json, type JsonObject } from '../../source/json.js';
import { escapeStep } from '../../source/path.js';
import { textOfMember } from './convert.js';

/** The names that mean the same, as `plainName` writes them. */
const SYNONYMS = [
  'name fullname displayname creatorname contributorname authorname fundername label literal',
  'givenname given firstname forename',
  'familyname family lastname surname',
  'orcid orcidid nameidentifier identifier',
  'affiliation organization organisation institution',
  'id ror rorid identifier nameidentifier affiliationidentifier funderidentifier',
  'scheme nameidentifierscheme affiliationidentifierscheme identifierscheme identifiertype funderidentifiertype',
].map(words);

/** Where a name goes in a group that has no key for one: an organisation among people, or a row's one text. */
const KEYS_FOR_LONE_NAME = [
  ...words('familyname family lastname surname title subject description keyword term text value'),
];

/** A member as a group. A text is its name, as for an affiliation, or else its identifier. */
export function asGroup(member: Json | undefined): JsonObject {
  if (Array.isArray(member)) return asGroup(member[0]);
  if (isObject(member)) return member;
  const text = textOfMember(member);
  const scheme = readNamedId(text)?.scheme;
  return scheme ? { id: text, [scheme]: text, scheme: scheme.toUpperCase() } : { name: text };
}

/** `given-names`, `given_name` and `givenName` are one name. */
function plainName(key: string): string {
  return key
    .toLowerCase()
    .replace(/[^a-z\d]/g, '')
    .replace(/s$/, '');
}

/** Pairs each key with the member of the same name, or else with a synonym that no other key has taken. */
export function matchKeys(keys: ReadonlySet<string>, source: JsonObject): Fill {
  const members = new Map(Object.keys(source).map((member) => [plainName(member), member]));
  const names = new Set([...keys].map(plainName));
  const free = new Set([...members.keys()].filter((name) => !names.has(name)));
  const takeSynonym = (name: string): string | undefined => {
    const synonyms = SYNONYMS.filter((group) => group.has(name)).flatMap((group) => [...group]);
    const synonym = synonyms.find((candidate) => free.has(candidate)) ?? '';
    free.delete(synonym);
    return members.get(synonym);
  };

  const fill: Fill = {};
  for (const key of keys) {
    const member = members.get(plainName(key)) ?? takeSynonym(plainName(key));
    if (member) put(fill, escapeStep(key), escapeStep(member));
  }
  const isLoneName = free.has('name') && !members.has('familyname');
  const keyFor = (name: string): string[] => [...keys].filter((key) => plainName(key) === name);
  const spare = KEYS_FOR_LONE_NAME.flatMap(keyFor).find((key) => !Object.hasOwn(fill, escapeStep(key)));
  if (isLoneName && spare) put(fill, escapeStep(spare), escapeStep(members.get('name') as string));
  return fill;
}
