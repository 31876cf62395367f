import { own } from '../../source/json.js';
import type { BuiltInRule } from '../context.js';

export const booleanCheckbox: BuiltInRule = {
  id: 'boolean-checkbox',
  severity: 'warning',
  summary: 'Each boolean has format: "checkbox".',
  check: ({ subschemas }) =>
    subschemas
      .filter(
        ({ schema, path }) =>
          schema.type === 'boolean' &&
          path.at(-2) === 'properties' &&
          !(schema.format ?? schema.enum ?? schema.const ?? own(schema.options, 'checkbox')),
      )
      .map(({ path, name }) => ({
        path,
        message: `${name} is drawn as a yes/no list. For a checkbox, add "format": "checkbox".`,
        fixes: [{ set: [...path, 'format'], to: 'checkbox' }],
      })),
};
