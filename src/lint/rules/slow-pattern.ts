import { unicodePattern } from '../../schema/pattern.js';
import { isObject } from '../../source/json.js';
import type { BuiltInRule } from '../context.js';
import { quoted } from '../names.js';

export const slowPattern: BuiltInRule = {
  id: 'slow-pattern',
  severity: 'warning',
  summary: 'No pattern can take runaway time on a short text.',
  *check({ subschemas, patterns }) {
    for (const {
      schema: { pattern, patternProperties },
      path,
      name,
    } of subschemas) {
      const written = Object.keys(isObject(patternProperties) ? patternProperties : {}).map((source) => ({
        source,
        steps: ['patternProperties', source],
      }));
      if (typeof pattern === 'string') written.push({ source: pattern, steps: ['pattern'] });
      for (const { source, steps } of written) {
        if (!patterns.isSlow(unicodePattern(source) ?? '')) continue;
        yield {
          path: [...path, ...steps],
          message: `${name} has the pattern ${quoted(source)}, which can freeze a page on a text that almost fits. Let each text match in one way only: a+, not (a+)+.`,
        };
      }
    }
  },
};
