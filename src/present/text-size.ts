/** How much a typed field is likely to hold, by its value, its limits and its name. */

import type { RecordField } from '../record/field.js';
import { ADDRESS_FORMAT, words } from '../schema/keywords.js';
import { isNumberType } from '../schema/types.js';
import { isContainer } from '../source/json.js';
import { isIdentifier, nameWordsOf } from './identifiers.js';
import { textOf } from './text.js';

export type TextWidth = 'narrow' | 'normal' | 'wide';

/** A value longer than this does not fit on the line of a wide input. */
const LONG_VALUE = 100;
/** Limits up to this are a database's habit, and say nothing of the text. */
const LARGE_MAX_LENGTH = 512;
/** A value longer than this does not fit in one column. */
const WIDE_VALUE = 32;
/** What a narrow input shows whole. */
const NARROW_VALUE = 12;

/** ASCII with no spaces, as in an address or a hash. Sentences in Chinese have no spaces either. */
const ONE_TOKEN = /^[!-~]*$/;

const PROSE_WORDS = words(
  'abstract description summary comment note remark message bio biography acknowledgement acknowledgment statement',
);
const WIDE_WORDS = words('title subtitle headline citation url uri iri href website homepage');
const NARROW_WORDS = words('year zip postcode');

function lengthOf({ value, exact }: RecordField): number {
  return isContainer(value) ? 0 : textOf(exact).length;
}

function isNamedOneOf(field: RecordField, names: ReadonlySet<string>): boolean {
  return nameWordsOf(field).some((word) => names.has(word));
}

/** A format, or the hint `widget: "text"`, says that a text is something else than sentences. */
function mayBeProse(field: RecordField): boolean {
  return field.schema.type === 'string' && !field.schema.format && !isIdentifier(field);
}

/** Whether a field's name or its `maxLength` says that it is for sentences. */
export function isMeantForProse(field: RecordField): boolean {
  const maxLength = field.schema.number('maxLength');
  const isLarge = (maxLength ?? 0) > LARGE_MAX_LENGTH && !isNamedOneOf(field, WIDE_WORDS);
  const hasRoom = (maxLength ?? Infinity) > LONG_VALUE;
  return (isLarge || (hasRoom && isNamedOneOf(field, PROSE_WORDS))) && mayBeProse(field);
}

export function holdsProse(field: RecordField): boolean {
  return lengthOf(field) > LONG_VALUE && !ONE_TOKEN.test(textOf(field.exact)) && mayBeProse(field);
}

export function textWidthOf(field: RecordField): TextWidth {
  const { schema } = field;
  const length = lengthOf(field);
  const maxLength = schema.number('maxLength') ?? Infinity;
  const isNumber = isNumberType(schema.type);
  const isShort = isNumber || maxLength <= NARROW_VALUE || isNamedOneOf(field, NARROW_WORDS);
  if (isShort && length <= NARROW_VALUE) return 'narrow';
  const isAddress = ADDRESS_FORMAT.test(schema.format ?? '');
  const isMeantWide = !isNumber && maxLength > WIDE_VALUE && (isAddress || isNamedOneOf(field, WIDE_WORDS));
  return isMeantWide || length > WIDE_VALUE ? 'wide' : 'normal';
}
