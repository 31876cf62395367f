import { isObject, type JsonObject } from '../../source/json.js';
import type { BuiltInRule } from '../context.js';
import { quoted } from '../names.js';
import { isGroup } from '../server-view.js';

/** Closing an object is safe only where `properties` lists all the fields that it is meant to have. */
function listsAllItsFields(schema: JsonObject): boolean {
  const { properties, required, additionalProperties } = schema;
  if (!isObject(properties) || (isObject(additionalProperties) && Object.keys(additionalProperties).length))
    return false;
  const hasOthers =
    schema.$ref !== undefined ||
    ['allOf', 'anyOf', 'oneOf', 'dependencies', 'then', 'else'].some((keyword) =>
      /"(properties|\$ref)"/.test(JSON.stringify(schema[keyword] ?? '')),
    );
  return !hasOthers && (!Array.isArray(required) || required.every((key) => Object.hasOwn(properties, String(key))));
}

export const noAdditionalProperties: BuiltInRule = {
  id: 'no-additional-properties',
  severity: 'error',
  summary: 'The root and each object have additionalProperties: false.',
  profiles: ['hydroshare'],
  async check(context) {
    const isMalformed = await context.malformed();
    return context.server.parts.flatMap(({ role, schema, path, name }) => {
      const { additionalProperties: given } = schema;
      const own = [...path, 'additionalProperties'];
      if (!(role === 'root' || isGroup(schema)) || given === false || isMalformed(own)) return [];
      const fault =
        given === undefined ? 'does not rule out other fields' : `has "additionalProperties": ${quoted(given)}`;
      const fixes = listsAllItsFields(schema) ? [{ set: own, to: false }] : undefined;
      return {
        path: given === undefined ? path : own,
        message: `${name} ${fault}. Write "additionalProperties": false${fixes ? '' : ', and list all its fields in "properties"'}.`,
        fixes,
      };
    });
  },
};
