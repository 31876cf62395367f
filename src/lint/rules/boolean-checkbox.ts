import { own } from '../../source/json.js';
import type { BuiltInRule } from '../analysis/built-in-rule.js';

export const booleanCheckbox: BuiltInRule = {
  id: 'boolean-checkbox',
  severity: 'warning',
  summary: 'Each boolean has format: "checkbox".',
  *check({ subschemas }) {
    for (const { schema, path, name } of subschemas) {
      const isBooleanField = schema.type === 'boolean' && path.at(-2) === 'properties';
      const choosesItsInput = schema.format ?? schema.enum ?? schema.const ?? own(schema.options, 'checkbox');
      if (!isBooleanField || choosesItsInput) continue;
      yield {
        path,
        message: `${name} is drawn as a yes/no list. For a checkbox, add "format": "checkbox".`,
        fixes: [{ set: [...path, 'format'], to: 'checkbox' }],
      };
    }
  },
};
