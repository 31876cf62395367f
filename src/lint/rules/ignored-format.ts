import { drawingFormatsFor } from '../../present/known-settings.js';
import { words } from '../../schema/keywords.js';
import { ALL_TYPES } from '../../schema/types.js';
import type { JsonObject } from '../../source/json.js';
import { FORMATS } from '../../validate/formats.js';
import type { BuiltInRule } from '../analysis/built-in-rule.js';
import { nearSpelling, quoted } from '../analysis/names.js';

const COMMON_MISTAKES = new Map(
  Object.entries({ multiline: 'textarea', link: 'url', phone: 'tel', timestamp: 'date-time', iri: 'uri' }),
);

/** OpenAPI's names for how a server stores a number. They ask nothing of a form. */
const STORAGE_FORMATS = words('int32 int64 float double');

function formatsFor({ type }: JsonObject): string[] {
  const types = (type === undefined ? [...ALL_TYPES, 'integer'] : [type].flat()).map(String);
  return [...types.flatMap(drawingFormatsFor), ...(types.includes('string') ? FORMATS.keys() : [])];
}

export const ignoredFormat: BuiltInRule = {
  id: 'ignored-format',
  severity: 'warning',
  summary: 'The form draws or checks each format.',
  yieldsToErrors: true,
  *check({ subschemas }) {
    for (const { schema, path, name } of subschemas) {
      const { format } = schema;
      if (typeof format !== 'string' || STORAGE_FORMATS.has(format)) continue;
      const known = formatsFor(schema);
      if (known.includes(format)) continue;
      const isForOtherType = formatsFor({}).includes(format);
      const likely = known.find((other) => other === COMMON_MISTAKES.get(format)) ?? nearSpelling(format, known);
      let advice = likely ? `Did you mean "${likely}"?` : 'Remove it, or give a "pattern".';
      if (isForOtherType) advice = `It is not for the type ${quoted(schema.type)}. Change one of the two.`;
      const message = `${name} has the format ${quoted(format)}, which the form ignores. ${advice}`;
      yield { path: [...path, 'format'], message, sameAs: `${format} ${advice}` };
    }
  },
};
