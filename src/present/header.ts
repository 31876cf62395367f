import type { Session } from '../engine/options.js';
import type { RecordField } from '../record/field.js';
import { printed } from '../record/template.js';
import { watchedValues } from '../record/watch.js';
import { asError } from '../source/as-error.js';
import { own, type JsonObject } from '../source/json.js';
import { fieldTitle } from './labels.js';

/** json-editor's `properties.name.enumTitle`. */
function enumTitles(field: RecordField): JsonObject {
  const titleAt = (key: string): string =>
    field.child(key).schema.choices?.find(({ value }) => value === own(field.value, key))?.title ?? '';
  return Object.fromEntries([...field.schema.keys].map((key) => [key, { enumTitle: titleAt(key) }]));
}

/** What a field, group, row or tab is headed with: its `headerTemplate`, or else its title. */
export function headerOf(field: RecordField, { translate, store }: Session): string {
  const { schema, step, value } = field;
  const template = schema.text('headerTemplate');
  const title = fieldTitle(field, translate);
  if (!template) return title;
  const position = typeof step === 'number' ? { i0: step, i1: step + 1, title: schema.title ?? title } : { title };
  const properties = template.includes('properties.') ? enumTitles(field) : undefined;
  try {
    return (
      printed(
        store.compile(template)({ ...watchedValues(field), ...position, properties, key: step, i: step, self: value }),
      ).trim() || title
    );
  } catch (error) {
    return `${title} (${asError(error).message})`;
  }
}
