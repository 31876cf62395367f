import { english } from '../locales/translate.js';
import { fieldTitle } from '../present/labels.js';
import type { RecordField } from '../record/field.js';
import { equal, type Json } from '../source/json.js';
import type { Helper } from './helpers.js';
import { textOf } from './values.js';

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
      return fieldTitle(fieldAt(root, paths), english);
    },
    label_of(...parameters: unknown[]) {
      const paths = parameters.slice(0, -2);
      const value = parameters.at(-2) as Json;
      return choiceLabel(fieldAt(root, paths), value);
    },
  };
}
