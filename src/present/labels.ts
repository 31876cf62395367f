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
  const { title } = schema;
  if (step === undefined) return title ?? translate('value');
  if (typeof step === 'string') {
    // The title of a map's entries is the same for all, so the key has to tell them apart.
    if (title && field.isDeclared) return title;
    return step || translate('blank');
  }
  const number = step + 1;
  if (!title) return translate('row', { number });
  const isInTuple = step < (parent as RecordField).schema.tupleLength;
  return isInTuple ? title : translate('numbered', { name: title, number });
}

/** The titles that lead to a field, as in "Study Area › Total Width". */
export function titleTrail(field: RecordField, translate: Translate): string {
  const belowRoot = field.lineage().slice(1);
  const titles = belowRoot.map((above) => fieldTitle(above, translate));
  return titles.join(' › ') || translate('wholeRecord');
}

/** "a, b or c". */
export function eitherOf(names: string[], translate: Translate): string {
  const last = names.at(-1) ?? '';
  return names.length > 1 ? translate('or', { first: names.slice(0, -1).join(', '), last }) : last;
}
