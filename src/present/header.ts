import type { RecordField } from '../record/field.js';
import { printed } from '../record/template.js';
import { watchedValues } from '../record/watch.js';
import { plainTitle } from '../schema/light-markup.js';
import { asError } from '../source/as-error.js';
import { isObject, type JsonObject } from '../source/json.js';
import type { PresentContext } from './context.js';
import { fileNameIn } from './file-fields.js';
import { fieldTitle } from './labels.js';
import { nameInRow } from './row-heading.js';

/** json-editor's `properties.name.enumTitle`. */
function enumTitles(group: RecordField): JsonObject {
  const titleAt = (key: string): string => {
    const { schema, value } = group.child(key);
    return schema.choices?.find((choice) => choice.value === value)?.title ?? '';
  };
  return Object.fromEntries([...group.schema.keys].map((key) => [key, { enumTitle: titleAt(key) }]));
}

/** What is left at the ends of "{{familyName}}, {{givenName}}" when one of them is missing. */
const LOOSE_SEPARATORS = /^[\s,;:·|/]+|[\s,;:·|/]+$/g;
/** What is left of "{{name}} ({{year}})" with no year. */
const EMPTY_BRACKETS = /(?:^|\s)(?:\(\)|\[\])/g;
/** A data URL, or a run of base64 that is longer than any word. */
const FILE_CONTENT = /(?:data:\S*;base64,|[\w+/]{200})[\w+/=]*/g;
const LONGEST_SUMMARY = 300;
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;

/** @deferred */
function filledIn(template: string, field: RecordField, context: PresentContext, ownFields: JsonObject = {}): string {
  const { schema, step, value } = field;
  const title = fieldTitle(field, context.translate);
  const position = typeof step === 'number' ? { i0: step, i1: step + 1, title: schema.title ?? title } : { title };
  const properties = template.includes('properties.') ? enumTitles(field) : undefined;
  const variables = { ...watchedValues(field), ...position, properties, key: step, i: step, self: value, ...ownFields };
  try {
    return printed(context.compile(plainTitle(template))(variables))
      .replace(FILE_CONTENT, fileNameIn)
      .trim();
  } catch (error) {
    return `${title} (${asError(error).message})`;
  }
}

/**
 * The `summary` hint, filled in with a group's own fields. Empty if there is none, or it has nothing to say yet.
 * @deferred
 */
export function summaryOf(field: RecordField, context: PresentContext): string {
  const { schema, value } = field;
  const { summary } = schema.hints;
  if (!summary) return '';
  // An absent `title` field must not be read as the schema's title.
  const ownFields: JsonObject = { ...(schema.keys.has('title') && { title: '' }), ...(isObject(value) && value) };
  const text = filledIn(summary, field, context, ownFields).slice(0, LONGEST_SUMMARY);
  return LETTER_OR_DIGIT.test(text) ? text.replace(EMPTY_BRACKETS, '').replace(LOOSE_SEPARATORS, '') : '';
}

/** What a field, group, row or tab is headed with: a template, or the name that a row holds, or else its title. */
export function headerOf(field: RecordField, context: PresentContext): string {
  const { schema, step, parent } = field;
  const template = schema.text('headerTemplate');
  const summary = field.isRow ? summaryOf(field, context) : '';
  const templated = summary || (template && filledIn(template, field, context));
  // The items of a tuple differ in their meaning, which only their titles tell.
  const isListRow = typeof step === 'number' && step >= (parent as RecordField).schema.tupleLength;
  return templated || (isListRow && nameInRow(field, context.translate)) || fieldTitle(field, context.translate);
}
