import type { RecordField } from '../record/field.js';
import { copyJson } from '../source/copy.js';
import { isObject, own, type Json } from '../source/json.js';
import type { ValidationError } from '../validate/error.js';
import { dottedPath, engineSchemaOf } from './engine-schema.js';
import { JSONEditor } from './json-editor.js';
import type { FormOptions } from './options.js';

/** Runs json-editor's `custom_validators` on each value of a record, drawn or not. */
export function runCustomValidators(root: RecordField, options: FormOptions): ValidationError[] {
  const validators = [...JSONEditor.defaults.custom_validators, ...(options.custom_validators ?? [])];
  if (!validators.length) return [];
  const record = copyJson(root.value).value;
  const self = { jsoneditor: { getValue: () => record, options }, translate: String };
  const errors: ValidationError[] = [];

  const visit = (field: RecordField, value: Json): void => {
    const here = dottedPath(field.path);
    for (const validator of validators) {
      for (const { path = here, property, message } of validator.call(
        self,
        engineSchemaOf(field.schema),
        value,
        here,
      ) ?? []) {
        const [start, rest] = `${path}.`.startsWith(`${here}.`) ? [field, path.slice(here.length)] : [root, path];
        errors.push({
          type: 'customValidation',
          path: [...start.at(rest.split('.').slice(1)).path],
          message: String(message),
          keyword: property,
        });
      }
    }
    const steps = Array.isArray(value) ? value.keys() : isObject(value) ? Object.keys(value) : [];
    for (const step of steps) visit(field.child(step), own(value, step) as Json);
  };
  visit(root, record);
  return errors;
}
