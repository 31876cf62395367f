import { unicodePattern } from '../../schema/pattern.js';
import type { BuiltInRule } from '../analysis/built-in-rule.js';
import { quoted } from '../analysis/names.js';
import { SlowPatternFinder } from '../analysis/slow-patterns.js';
import { patternsIn } from '../analysis/subschemas.js';

export const slowPattern: BuiltInRule = {
  id: 'slow-pattern',
  severity: 'warning',
  summary: 'No pattern can take runaway time on a short text.',
  *check({ subschemas }) {
    const patterns = new SlowPatternFinder();
    for (const { schema, path, name } of subschemas) {
      for (const { source, steps } of patternsIn(schema)) {
        if (!patterns.isSlow(unicodePattern(source) ?? '')) continue;
        yield {
          path: [...path, ...steps],
          message: `${name} has the pattern ${quoted(source)}, which can freeze a page on a text that almost fits. Let each text match in one way only: a+, not (a+)+.`,
        };
      }
    }
  },
};
