import { isObject, own, type Json, type JsonObject } from '../source/json.js';
import { eachSubschema, words } from './keywords.js';

export const DRAFTS = ['03', '04', '06', '07', '2019-09', '2020-12'] as const;
export type Draft = (typeof DRAFTS)[number];

export interface Dialect {
  draft: Draft;
  /** The schema names no draft, so each keyword counts, whichever draft it comes from. */
  guessed: boolean;
}

/** The drafts' names sort in the order in which they came out. */
export function isAtLeast(draft: Draft, first: Draft): boolean {
  return draft >= first;
}

/** Whether the keywords that came with the draft `first` count in a dialect. */
export function hasKeywordsOf({ draft, guessed }: Dialect, first: Draft): boolean {
  return guessed || isAtLeast(draft, first);
}

/** The draft that a schema's `$schema` names. */
export function namedDraft(schema: Json | undefined): Draft | undefined {
  const uri = own(schema, '$schema');
  if (typeof uri !== 'string') return undefined;
  return DRAFTS.find((draft) => uri.includes(`draft-${draft}`) || uri.includes(`draft/${draft}`));
}

const SINCE_2020 = words('prefixItems $dynamicRef $dynamicAnchor');
const SINCE_2019 = words(`$defs $anchor $recursiveRef $recursiveAnchor dependentRequired dependentSchemas
  unevaluatedItems unevaluatedProperties minContains maxContains`);
const SINCE_06 = words('$id const contains propertyNames if');
const ONLY_03 = words('divisibleBy extends disallow');

/** When a schema has keywords of several drafts, the first of these wins. */
const GUESSING_ORDER: Draft[] = ['2020-12', '2019-09', '03', '07', '04'];

function draftShownBy(keyword: string, value: Json): Draft | undefined {
  if (SINCE_2020.has(keyword)) return '2020-12';
  if (SINCE_2019.has(keyword)) return '2019-09';
  if (keyword === 'exclusiveMinimum' || keyword === 'exclusiveMaximum') return typeof value === 'boolean' ? '04' : '07';
  if (SINCE_06.has(keyword)) return '07';
  if (ONLY_03.has(keyword) || (keyword === 'required' && typeof value === 'boolean')) return '03';
  return keyword === 'id' && typeof value === 'string' ? '04' : undefined;
}

function draftByKeywords(root: Json): Draft {
  const shown = new Set<Draft | undefined>();
  const visit = (schema: JsonObject): void => {
    for (const keyword of Object.keys(schema)) shown.add(draftShownBy(keyword, schema[keyword] as Json));
    eachSubschema(schema, visit);
  };
  if (isObject(root)) visit(root);
  return GUESSING_ORDER.find((draft) => shown.has(draft)) ?? '07';
}

/** `inherited` is the dialect of the schema that holds this one or refers to it. */
export function dialectOf(document: Json, inherited?: Dialect): Dialect {
  const draft = namedDraft(document);
  if (draft) return { draft, guessed: false };
  const openApi = own(document, 'openapi');
  if (typeof openApi === 'string') return { draft: openApi.startsWith('3.0') ? '04' : '2020-12', guessed: true };
  return inherited ?? { draft: draftByKeywords(document), guessed: true };
}
