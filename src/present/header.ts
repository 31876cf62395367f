import type { RecordField } from '../record/field.js';
import { printed } from '../record/template.js';
import { watchedValues } from '../record/watch.js';
import { asError } from '../source/as-error.js';
import type { JsonObject } from '../source/json.js';
import type { PresentContext } from './context.js';
import { fieldTitle } from './labels.js';

/** json-editor's `properties.name.enumTitle`. */
function enumTitles(group: RecordField): JsonObject {
  const titleAt = (key: string): string => {
    const { schema, value } = group.child(key);
    return schema.choices?.find((choice) => choice.value === value)?.title ?? '';
  };
  return Object.fromEntries([...group.schema.keys].map((key) => [key, { enumTitle: titleAt(key) }]));
}

/** What a field, group, row or tab is headed with: its `headerTemplate`, or else its title. */
export function headerOf(field: RecordField, { translate, compile }: PresentContext): string {
  const { schema, step, value } = field;
  const template = schema.text('headerTemplate');
  const title = fieldTitle(field, translate);
  if (!template) return title;
  const position = typeof step === 'number' ? { i0: step, i1: step + 1, title: schema.title ?? title } : { title };
  const properties = template.includes('properties.') ? enumTitles(field) : undefined;
  const variables = { ...watchedValues(field), ...position, properties, key: step, i: step, self: value };
  try {
    return printed(compile(template)(variables)).trim() || title;
  } catch (error) {
    return `${title} (${asError(error).message})`;
  }
}
