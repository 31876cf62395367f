import { english } from '../locales/translate.js';
import { fieldTitle } from '../present/labels.js';
import type { RecordField } from '../record/field.js';
import { equal, type Json } from '../source/json.js';
import { textOf, type Helper } from './helpers.js';

/** Each argument is a key or a dotted path. A list's row need not be named. */
function fieldAt(root: RecordField | undefined, paths: unknown[]): RecordField {
  if (!root) throw new Error('Titles come from a schema, and none was given.');
  return paths.map(textOf).reduce((field, path) => {
    const steps = field.schema.keys.has(path) ? [path] : path.split('.').filter(Boolean);
    return steps.reduce(
      (at, step) => at.at(at.schema.type === 'array' && !/^\d+$/.test(step) ? [0, step] : [step]),
      field,
    );
  }, root);
}

/** The helpers by which a template reaches the schema's names for fields and choices. */
export function titleHelpers(root: RecordField | undefined): Record<string, Helper> {
  return {
    title_of: (...parameters: unknown[]) => fieldTitle(fieldAt(root, parameters.slice(0, -1)), english),
    label_of: (...parameters: unknown[]) => {
      const { schema } = fieldAt(root, parameters.slice(0, -2));
      const value = parameters.at(-2) as Json;
      return (
        (schema.type === 'array' ? schema.child(0).resolve(value) : schema).choices?.find((choice) =>
          equal(choice.value, value),
        )?.title ?? value
      );
    },
  };
}
