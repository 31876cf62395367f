import { digitsAt } from '../source/exact-value.js';
import { isContainer, own, type Json } from '../source/json.js';
import { keywordOf, type SchemaNode } from './node.js';
import type { ResolvedSchema } from './resolved-schema.js';
import { constantsOf, styleOf } from './union.js';

export interface Choice {
  value: Json;
  digits?: string | undefined;
  /** The schema's own name for the value. */
  title?: string | undefined;
}

const asTitle = (title: Json | undefined): string | undefined =>
  (typeof title === 'string' && title) || (typeof title === 'number' ? String(title) : undefined);

function listedBy(node: SchemaNode, outerTitles?: Json): Choice[] | undefined {
  const { constants, keywords } = node;
  if (constants) {
    const titles = outerTitles ?? own(keywords.options, 'enum_titles') ?? keywords.enum_titles;
    return constants.map((value, index) => ({
      value,
      digits: digitsAt(constants, index),
      title: asTitle(own(titles, index)),
    }));
  }
  return node.unions
    ?.find((union) => styleOf(union) === 'constants')
    ?.branches.flatMap((branch) => {
      const choices: Choice[] =
        branch.conjuncts.map((part) => listedBy(part)).find(Boolean) ??
        (constantsOf(branch) ?? []).map((value) => ({ value }));
      const title = asTitle(keywordOf([branch], 'title'));
      return choices.length === 1 && title ? choices.map((choice) => ({ ...choice, title })) : choices;
    });
}

/** Text that is equal for equal choices, so that long lists can be compared through a set. */
export function choiceKey(value: Json | undefined): string {
  return isContainer(value) ? JSON.stringify(value) : `${typeof value}:${String(value)}`;
}

/** The values that every list among a shape's parts allows. */
export function choicesOf(schema: ResolvedSchema): Choice[] | undefined {
  const titles = schema.options.enum_titles ?? schema.get('enum_titles');
  const [first, ...others] = schema.parts.map((part) => listedBy(part, titles)).filter((list) => list !== undefined);
  const allowed = others.map((list) => new Set(list.map(({ value }) => choiceKey(value))));
  return others.length ? first?.filter(({ value }) => allowed.every((keys) => keys.has(choiceKey(value)))) : first;
}
