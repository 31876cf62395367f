import { isObject } from '../../source/json.js';
import type { BuiltInReport, BuiltInRule } from '../analysis/built-in-rule.js';
import { quoted } from '../analysis/names.js';
import { declaresGroup, isValidKey, isWalkedKeyword, type ServerNode } from '../analysis/server-view.js';

const ADVICE = new Map([
  ['$ref', 'Copy in what it refers to.'],
  ['$comment', 'Move its text to "description".'],
  ['enum_titles', 'Write the labels themselves in "enum".'],
  ['default', 'Give each field its own default.'],
]);

/** Why the server refuses a keyword. Nothing if it takes it, or if another rule reports it. */
function refusalReason({ role, schema }: ServerNode, keyword: string): string | undefined {
  const holdsObject = isObject(schema[keyword]) && !isWalkedKeyword(keyword);
  if (!holdsObject) return isValidKey(keyword) ? undefined : 'it is not letters and digits alone';
  const isLeftToAnotherRule = role === 'mistaken' || (keyword === 'additionalProperties' && declaresGroup(schema));
  return isLeftToAnotherRule ? undefined : 'it holds an object';
}

export const unsupportedKeyword: BuiltInRule = {
  id: 'unsupported-keyword',
  severity: 'error',
  summary: 'Below the root, each keyword is letters and digits, and only properties and items hold an object.',
  profiles: ['hydroshare'],
  async check(context) {
    const isMalformed = await context.malformedTest();
    const reports: BuiltInReport[] = [];
    for (const node of context.server.nodes) {
      if (node.role === 'root') continue;
      for (const keyword of Object.keys(node.schema)) {
        const path = [...node.path, keyword];
        const reason = refusalReason(node, keyword);
        if (!reason || isMalformed(path)) continue;
        const advice = ADVICE.get(keyword) ?? 'Remove it.';
        const message = `${node.name} has ${quoted(keyword)}, which HydroShare refuses because ${reason}. ${advice}`;
        reports.push({ path, at: 'key', message });
      }
    }
    return reports;
  },
};
