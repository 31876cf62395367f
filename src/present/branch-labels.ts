import type { Translate } from '../locales/translate.js';
import { keywordOf, type SchemaNode } from '../schema/node.js';
import { impliedType, possibleTypes } from '../schema/types.js';
import { constantsOf, discriminatorsOf } from '../schema/union.js';
import { choiceLabel, keyForType } from './labels.js';

const MOST_NAMES = 3;

function shortList(names: string[]): string {
  const listed = names.slice(0, MOST_NAMES).join(', ');
  return names.length > MOST_NAMES ? `${listed}, …` : listed;
}

function typeNames(branch: SchemaNode, translate: Translate): string {
  const implied = impliedType(branch.conjuncts);
  const types = possibleTypes(branch)?.filter((type) => type !== 'null') ?? (implied ? [implied] : []);
  return types.map((type) => translate(keyForType('label', type))).join(' / ');
}

function keyNames(branch: SchemaNode): string {
  const required = branch.conjuncts.flatMap((part) => part.required ?? []);
  if (required.length) return shortList(required);
  return shortList(branch.conjuncts.flatMap((part) => [...(part.properties?.keys() ?? [])]));
}

/** The names that a branch could go by, the best first. */
function candidateNames(branch: SchemaNode, translate: Translate): string[] {
  const title = keywordOf([branch], 'title');
  const fixed = constantsOf(branch) ?? discriminatorsOf(branch).map(([, value]) => value);
  const fixedNames = shortList(fixed.map((value) => choiceLabel({ value }, translate)));
  return [typeof title === 'string' ? title : '', fixedNames, typeNames(branch, translate), keyNames(branch)].filter(
    Boolean,
  );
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
