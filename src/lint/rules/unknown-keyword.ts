import { KNOWN_KEYWORDS } from '../../schema/keywords.js';
import { isObject } from '../../source/json.js';
import type { BuiltInRule } from '../context.js';
import { likelySpelling, quoted } from '../names.js';

const USUAL_SLIPS = new Map(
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
    const mistaken = new Set(
      profile === 'hydroshare'
        ? server.parts.filter(({ role }) => role === 'mistaken').map(({ schema }) => schema)
        : [],
    );
    const spellings = new Map<string, string | undefined>(USUAL_SLIPS);
    for (const { schema, path, name } of subschemas) {
      for (const keyword of Object.keys(schema)) {
        if (
          KNOWN_KEYWORDS.has(keyword) ||
          keyword.startsWith('x-') ||
          (mistaken.has(schema) && isObject(schema[keyword]))
        )
          continue;
        if (!spellings.has(keyword)) spellings.set(keyword, likelySpelling(keyword, KNOWN_KEYWORDS));
        const likely = spellings.get(keyword);
        yield {
          path: [...path, keyword],
          at: 'key',
          message: `${name} has the unknown keyword ${quoted(keyword)}, which has no effect. ${likely ? `Did you mean "${likely}"?` : 'Remove it, or check its place.'}`,
        };
      }
    }
  },
};
