import type { Json } from '../../source/json.js';
import { likelySpelling } from '../../source/spelling.js';

const TYPES = ['string', 'number', 'integer', 'boolean', 'object', 'array', 'null'];

const COMMON_MISTAKES = new Map(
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

const ADVICE: [keywords: RegExp, advice: string][] = [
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

function typeAdvice(value: Json | undefined): string {
  const wrong = [value].flat().find((type) => !TYPES.includes(type as string));
  if (typeof wrong === 'string') {
    const likely = COMMON_MISTAKES.get(wrong.toLowerCase()) ?? likelySpelling(wrong, TYPES);
    if (likely) return `Write "${likely}".`;
  }
  return `Write one of ${TYPES.join(', ')}, or a list of them with none twice.`;
}

function requiredAdvice(value: Json | undefined): string {
  if (typeof value === 'boolean')
    return 'Remove it, and list the key in "required" of the object that holds the field.';
  const isEmptyList = Array.isArray(value) && !value.length;
  return isEmptyList ? 'Remove it: this draft allows no empty list.' : 'Write a list of keys, with none twice.';
}

function exclusiveBoundAdvice(keyword: string, isDraft04: boolean): string {
  if (!isDraft04) return 'Write the number itself.';
  const bound = keyword.replace('exclusiveM', 'm');
  return `In draft-04, write the number as "${bound}", and true here.`;
}

/** What to write in place of a keyword's invalid value. */
export function adviceFor(keyword: string, value: Json | undefined, isDraft04: boolean): string {
  if (keyword === 'type') return typeAdvice(value);
  if (keyword === 'required') return requiredAdvice(value);
  if (keyword.startsWith('exclusive')) return exclusiveBoundAdvice(keyword, isDraft04);
  const [, advice] = ADVICE.find(([keywords]) => keywords.test(keyword)) ?? [];
  return advice ?? 'Its draft does not allow that here.';
}
