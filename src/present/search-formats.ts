/** json-editor's formats for the libraries that search a list. The form draws them with its own. */
import type { RecordField } from '../record/field.js';
import type { SchemaNode } from '../schema/node.js';
import { own } from '../source/json.js';

export const SEARCH_FORMATS = ['select2', 'selectize', 'choices', 'autocomplete'];

/** The field that has one of the formats: this one, or the list that it is a row of. */
export function searchOwner(field: RecordField): RecordField | undefined {
  const owners = field.isRow ? [field, field.parent] : [field];
  return owners.find((owner) => SEARCH_FORMATS.includes(owner?.schema.format ?? ''));
}

export function mayAskForSearch({ keywords }: SchemaNode): boolean {
  return SEARCH_FORMATS.includes(keywords.format as string);
}

/** select2's `tags` or selectize's `create`: whether a person may give a value that is not in the list. */
export function createOption(field: RecordField): unknown {
  const schema = searchOwner(field)?.schema;
  const options = own(schema?.options, schema?.format ?? '');
  return own(options, 'tags') ?? own(options, 'create');
}
