import { isObject } from '../../source/json.js';
import type { BuiltInRule } from '../context.js';
import { quoted } from '../names.js';
import { isGroup, isLawfulKey, isWalkedKeyword } from '../server-view.js';

const REMEDIES = new Map([
  ['$ref', 'Copy in what it refers to.'],
  ['$comment', 'Move its text to "description".'],
  ['enum_titles', 'Write the labels themselves in "enum".'],
  ['default', 'Give each field its own default.'],
]);

export const unsupportedKeyword: BuiltInRule = {
  id: 'unsupported-keyword',
  severity: 'error',
  summary: 'Below the root, each keyword is letters and digits, and only properties and items hold an object.',
  profiles: ['hydroshare'],
  async check(context) {
    const isMalformed = await context.malformed();
    return context.server.parts.flatMap(({ role, schema, path, name }) =>
      Object.keys(role === 'root' ? {} : schema).flatMap((keyword) => {
        const holdsObject = isObject(schema[keyword]) && !isWalkedKeyword(keyword);
        const isAnotherRules =
          holdsObject && (role === 'mistaken' || (keyword === 'additionalProperties' && isGroup(schema)));
        if ((isLawfulKey(keyword) && !holdsObject) || isAnotherRules || isMalformed([...path, keyword])) return [];
        const reason = holdsObject ? 'it holds an object' : 'it is not letters and digits alone';
        return {
          path: [...path, keyword],
          at: 'key' as const,
          message: `${name} has ${quoted(keyword)}, which HydroShare refuses because ${reason}. ${REMEDIES.get(keyword) ?? 'Remove it.'}`,
        };
      }),
    );
  },
};
