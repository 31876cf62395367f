import type { BuiltInRule } from '../context.js';
import { titleFromKey } from '../names.js';

/** Python counts a few control characters as blanks too. */
// eslint-disable-next-line no-control-regex
const isBlank = (title: string): boolean => !/[^\s\x1c-\x1f\x85]/.test(title);

export const titleRequired: BuiltInRule = {
  id: 'title-required',
  severity: 'error',
  summary: 'Each field has a title that is not blank.',
  profiles: ['hydroshare'],
  async check(context) {
    const isMalformed = await context.malformed();
    return context.server.parts.flatMap(({ role, schema: { title }, path, name }) => {
      if (role !== 'field' || (typeof title === 'string' ? !isBlank(title) : isMalformed([...path, 'title'])))
        return [];
      const made = titleFromKey(String(path.at(-1)));
      const isSafe = made && (title === undefined || typeof title === 'string');
      const message = `${name} has ${title === undefined ? 'no' : 'a blank'} title. Write "title": ${JSON.stringify(made.slice(0, 80) || 'Its label')}.`;
      return {
        path: title === undefined ? path : [...path, 'title'],
        message,
        fixes: isSafe ? [{ set: [...path, 'title'], to: made }] : undefined,
      };
    });
  },
};
