import { unicodePattern } from '../../schema/pattern.js';
import type { BuiltInRule } from '../analysis/built-in-rule.js';
import { quoted } from '../analysis/names.js';
import { patternsIn } from '../analysis/subschemas.js';
import { readAsPython } from '../python/read-pattern.js';

function problemWith(source: string): string | undefined {
  const { refusal, pythonOnly, difference } = readAsPython(source);
  if (refusal) return undefined;
  if (unicodePattern(source) === undefined) {
    return `which only Python takes. The form cannot check it, so a save may be refused. ${pythonOnly ?? difference ?? 'Simplify it.'}`;
  }
  if (pythonOnly) return `which is in Python’s own syntax. A browser may refuse or misread it. ${pythonOnly}`;
  return difference && `which the form and HydroShare read differently. ${difference}`;
}

export const patternDialect: BuiltInRule = {
  id: 'pattern-dialect',
  severity: 'warning',
  summary: 'Each pattern means the same to a browser and to Python.',
  profiles: ['hydroshare'],
  *check({ subschemas }) {
    for (const { schema, path, name } of subschemas) {
      for (const { source, steps } of patternsIn(schema)) {
        const problem = problemWith(source);
        if (problem)
          yield { path: [...path, ...steps], message: `${name} has the pattern ${quoted(source)}, ${problem}` };
      }
    }
  },
};
