import { english } from '../../locales/translate.js';
import type { RecordField } from '../../record/field.js';
import { equal, type Json } from '../../source/json.js';
import { textOf } from '../values.js';
import type { Helper } from './helper.js';

/** A list's row need not be named: a key after a list is looked up in its first row. */
function childOf(field: RecordField, step: string): RecordField {
  const skipsRow = field.schema.type === 'array' && !/^\d+$/.test(step);
  return field.at(skipsRow ? [0, step] : [step]);
}

/** Each of `paths` is a key or a dotted path. */
function fieldAt(root: RecordField | undefined, paths: unknown[]): RecordField {
  if (!root) throw new Error('Titles come from a schema, and none was given.');
  let field = root;
  for (const path of paths.map(textOf)) {
    const steps = field.schema.keys.has(path) ? [path] : path.split('.').filter(Boolean);
    for (const step of steps) field = childOf(field, step);
  }
  return field;
}

/** Files are read by programs, so this is the title as the schema has it, or else the key as it is. */
function titleOf({ step, schema, parent, isDeclared }: RecordField): string {
  const { title } = schema;
  if (!parent) return title ?? english('value');
  if (typeof step === 'string') return title && isDeclared ? title : step || english('blank');
  const number = (step as number) + 1;
  if (!title) return english('row', { number });
  return number <= parent.schema.tupleLength ? title : english('numbered', { name: title, number });
}

/** The title of the choice with this value, or else the value itself. */
function choiceLabel({ schema }: RecordField, value: Json): Json {
  const { choices } = schema.type === 'array' ? schema.child(0).resolve(value) : schema;
  return choices?.find((choice) => equal(choice.value, value))?.title ?? value;
}

/** The helpers that give a template the schema's names for fields and choices. */
export function titleHelpers(root: RecordField | undefined): Record<string, Helper> {
  return {
    title_of(...parameters: unknown[]) {
      const paths = parameters.slice(0, -1);
      return titleOf(fieldAt(root, paths));
    },
    label_of(...parameters: unknown[]) {
      const paths = parameters.slice(0, -2);
      const value = parameters.at(-2) as Json;
      return choiceLabel(fieldAt(root, paths), value);
    },
  };
}
