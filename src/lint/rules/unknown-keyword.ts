import { KNOWN_KEYWORDS } from '../../schema/keywords.js';
import { isObject } from '../../source/json.js';
import { likelySpelling } from '../../source/spelling.js';
import type { BuiltInRule } from '../analysis/built-in-rule.js';
import { quoted } from '../analysis/names.js';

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

export const unknownKeyword: BuiltInRule = {
  id: 'unknown-keyword',
  severity: 'warning',
  summary: 'Each keyword is one that JSON Schema or the form knows.',
  *check({ subschemas, server, profile }) {
    // HydroShare checks the objects in a field named `properties` or `items` as fields, so their keys are no keywords.
    const serverNodes = profile === 'hydroshare' ? server.nodes : [];
    const mistakenFields = new Set(serverNodes.filter(({ role }) => role === 'mistaken').map(({ schema }) => schema));
    const spellings = new Map<string, string | undefined>(COMMON_MISTAKES);
    for (const { schema, path, name } of subschemas) {
      for (const keyword of Object.keys(schema)) {
        const isKnown = KNOWN_KEYWORDS.has(keyword) || keyword.startsWith('x-');
        const isCheckedAsField = mistakenFields.has(schema) && isObject(schema[keyword]);
        if (isKnown || isCheckedAsField) continue;
        if (!spellings.has(keyword)) spellings.set(keyword, likelySpelling(keyword, KNOWN_KEYWORDS));
        const likely = spellings.get(keyword);
        const advice = likely ? `Did you mean "${likely}"?` : 'Remove it, or check its place.';
        yield {
          path: [...path, keyword],
          at: 'key',
          message: `${name} has the unknown keyword ${quoted(keyword)}, which has no effect. ${advice}`,
        };
      }
    }
  },
};
