import type { BuiltInRule } from '../analysis/built-in-rule.js';

export const duplicateKey: BuiltInRule = {
  id: 'duplicate-key',
  severity: 'error',
  summary: 'No object has a key twice.',
  check: ({ source }) =>
    source.parseErrors
      .filter(({ kind }) => kind === 'duplicateKey')
      .map(({ path = [], offset, message }) => ({ path, offset, message })),
};
