import type { BuiltInRule } from '../analysis/built-in-rule.js';

export const jsonSyntax: BuiltInRule = {
  id: 'json-syntax',
  severity: 'error',
  summary: 'The file is strict JSON.',
  readsText: true,
  *check({ source, profile }) {
    if (source.syntax === 'yaml' && profile === 'hydroshare') {
      yield { path: [], offset: 0, message: 'This file is YAML. HydroShare reads only JSON, so convert it to JSON.' };
    }
    for (const { kind, offset, message, fix } of source.parseErrors) {
      if (kind !== 'duplicateKey') yield { path: [], offset, message, isFixedInText: fix !== undefined };
    }
  },
};
