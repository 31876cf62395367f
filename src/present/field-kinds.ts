/** The questions by which the table of widgets picks one for a field. */

import { templateOf } from '../record/computed.js';
import type { RecordField } from '../record/field.js';
import type { Choice } from '../schema/choices.js';
import { words } from '../schema/keywords.js';
import type { SchemaNode } from '../schema/node.js';
import type { ResolvedSchema } from '../schema/resolved-schema.js';
import { isNumberType } from '../schema/types.js';
import { constantsOf } from '../schema/union.js';
import { isContainer } from '../source/json.js';
import type { PresentContext } from './context.js';
import { indexOfChoice, offeredAt } from './offered.js';
import { holdsProse, isMeantForProse } from './text-size.js';

export const LONGEST_SELECT = 50;
const LONGEST_OPTION_SET = 100;
export const MULTILINE_FORMATS = words(
  'textarea markdown html xhtml jodit bbcode json yaml xml sql css javascript python r matlab sh ini',
);

export const MARKUP_FORMATS = ['markdown', 'html', 'xhtml', 'jodit', 'bbcode'];
export const DATE_FORMATS = ['date', 'month', 'week', 'time', 'date-time', 'datetime', 'datetime-local'];

/** A field as it stands, with what several questions need to know about it. */
export interface FieldFacts {
  field: RecordField;
  context: PresentContext;
  /** What a person can choose in it. Missing for a field that is typed in or computed. */
  offered: Choice[] | undefined;
  /** Whether it has a textarea at the moment. That stays when its last line break is deleted. */
  wasMultiline: boolean;
  setting: FieldSetting;
}

/** How a field stands on the screen, which limits the widgets that it may get. */
export interface FieldSetting {
  /** It is a table's cell, a chip or a plain row, which have room for one line. */
  isCompact: boolean;
  /** It has a widget that a person may be using, so the length of its text is no reason for another. */
  isInUse: boolean;
}

export function factsOf(
  field: RecordField,
  context: PresentContext,
  wasMultiline: boolean,
  setting: FieldSetting,
): FieldFacts {
  const offered = isComputed(field) ? undefined : offeredAt(field, context);
  return { field, context, offered, wasMultiline, setting };
}

export function isComputed({ schema }: RecordField): boolean {
  return templateOf(schema) !== undefined;
}

export function isNumeric({ schema }: RecordField): boolean {
  return isNumberType(schema.type);
}

export function isWholeNumber({ schema }: RecordField): boolean {
  return schema.type === 'integer' && !schema.types.includes('number');
}

/** A password, or a value that is `writeOnly` or inside one. */
export function isSecret({ schema, parent }: RecordField): boolean {
  // A hint that gives a password another widget does not make it public.
  const isMarked = [schema.format, schema.get('format')].includes('password') || schema.get('writeOnly') === true;
  return isMarked || (parent !== undefined && isSecret(parent));
}

export function isDateOrTime(schema: ResolvedSchema): boolean {
  return DATE_FORMATS.includes(schema.format ?? '');
}

export function isHidden(schema: ResolvedSchema): boolean {
  return schema.hints.hidden ?? (schema.options.hidden === true || schema.format === 'hidden');
}

/** An empty field whose part of the schema could not be loaded. */
export function isUnavailable({ field }: FieldFacts): boolean {
  return field.schema.failure !== undefined && field.value === undefined;
}

/** An object or a list can be one of an `enum`'s choices, and is then not edited member by member. */
function isChosenWhole({ field, offered }: FieldFacts): boolean {
  return offered !== undefined && (!isContainer(field.value) || indexOfChoice(offered, field) >= 0);
}

export function isGroup(facts: FieldFacts): boolean {
  return facts.field.schema.type === 'object' && !isChosenWhole(facts);
}

export function isList(facts: FieldFacts): boolean {
  return facts.field.schema.type === 'array' && !isChosenWhole(facts);
}

export function isTuple(facts: FieldFacts): boolean {
  return isList(facts) && facts.field.schema.tupleLength > 0;
}

/** A list that takes each of a few choices once. */
export function isSetOfChoices(facts: FieldFacts): boolean {
  if (!isList(facts)) return false;
  const { field, context } = facts;
  const { format } = field.schema;
  const isSet =
    field.schema.get('uniqueItems') === true || format === 'checkbox' || format === 'choice-multiple-expanded';
  if (!isSet) return false;
  const item = field.schema.child(0).resolve(undefined);
  const hasChoices = !item.resolvedUnions.length && Boolean(item.choices ?? item.get('enumSource'));
  return hasChoices && (offeredAt(field.child(0), context)?.length ?? Infinity) <= LONGEST_OPTION_SET;
}

/** A checkbox could not show any other value. */
export function isCheckbox({ field: { schema, value }, offered }: FieldFacts): boolean {
  const canBeShown = value === undefined || typeof value === 'boolean' || (value === null && schema.nullable);
  return offered !== undefined && schema.isCheckbox && canBeShown;
}

export function isChoice({ offered }: FieldFacts): boolean {
  return offered !== undefined;
}

export function hasFewChoices({ offered }: FieldFacts): boolean {
  return offered !== undefined && offered.length <= LONGEST_OPTION_SET;
}

export function hasManyChoices({ field, offered }: FieldFacts): boolean {
  return offered !== undefined && offered.length > LONGEST_SELECT && !isContainer(field.value);
}

/** Whether a field of this subschema can have many choices. An `enumSource` may give any number. */
export function mayOfferManyChoices(node: SchemaNode): boolean {
  const branches = node.unions?.flatMap((union) => union.branches) ?? [];
  const count = [node, ...branches].reduce((sum, part) => sum + (constantsOf(part)?.length ?? 0), 0);
  return count > LONGEST_SELECT || node.keywords.enumSource !== undefined;
}

function isLongText({ field, setting }: FieldFacts): boolean {
  if (setting.isCompact || isSecret(field)) return false;
  return isMeantForProse(field) || (!setting.isInUse && holdsProse(field));
}

export function isMultiline(facts: FieldFacts): boolean {
  const { schema, value } = facts.field;
  const hasLineBreak = typeof value === 'string' && /[\r\n]/.test(value);
  return facts.wasMultiline || hasLineBreak || MULTILINE_FORMATS.has(schema.format ?? '') || isLongText(facts);
}

export function isSecretLine(facts: FieldFacts): boolean {
  return isSecret(facts.field) && !isMultiline(facts);
}

export function isTyped({ field }: FieldFacts): boolean {
  return !isComputed(field);
}

export function isTypedText({ field }: FieldFacts): boolean {
  return !isComputed(field) && !isNumeric(field);
}
