import { KNOWN_KEYWORDS } from '../../schema/keywords.js';
import { isObject } from '../../source/json.js';
import type { BuiltInRule } from '../analysis/built-in-rule.js';
import { nearSpelling, quoted } from '../analysis/names.js';
import type { Profile, Subschema } from '../analysis/rule-types.js';
import { hydroshareKeywords } from '../analysis/vocabulary.js';

const COMMON_MISTAKES = new Map(
  Object.entries({
    min: 'minimum',
    max: 'maximum',
    label: 'title',
    desc: 'description',
    order: 'propertyOrder',
    choices: 'enum',
    regex: 'pattern',
  }),
);

function likelyKeyword(keyword: string, { schema, path }: Subschema, profile: Profile): string | undefined {
  const allowed = profile === 'hydroshare' ? hydroshareKeywords(!path.length) : [...KNOWN_KEYWORDS];
  // These two are the only ones that people write with no `$`.
  const withDollar = ['schema', 'ref'].includes(keyword) ? allowed.find((other) => other === `$${keyword}`) : undefined;
  const likely = COMMON_MISTAKES.get(keyword) ?? withDollar ?? nearSpelling(keyword, allowed);
  // A keyword that is there already was not meant.
  return likely && !Object.hasOwn(schema, likely) ? likely : undefined;
}

export const unknownKeyword: BuiltInRule = {
  id: 'unknown-keyword',
  severity: 'warning',
  summary: 'Each keyword is one that JSON Schema or the form knows.',
  yieldsToErrors: true,
  *check({ subschemas, server, profile }) {
    // HydroShare checks the objects in a field named `properties` or `items` as fields, so their keys are no keywords.
    const serverNodes = profile === 'hydroshare' ? server.nodes : [];
    const mistakenFields = new Set(serverNodes.filter(({ role }) => role === 'mistaken').map(({ schema }) => schema));
    for (const subschema of subschemas) {
      const { schema, path, name } = subschema;
      for (const keyword of Object.keys(schema)) {
        const isKnown = KNOWN_KEYWORDS.has(keyword) || keyword.startsWith('x-');
        const isCheckedAsField = mistakenFields.has(schema) && isObject(schema[keyword]);
        if (isKnown || isCheckedAsField) continue;
        yield {
          path: [...path, keyword],
          at: 'key',
          sameAs: keyword,
          // Of a keyword that is used many times, only the first place is put in words.
          get message(): string {
            const likely = likelyKeyword(keyword, subschema, profile);
            const advice = likely ? `Did you mean "${likely}"?` : 'Remove it, or check its place.';
            return `${name} has the unknown keyword ${quoted(keyword)}, which has no effect. ${advice}`;
          },
        };
      }
    }
  },
};
