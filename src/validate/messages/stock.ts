/** json-editor's `options.error_messages`: texts by language and by its own keys, with `{{0}}` for a limit. */
import type { Translate } from '../../locales/translate.js';
import { fieldTitle } from '../../present/labels.js';
import type { RecordField } from '../../record/field.js';
import { own, type Json } from '../../source/json.js';
import { limitOf } from '../bounds.js';
import type { FailedKeyword } from '../evaluation.js';
import { NUMBER_KEYWORDS } from '../number-checks.js';

export { characterEntitiesHtml4 } from 'character-entities-html4';

/** The keys, less `error_`, for the keywords that json-editor calls otherwise. The first that has a text counts. */
const KEYS = new Map([
  ['minimum', ['minimum_incl']],
  ['maximum', ['maximum_incl']],
  ['exclusiveMinimum', ['minimum_excl']],
  ['exclusiveMaximum', ['maximum_excl']],
  ['additionalProperties', ['additional_properties']],
  ['unevaluatedProperties', ['additional_properties']],
  ['items', ['additionalItems']],
  ['minContains', ['minContains', 'contains']],
  ['contains', ['contains', 'minContains']],
  ['not', ['not', 'disallow', 'disallow_union']],
  // An emptied field is absent here. json-editor stores "", and so reports it by `notempty`.
  ['required', ['required', 'notset', 'notempty']],
]);

/** The keys for a name that fails `propertyNames`, by the keyword there. */
const NAME_KEYS = Object.entries({
  maxLength: 'exceeds_maxlength',
  pattern: 'pattern_mismatch',
  enum: 'enum_mismatch',
  const: 'const_mismatch',
});

const DATE_PATTERNS = { date: '"YYYY-MM-DD"', time: '"HH:MM"', 'datetime-local': '"YYYY-MM-DD HH:MM"' };

/** These are reported at a member, and json-editor words them on the group or the list. */
const OF_PARENT = /^(required|propertyNames|items|(additional|unevaluated)(Properties|Items))$/;

function keysFor({ keyword, node, because, rules = node.rules }: FailedKeyword, field: RecordField): string[] {
  if (because) return ['dependency', 'required'];
  switch (keyword) {
    case 'type':
      return Array.isArray(rules.type) ? ['type_union', 'type'] : ['type'];
    case 'minLength':
      return rules.minLength === 1 ? ['notempty', keyword] : [keyword];
    case 'format':
      return [rules.format === 'uuid' ? 'pattern' : String(rules.format).replaceAll('-', '_')];
    case 'propertyNames': {
      const limits = [node, node.propertyNames].map((part) => part?.rules);
      const isLimitedBy = (name: string): boolean => limits.some((limit) => own(limit, name) !== undefined);
      const isShort = String(field.step).length <= Number(limits.map((limit) => limit?.maxLength).find(Boolean));
      const failed = NAME_KEYS.filter(([name]) => isLimitedBy(name) && !(name === 'maxLength' && isShort));
      return [...failed.map(([, key]) => key), 'false'].map((key) => `property_names_${key}`);
    }
    default:
      return KEYS.get(keyword) ?? [keyword];
  }
}

function countContained({ node }: FailedKeyword, { value, schemaSet }: RecordField): number {
  const { contains } = node;
  return contains && Array.isArray(value) ? value.filter((row) => schemaSet.tree.fits(contains, row)).length : 0;
}

/** What `{{0}}` and `{{1}}` stand for. */
function variablesFor(failed: FailedKeyword, field: RecordField, translate: Translate): (Json | undefined)[] {
  const { keyword, node, union, rules = node.rules } = failed;
  if (keyword === 'required') return [fieldTitle(field, translate)];
  if (OF_PARENT.test(keyword)) return [field.step];
  if (union) return [union.evaluations.filter((evaluation) => !evaluation).length];
  if (keyword === 'format') return [own(DATE_PATTERNS, rules.format as string) ?? rules.format];
  if (/contains$/i.test(keyword)) {
    return [countContained(failed, field), keyword === 'maxContains' ? rules.maxContains : (rules.minContains ?? 1)];
  }
  const limit = NUMBER_KEYWORDS.includes(keyword) ? limitOf(node, rules, keyword) : undefined;
  return [limit?.digits ?? limit?.value ?? rules[keyword]];
}

/** The text for an error in the reader's language, or else in English, which is json-editor's default. */
export function stockMessage(failed: FailedKeyword, field: RecordField, translate: Translate): string | undefined {
  const { language = 'en' } = translate;
  const ofParent = OF_PARENT.test(failed.keyword) ? field.parent?.schema.options : undefined;
  const ofNode = failed.keyword === 'required' ? undefined : failed.node.keywords.options;
  const keys = keysFor(failed, field);
  for (const tag of [language, language.split('-')[0] as string, 'en']) {
    for (const options of [ofNode, field.schema.options, ofParent]) {
      const messages = own(own(options, 'error_messages'), tag);
      // A group's `error_required` is about its members, and not about the group.
      const isAboutMembers = options !== ofParent && failed.keyword === 'required' && field.schema.type === 'object';
      const usable = isAboutMembers ? ['notset'] : keys;
      const text = usable
        .map((key) => own(messages, `error_${key}`))
        .find((given) => typeof given === 'string' && given);
      if (typeof text !== 'string') continue;
      const variables = variablesFor(failed, field, translate);
      return text.replace(/\{\{(\d)\}\}/g, (variable, index: string) => asText(variables[Number(index)]) ?? variable);
    }
  }
  return undefined;
}

function asText(value: Json | undefined): string | undefined {
  return typeof value === 'object' ? JSON.stringify(value) : value?.toString();
}
