/** The questions by which the table of widgets picks a layout for a list. */

import type { RecordField } from '../record/field.js';
import type { SchemaNode } from '../schema/node.js';
import { withAlternatives } from '../schema/reach.js';
import type { ResolvedSchema } from '../schema/resolved-schema.js';
import { isContainerType, isNumberType } from '../schema/types.js';
import { isContainer } from '../source/json.js';
import { isComputed, isList, isSetOfChoices, type FieldFacts } from './field-kinds.js';
import { mayBeFile } from './file-fields.js';
import { offeredAt } from './offered.js';

/** A box in three dimensions has this many. */
export const MOST_NUMBERS = 6;
const MOST_CHECKBOXES = 12;
/** The formats of texts that are typed on one line, with no tool beside it. */
const TYPED_FORMAT = /^(text|string|tel|url|(idn-)?(email|hostname)|[ui]ri(-reference)?)$/;
const PLACE_KEY = /coord|bbox|position|point/i;

function rowSchemaOf({ schema }: RecordField, index = 0): ResolvedSchema {
  return schema.child(index).resolve(undefined);
}

/** How many inputs a short list of numbers always shows. 0 for any other list. @deferred */
export function numberCount(list: RecordField): number {
  const { schema, value } = list;
  const least = schema.number('minItems') ?? 0;
  const most = schema.number('maxItems') ?? Infinity;
  // GeoJSON sets no upper limit on a position.
  const hasSeveral = least > 1 || list.parent?.schema.hints.widget === 'point';
  const isPosition = hasSeveral && (list.isRow || PLACE_KEY.test(String(list.step)));
  const isBounded = most <= MOST_NUMBERS || isPosition;
  const usualCount = most <= 4 ? most : Math.max(2, least);
  const count = schema.tupleLength || (isBounded ? usualCount : 0);
  const length = Math.max(count, Array.isArray(value) ? value.length : 0);
  if (count < 2 || length > MOST_NUMBERS || schema.format === 'table') return 0;
  const holdsNumbers = Array.from({ length: count }, (_, index) => rowSchemaOf(list, index)).every(
    (row) => isNumberType(row.type) && !row.choices,
  );
  return holdsNumbers ? count : 0;
}

/** Coordinates, a range or a bounding box. */
export function isNumberLine(facts: FieldFacts): boolean {
  return isList(facts) && numberCount(facts.field) > 0;
}

/** A list of one-line texts, or of choices that are not all in view as checkboxes. */
export function isWordList(facts: FieldFacts): boolean {
  if (!isList(facts)) return false;
  const { field, context } = facts;
  const row = rowSchemaOf(field);
  if (row.parts.some(mayBeFile)) return false;
  // A row that starts with a value of the form's own needs a button that adds it.
  if (row.type !== 'string' || row.get('default') !== undefined || row.readOnly) return false;
  // With no schema for its rows, a list may hold groups.
  if (Array.isArray(field.value) && isContainer(field.value[0])) return false;
  const next = field.child(Array.isArray(field.value) ? field.value.length : 0);
  const offered = offeredAt(next, context);
  const asksForSelects = field.schema.hints.widget === 'select';
  if (isSetOfChoices(facts) && !asksForSelects) return !field.schema.format && (offered?.length ?? 0) > MOST_CHECKBOXES;
  if (offered) return offered.length !== 1;
  const hasPicker = row.types.some(isContainerType) && row.resolvedUnions.length > 0;
  return !hasPicker && !isComputed(next) && TYPED_FORMAT.test(row.format ?? 'text');
}

export function hasFoldingRows(facts: FieldFacts): boolean {
  if (!isList(facts)) return false;
  const { value } = facts.field;
  const row = rowSchemaOf(facts.field);
  const holdsContainers = isContainerType(row.type) || (Array.isArray(value) && isContainer(value[0]));
  return holdsContainers || (row.resolvedUnions.length > 0 && row.types.some(isContainerType));
}

/** All that may apply to the rows of a list of this subschema. */
function rowNodesOf({ items, prefixItems = [] }: SchemaNode): SchemaNode[] {
  return withAlternatives(items ? [items, ...prefixItems] : prefixItems);
}

export function mayBeNumberLine(node: SchemaNode): boolean {
  return rowNodesOf(node).some((row) => row.types?.some(isNumberType));
}

export function mayBeWordList(node: SchemaNode): boolean {
  const isUntyped = node.types?.includes('array') === true && !node.items?.types && !node.items?.hasLogic;
  return isUntyped || rowNodesOf(node).some((row) => row.types?.includes('string') ?? row.constants);
}

export function mayHaveFoldingRows(node: SchemaNode): boolean {
  const isTable = node.keywords.format === 'table';
  return !isTable && rowNodesOf(node).some((row) => row.types?.some(isContainerType) ?? row.properties ?? row.items);
}
