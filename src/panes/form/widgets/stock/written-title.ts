import type { FieldHost } from '../../field/field-host.js';

/** The title of a note or a button. Unlike a field's, it does not get its key added where two titles are the same. */
export function writtenTitle(host: FieldHost): string {
  const { schema } = host.field;
  return schema.text('headerTemplate') ? host.title : (schema.title ?? host.title);
}
