/** The names that people see for fields and values, in the form and in its errors alike. */
import type { MessageKey, Translate } from '../locales/translate.js';
import type { RecordField } from '../record/field.js';
import type { Choice } from '../schema/choices.js';
import type { SchemaType } from '../schema/node.js';
import { stringify } from '../source/stringify.js';

/** The key of a text that there is one of for each type, such as `typeString`. */
export function keyForType(prefix: 'type' | 'kind' | 'label', type: SchemaType): MessageKey {
  return `${prefix}${type.charAt(0).toUpperCase()}${type.slice(1)}` as MessageKey;
}

export function choiceLabel(choice: Choice, translate: Translate): string {
  const { value, title } = choice;
  if (title) return title;
  if (typeof value === 'string') return value.trim() ? value : translate('blank');
  if (typeof value === 'boolean') return translate(value ? 'yes' : 'no');
  return value === null ? translate('none') : stringify(choice);
}

export function fieldTitle(field: RecordField, translate: Translate): string {
  const { step, schema, parent } = field;
  if (step === undefined) return schema.title ?? translate('value');
  // The title of a map's entries is the same for all, so the key has to tell them apart.
  if (typeof step === 'string') return (field.isDeclared && schema.title) || step || translate('blank');
  if (schema.title && step < (parent as RecordField).schema.tupleLength) return schema.title;
  return schema.title
    ? translate('numbered', { name: schema.title, number: step + 1 })
    : translate('row', { number: step + 1 });
}

/** The titles that lead to a field, as in "Study Area › Total Width". */
export function titleTrail(field: RecordField, translate: Translate): string {
  return (
    field
      .lineage()
      .slice(1)
      .map((above) => fieldTitle(above, translate))
      .join(' › ') || translate('wholeRecord')
  );
}

export function eitherOf(names: string[], translate: Translate): string {
  return names.length > 1
    ? translate('or', { first: names.slice(0, -1).join(', '), last: names.at(-1) as string })
    : (names[0] ?? '');
}
