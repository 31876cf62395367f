import { HARMLESS_OPTIONS, SCHEMA_OPTIONS } from '../../present/known-settings.js';
import { isObject } from '../../source/json.js';
import type { BuiltInRule } from '../analysis/built-in-rule.js';
import { nearSpelling, quoted } from '../analysis/names.js';

export const ignoredOption: BuiltInRule = {
  id: 'ignored-option',
  severity: 'warning',
  summary: 'The form follows each of the options.',
  *check({ subschemas, server, profile }) {
    // Below the root, HydroShare refuses `options` as a whole.
    const refused = new Set(profile === 'hydroshare' ? server.nodes.slice(1).map(({ schema }) => schema) : []);
    for (const { schema, path, name } of subschemas) {
      if (!isObject(schema.options) || refused.has(schema)) continue;
      for (const [option, value] of Object.entries(schema.options)) {
        if (SCHEMA_OPTIONS.has(option) || (HARMLESS_OPTIONS.has(option) && value === true)) continue;
        const likely = nearSpelling(option, SCHEMA_OPTIONS);
        const advice = likely ? `Did you mean "${likely}"?` : 'Remove it, unless a custom editor reads it.';
        const message = `${name} has the option ${quoted(option)}, which the form ignores. ${advice}`;
        yield { path: [...path, 'options', option], at: 'key', message, sameAs: option };
      }
    }
  },
};
