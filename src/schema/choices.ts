import { digitsAt } from '../source/exact-value.js';
import { isContainer, own, type Json } from '../source/json.js';
import { plainTitle } from './light-markup.js';
import { keywordOf, type SchemaNode } from './node.js';
import type { ResolvedSchema } from './resolved-schema.js';
import { constantsOf, styleOf } from './union.js';

export interface Choice {
  value: Json;
  digits?: string | undefined;
  /** The schema's own name for the value. */
  title?: string | undefined;
  /** The title as it is written, if that has entities or light markup. */
  titleMarkup?: string | undefined;
  description?: string | undefined;
  deprecated?: boolean | undefined;
}

function asTitle(title: Json | undefined): string | undefined {
  if (typeof title === 'number') return String(title);
  return typeof title === 'string' && title !== '' ? title : undefined;
}

/** A choice's title, as plain text and as it is written. */
export function titled(given: Json | undefined): Pick<Choice, 'title' | 'titleMarkup'> {
  const titleMarkup = asTitle(given);
  const title = titleMarkup && plainTitle(titleMarkup);
  return title === titleMarkup ? { title } : { title, titleMarkup };
}

/** The choices of one branch in a union of constants. The title of a branch with one value names that value. */
function choicesOfBranch(branch: SchemaNode): Choice[] {
  const listed = branch.conjuncts.map((part) => listedBy(part)).find(Boolean);
  const choices: Choice[] = listed ?? (constantsOf(branch) ?? []).map((value) => ({ value }));
  const [only, another] = choices;
  if (!only || another) return choices;
  const title = titled(asTitle(keywordOf([branch], 'title')) ?? only.titleMarkup ?? only.title);
  const description = asTitle(keywordOf([branch], 'description'));
  return [{ ...only, ...title, description, deprecated: keywordOf([branch], 'deprecated') === true }];
}

/** The choices that a node lists itself, by `const`, `enum` or a union of constants. */
function listedBy(node: SchemaNode, outerTitles?: Json): Choice[] | undefined {
  const { constants, keywords } = node;
  if (!constants) {
    const union = node.unions?.find((candidate) => styleOf(candidate) === 'constants');
    return union?.branches.flatMap(choicesOfBranch);
  }
  const titles =
    outerTitles ??
    own(keywords.options, 'enum_titles') ??
    keywords.enum_titles ??
    keywords.enumNames ??
    keywords['x-enumNames'];
  const descriptions = keywords.enumDescriptions ?? keywords['x-enum-descriptions'];
  const entries = own(keywords.options, 'enum');
  return constants.map((value, index) => ({
    value,
    digits: digitsAt(constants, index),
    ...titled(own(own(entries, index), 'title') ?? own(titles, index)),
    description: asTitle(own(own(entries, index), 'infoText') ?? own(descriptions, index)),
  }));
}

/** Text that is equal for equal choices, so that long lists can be compared through a set. */
export function choiceKey(value: Json | undefined): string {
  return isContainer(value) ? JSON.stringify(value) : `${typeof value}:${String(value)}`;
}

/** The values that every list among the schema's parts allows. */
export function choicesOf(schema: ResolvedSchema): Choice[] | undefined {
  const titles = schema.options.enum_titles ?? schema.get('enum_titles') ?? schema.get('enumNames');
  const [first, ...others] = schema.parts.map((part) => listedBy(part, titles)).filter((list) => list !== undefined);
  if (!others.length) return first;
  const allowed = others.map((list) => new Set(list.map(({ value }) => choiceKey(value))));
  return first?.filter(({ value }) => allowed.every((keys) => keys.has(choiceKey(value))));
}
