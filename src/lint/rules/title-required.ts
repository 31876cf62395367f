import type { BuiltInRule } from '../analysis/built-in-rule.js';
import { titleFromKey } from '../analysis/names.js';

/** Any character but white space, to which the server's Python adds a few control characters. */
// eslint-disable-next-line no-control-regex
const VISIBLE_CHARACTER = /[^\s\x1c-\x1f\x85]/;

const MAX_SUGGESTION_LENGTH = 80;

export const titleRequired: BuiltInRule = {
  id: 'title-required',
  severity: 'error',
  summary: 'Each field has a title that is not blank.',
  profiles: ['hydroshare'],
  async check(context) {
    const isMalformed = await context.malformedTest();
    return context.server.nodes.flatMap(({ role, schema: { title }, path, name }) => {
      if (role !== 'field') return [];
      const titlePath = [...path, 'title'];
      const isText = typeof title === 'string';
      if (isText && VISIBLE_CHARACTER.test(title)) return [];
      if (!isText && isMalformed(titlePath)) return [];

      const isMissing = title === undefined;
      const newTitle = titleFromKey(String(path.at(-1)));
      const suggestion = JSON.stringify(newTitle.slice(0, MAX_SUGGESTION_LENGTH) || 'Its label');
      const isSafe = newTitle !== '' && (isMissing || isText);
      return {
        path: isMissing ? path : titlePath,
        message: `${name} has ${isMissing ? 'no' : 'a blank'} title. Write "title": ${suggestion}.`,
        fixes: isSafe ? [{ set: titlePath, to: newTitle }] : undefined,
      };
    });
  },
};
