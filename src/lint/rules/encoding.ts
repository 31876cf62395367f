import type { BuiltInRule } from '../analysis/built-in-rule.js';

const NOT_ASCII = /[^\0-\x7f]/;

export const encoding: BuiltInRule = {
  id: 'encoding',
  severity: 'error',
  summary: 'The file is UTF-8, with no byte-order mark.',
  profiles: ['hydroshare'],
  readsText: true,
  *check({ source }) {
    if (source.parseErrors[0]?.kind === 'binary') return;
    const canBeSavedAgain = source.exact !== undefined && source.syntax === 'json';
    const report = { path: [], offset: 0, isFixedInText: canBeSavedAgain };
    if (source.encoding === 'Windows-1252') {
      const offset = Math.max(0, source.text.search(NOT_ASCII));
      yield {
        ...report,
        offset,
        message: `The file is not UTF-8. Read as Windows-1252, this character is "${source.text.charAt(offset)}". Save it as UTF-8.`,
      };
    } else if (source.encoding !== 'UTF-8') {
      yield { ...report, message: `The file is ${source.encoding}. Save it as UTF-8, with no byte-order mark.` };
    } else if (source.hasByteOrderMark) {
      yield { ...report, message: 'The file starts with a byte-order mark (BOM). Save it as UTF-8 without one.' };
    }
  },
};
