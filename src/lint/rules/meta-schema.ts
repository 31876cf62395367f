import { digitsAt } from '../../source/exact-value.js';
import { isObject, type Json } from '../../source/json.js';
import { valueAt } from '../../source/path.js';
import type { BuiltInRule } from '../context.js';
import type { MetaSchemaError } from '../meta-schema-errors.js';
import { likelySpelling, quoted } from '../names.js';

const TYPES = ['string', 'number', 'integer', 'boolean', 'object', 'array', 'null'];
const USUAL_SLIPS = new Map(
  Object.entries({
    text: 'string',
    str: 'string',
    date: 'string',
    float: 'number',
    double: 'number',
    decimal: 'number',
    int: 'integer',
    bool: 'boolean',
    list: 'array',
    dict: 'object',
  }),
);

const REMEDIES: [keywords: RegExp, remedy: string][] = [
  [
    /^(min|max)(Length|Items|Properties|Contains)$/,
    'Write a whole number, 0 or more, with no quotes and no decimal point.',
  ],
  [/^(minimum|maximum)$/, 'Write a number, with no quotes.'],
  [/^(multipleOf|divisibleBy)$/, 'Write a number above 0.'],
  [/^(title|description|format|\$?id|\$ref|\$schema|\$comment)$/, 'Write text, in quotes.'],
  [/^(uniqueItems|readOnly|writeOnly|deprecated)$/, 'Write true or false, with no quotes.'],
  [/^additional/, 'Write false, true or a schema, with no quotes.'],
  [/^enum$/, 'Write a list with at least one choice, and none twice.'],
  [/^examples$/, 'Write a list.'],
  [/^pattern$/, 'Write a valid regular expression.'],
  [/^patternProperties$/, 'Write valid regular expressions as its keys, and a schema for each.'],
  [/Of$|^prefixItems$/, 'Write a list of one or more schemas.'],
  [/^(properties|definitions|\$defs)$/, 'Write an object, with a schema such as { "type": "string" } for each key.'],
  [/^(items|not|if|then|else|contains|propertyNames)$/, 'Write a schema, such as { "type": "string" }.'],
];

function remedyFor(keyword: string, value: Json | undefined, isDraft04: boolean): string {
  if (keyword === 'type') {
    const wrong = [value].flat().find((type) => !TYPES.includes(type as string));
    const likely = typeof wrong === 'string' && (USUAL_SLIPS.get(wrong.toLowerCase()) ?? likelySpelling(wrong, TYPES));
    return likely ? `Write "${likely}".` : `Write one of ${TYPES.join(', ')}, or a list of them with none twice.`;
  }
  if (keyword === 'required') {
    if (typeof value === 'boolean')
      return 'Remove it, and list the key in "required" of the object that holds the field.';
    return Array.isArray(value) && !value.length
      ? 'Remove it: this draft allows no empty list.'
      : 'Write a list of keys, with none twice.';
  }
  if (keyword.startsWith('exclusive'))
    return isDraft04
      ? `In draft-04, write the number as "m${keyword.slice(10)}", and true here.`
      : 'Write the number itself.';
  return REMEDIES.find(([keywords]) => keywords.test(keyword))?.[1] ?? 'Its draft does not allow that here.';
}

function messageOf({ owner, keyword, path }: MetaSchemaError, root: Json, isDraft04: boolean): string {
  const value = valueAt(root, path);
  if (value === undefined)
    return `${owner.name} has "exclusiveM${keyword.slice(1)}" but no "${keyword}". In draft-04, write the number as "${keyword}".`;
  const what =
    path.length > owner.path.length + 1
      ? `${quoted(value)} for ${quoted(path.at(-1))} in "${keyword}"`
      : `"${keyword}": ${digitsAt(owner.schema, keyword) ?? quoted(value)}`;
  return `${owner.name} has ${what}, which is not valid. ${remedyFor(keyword, value, isDraft04)}`;
}

export const metaSchema: BuiltInRule = {
  id: 'meta-schema',
  severity: 'error',
  summary: 'The schema is valid under its draft.',
  async check({ schema, metaSchemaErrors, draft, profile }) {
    if (!isObject(schema))
      return typeof schema === 'boolean' && profile === 'general'
        ? []
        : [{ path: [], message: `The file holds ${quoted(schema)}. A schema is an object, in { and }.` }];
    const faults = await metaSchemaErrors;
    const malformed = new Set(
      faults.filter(({ keyword }) => keyword.startsWith('exclusive')).map(({ owner }) => owner),
    );
    return faults
      .filter(
        ({ owner, keyword, path }) =>
          !(malformed.has(owner) && owner.schema[keyword] === undefined) &&
          !(profile === 'hydroshare' && path.join() === '$schema'),
      )
      .map((fault) => ({ path: fault.path, message: messageOf(fault, schema, draft === '04') }));
  },
};
