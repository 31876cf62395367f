import { isObject, type JsonObject } from '../../source/json.js';
import type { BuiltInReport, BuiltInRule } from '../analysis/built-in-rule.js';
import { quoted } from '../analysis/names.js';
import { patternsIn } from '../analysis/subschemas.js';
import { readAsPython } from '../python/read-pattern.js';

/** To find the keys that are left over, Python joins all the patterns for keys into one. */
function refusalOfJoined({ patternProperties, additionalProperties }: JsonObject): string | undefined {
  const isJoined = isObject(patternProperties) && additionalProperties !== undefined;
  return isJoined ? readAsPython(Object.keys(patternProperties).join('|')).refusal : undefined;
}

export const pythonPattern: BuiltInRule = {
  id: 'python-pattern',
  severity: 'error',
  summary: 'Python can compile each pattern.',
  profiles: ['hydroshare'],
  async check(context) {
    const isMalformed = await context.malformedTest();
    return context.subschemas.flatMap(({ schema, path, name }) => {
      const reports = patternsIn(schema).flatMap(({ source, steps }): BuiltInReport[] => {
        const { refusal } = readAsPython(source);
        if (!refusal) return [];
        const message = `${name} has the pattern ${quoted(source)}, which makes each save on HydroShare crash. ${refusal}`;
        return [{ path: [...path, ...steps], message }];
      });
      const joined = reports.length ? undefined : refusalOfJoined(schema);
      if (joined) {
        const message = `${name} has patterns for keys that crash HydroShare once it has joined them. ${joined}`;
        reports.push({ path: [...path, 'patternProperties'], message });
      }
      return reports.filter((report) => !isMalformed(report.path.slice(0, path.length + 1)));
    });
  },
};
