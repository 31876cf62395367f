import type { JsonObject } from '../../source/json.js';
import { FORMATS } from '../../validate/formats.js';
import type { BuiltInRule } from '../analysis/built-in-rule.js';
import { quoted } from '../analysis/names.js';
import type { Subschema } from '../analysis/rule-types.js';
import { FOREIGN_KEYWORDS } from '../analysis/vocabulary.js';

function adviceOn(keyword: string, schema: JsonObject): string {
  if (keyword === 'const') return `Write "enum": [${quoted(schema.const)}].`;
  if (keyword === 'nullable')
    return `It will refuse a null. Write "type": [${quoted(schema.type ?? 'string')}, "null"].`;
  if (keyword === 'if') return 'Say it with "anyOf" or "dependencies", or remove it.';
  return keyword === 'divisibleBy' ? 'Write "multipleOf".' : 'Remove it.';
}

function isIgnored(keyword: string, schema: JsonObject): boolean {
  if (keyword === 'nullable') return schema.nullable === true;
  // The finding for `if` speaks for its outcomes too.
  const isOutcome = (keyword === 'then' || keyword === 'else') && schema.if !== undefined;
  return FOREIGN_KEYWORDS.has(keyword) && !isOutcome;
}

const isNegating = ({ path }: Subschema): boolean => path.includes('not') || path.includes('oneOf');

/** HydroShare checks no format. That only lets more through, except where a match counts against a value. */
function formatsThatDecide(subschemas: readonly Subschema[]): Subschema[] {
  const mayNegateDefinitions = subschemas.some((subschema) => isNegating(subschema) && subschema.schema.$ref);
  return subschemas
    .filter(({ schema }) => FORMATS.has(schema.format as string))
    .filter((subschema) => isNegating(subschema) || (mayNegateDefinitions && subschema.path[0] === 'definitions'));
}

export const ignoredKeyword: BuiltInRule = {
  id: 'ignored-keyword',
  severity: 'warning',
  summary: 'No keyword is one that draft-04 lacks, and HydroShare so ignores.',
  profiles: ['hydroshare'],
  yieldsToErrors: true,
  *check({ subschemas }) {
    for (const { path, name } of formatsThatDecide(subschemas)) {
      const message = `${name} has a "format" under "not" or "oneOf". HydroShare ignores it, and may then refuse a valid record. Give a "pattern".`;
      yield { path: [...path, 'format'], at: 'key', message };
    }
    for (const { schema, path, name } of subschemas) {
      for (const keyword of Object.keys(schema).filter((key) => isIgnored(key, schema))) {
        const message = `${name} has "${keyword}", which HydroShare ignores because draft-04 lacks it. ${adviceOn(keyword, schema)}`;
        yield { path: [...path, keyword], at: 'key', message };
      }
    }
  },
};
