import type { Translate } from '../locales/translate.js';
import { keywordOf, type SchemaNode } from '../schema/node.js';
import { impliedType, possibleTypes } from '../schema/types.js';
import { constantsOf, discriminatorsOf } from '../schema/union.js';
import { choiceLabel, keyForType } from './labels.js';

const MOST_NAMES = 3;

const shortList = (names: string[]): string =>
  names.slice(0, MOST_NAMES).join(', ') + (names.length > MOST_NAMES ? ', …' : '');

/** Names for a branch, from the best to the most desperate. */
function candidates(branch: SchemaNode, translate: Translate): (string | undefined)[] {
  const title = keywordOf([branch], 'title');
  const types =
    possibleTypes(branch)?.filter((type) => type !== 'null') ?? [impliedType(branch.conjuncts) ?? []].flat();
  const kind = types.map((type) => translate(keyForType('label', type))).join(' / ');
  const required = branch.conjuncts.flatMap((part) => part.required ?? []);
  const keys = required.length ? required : branch.conjuncts.flatMap((part) => [...(part.properties?.keys() ?? [])]);
  const fixed = constantsOf(branch) ?? discriminatorsOf(branch).map(([, value]) => value);
  return [
    typeof title === 'string' ? title : undefined,
    shortList(fixed.map((value) => choiceLabel({ value }, translate))),
    kind,
    shortList(keys),
  ];
}

/** A name for each branch that tells it from the others. */
export function branchLabels(branches: SchemaNode[], translate: Translate): string[] {
  const named = branches.map((branch) => candidates(branch, translate));
  const uses = new Map<string | undefined, number>();
  for (const names of named) for (const name of new Set(names)) uses.set(name, (uses.get(name) ?? 0) + 1);
  return named.map((names, index) => {
    const shared = names.find(Boolean);
    return (
      names.find((name) => name && uses.get(name) === 1) ??
      (shared ? translate('numbered', { name: shared, number: index + 1 }) : translate('option', { number: index + 1 }))
    );
  });
}
