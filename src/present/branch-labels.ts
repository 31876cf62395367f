import type { Translate } from '../locales/translate.js';
import { fixedIn } from '../schema/fixed-branches.js';
import { plainTitle } from '../schema/light-markup.js';
import { keywordOf, type SchemaNode } from '../schema/node.js';
import { impliedType, possibleTypes } from '../schema/types.js';
import { constantsOf } from '../schema/union.js';
import { choiceLabel, keyForType, NAME_KEYS } from './labels.js';
import { inWords, looksLikeCode } from './words.js';

const MOST_NAMES = 3;
/** The last step of a reference, without a file's ending. */
const DEFINITION_NAME = /([^/#]+?)(?:\.schema)?(?:\.json|\.ya?ml)?#?$/;

function shortList(names: string[]): string {
  const listed = names.slice(0, MOST_NAMES).join(', ');
  return names.length > MOST_NAMES ? `${listed}, …` : listed;
}

function titleOf(branch: SchemaNode): string {
  const title = keywordOf([branch], 'title');
  return typeof title === 'string' ? plainTitle(title).trim() : '';
}

/** The values of a branch's fixed fields, by key. */
function fixedFields(branch: SchemaNode, translate: Translate): [key: string, label: string][] {
  const fields = branch.conjuncts.flatMap((part) => [...(part.properties ?? [])]);
  return fields.flatMap(([key, node]): [string, string][] => {
    const value = fixedIn(node);
    if (value === undefined || value === null) return [];
    // "Yes" alone would not say to what.
    const label = choiceLabel({ value }, translate);
    return [[key, typeof value === 'string' ? label : `${inWords(key)}: ${label}`]];
  });
}

/** A long list of choices is no name. */
function ownConstants(branch: SchemaNode, translate: Translate): string {
  const constants = constantsOf(branch) ?? [];
  const labels = constants.length > MOST_NAMES ? [] : constants.map((value) => choiceLabel({ value }, translate));
  return labels.join(', ');
}

function definitionName({ conjuncts }: SchemaNode): string {
  const reference = conjuncts.map(({ keywords }) => keywords.$ref).find((target) => typeof target === 'string');
  const name = DEFINITION_NAME.exec(reference ?? '')?.[1] ?? '';
  return /\p{L}/u.test(name) ? inWords(name.replaceAll('%20', ' ')) : '';
}

/** "Text" or "List (Number)". A group has no such name, as it would tell nothing. */
function typeNames(branch: SchemaNode, translate: Translate, namesItems = false): string {
  const implied = impliedType(branch.conjuncts);
  const types = possibleTypes(branch) ?? (implied ? [implied] : []);
  const named = types.filter((type) => type !== 'null' && type !== 'object');
  const names = named.map((type) => translate(keyForType('label', type))).join(' / ');
  const [items] = namesItems ? branch.conjuncts.flatMap((part) => part.items ?? []) : [];
  const ofItems = items && (definitionName(items) || typeNames(items, translate) || keyNames(items));
  return ofItems ? `${names} (${ofItems})` : names;
}

/** A group's fields, the required ones if there are any. */
export function keyNames({ conjuncts }: SchemaNode, listsAll = false): string {
  const required = listsAll ? [] : conjuncts.flatMap((part) => part.required ?? []);
  const keys = required.length ? required : conjuncts.flatMap((part) => [...(part.properties?.keys() ?? [])]);
  const nameOf = (key: string): string => {
    const [title] = conjuncts.map((part) => part.properties?.get(key)?.keywords.title).filter(Boolean);
    return typeof title === 'string' ? plainTitle(title) : inWords(key);
  };
  return shortList([...new Set(keys)].map(nameOf));
}

/** The names that a branch could go by, the best first. */
function candidateNames(branch: SchemaNode, translate: Translate): string[] {
  const title = titleOf(branch);
  const fixed = fixedFields(branch, translate);
  const fixedName = fixed.find(([key]) => NAME_KEYS.includes(key))?.[1] ?? '';
  // A title that a tool took from a class's name is worse than the branch's own fixed name.
  const titles = looksLikeCode(title) ? [fixedName, inWords(title)] : [title, fixedName];
  const names = [
    ...titles,
    ownConstants(branch, translate),
    ...fixed.map(([, label]) => label),
    definitionName(branch),
    typeNames(branch, translate),
    typeNames(branch, translate, true),
    keyNames(branch),
    keyNames(branch, true),
  ];
  return names.filter(Boolean);
}

/** A name for each branch that tells it from the others. */
export function branchLabels(branches: SchemaNode[], translate: Translate): string[] {
  const candidates = branches.map((branch) => candidateNames(branch, translate));
  const uses = new Map<string, number>();
  for (const names of candidates) {
    for (const name of new Set(names)) uses.set(name, (uses.get(name) ?? 0) + 1);
  }
  return candidates.map((names, index) => {
    const unique = names.find((name) => uses.get(name) === 1);
    if (unique) return unique;
    const [name] = names;
    const number = index + 1;
    return name ? translate('numbered', { name, number }) : translate('option', { number });
  });
}
