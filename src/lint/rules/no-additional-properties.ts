import { isObject, type JsonObject } from '../../source/json.js';
import type { BuiltInRule } from '../analysis/built-in-rule.js';
import { quoted } from '../analysis/names.js';
import { declaresGroup } from '../analysis/server-view.js';

const COMBINING_KEYWORDS = ['allOf', 'anyOf', 'oneOf', 'dependencies', 'then', 'else'];
/** In JSON text: a keyword that can declare fields, at any depth. */
const DECLARES_FIELDS = /"(properties|\$ref)"/;

function mayDeclareFieldsElsewhere(schema: JsonObject): boolean {
  if (schema.$ref !== undefined) return true;
  return COMBINING_KEYWORDS.some((keyword) => DECLARES_FIELDS.test(JSON.stringify(schema[keyword] ?? '')));
}

/** Closing an object is safe only where `properties` lists all the fields that it is meant to have. */
function listsAllItsFields(schema: JsonObject): boolean {
  const { properties, required, additionalProperties } = schema;
  const isMap = isObject(additionalProperties) && Object.keys(additionalProperties).length > 0;
  if (!isObject(properties) || isMap || mayDeclareFieldsElsewhere(schema)) return false;
  return !Array.isArray(required) || required.every((key) => Object.hasOwn(properties, String(key)));
}

export const noAdditionalProperties: BuiltInRule = {
  id: 'no-additional-properties',
  severity: 'error',
  summary: 'The root and each object have additionalProperties: false.',
  profiles: ['hydroshare'],
  async check(context) {
    const isMalformed = await context.malformedTest();
    return context.server.nodes.flatMap(({ role, schema, path, name }) => {
      const value = schema.additionalProperties;
      const keywordPath = [...path, 'additionalProperties'];
      const mustBeClosed = role === 'root' || declaresGroup(schema);
      if (!mustBeClosed || value === false || isMalformed(keywordPath)) return [];
      const isMissing = value === undefined;
      const isSafe = listsAllItsFields(schema);
      const problem = isMissing ? 'does not rule out other fields' : `has "additionalProperties": ${quoted(value)}`;
      const furtherAdvice = isSafe ? '' : ', and list all its fields in "properties"';
      return {
        path: isMissing ? path : keywordPath,
        message: `${name} ${problem}. Write "additionalProperties": false${furtherAdvice}.`,
        fixes: isSafe ? [{ set: keywordPath, to: false }] : undefined,
      };
    });
  },
};
