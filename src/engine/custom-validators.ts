import type { RecordField } from '../record/field.js';
import { copyJson } from '../source/copy.js';
import { isContainer, own, type Json } from '../source/json.js';
import type { ValidationError } from '../validate/error.js';
import { dottedPath, engineSchemaOf } from './engine-schema.js';
import { JSONEditor } from './json-editor.js';
import type { FormOptions } from './options.js';

/** The field at a dotted path. Keys may hold dots themselves, so the path is read from `near` on where it can be. */
function fieldAt(path: string, near: RecordField): RecordField {
  const prefix = dottedPath(near.path);
  const isBelow = `${path}.`.startsWith(`${prefix}.`);
  if (isBelow) return near.at(path.slice(prefix.length).split('.').slice(1));
  return near.root.at(path.split('.').slice(1));
}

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
      const found = validator.call(self, engineSchemaOf(field.schema), value, here) ?? [];
      for (const { path = here, property, message } of found) {
        const steps = [...fieldAt(path, field).path];
        errors.push({ type: 'customValidation', path: steps, message: String(message), keyword: property });
      }
    }
    if (!isContainer(value)) return;
    const steps = Array.isArray(value) ? value.keys() : Object.keys(value);
    for (const step of steps) visit(field.child(step), own(value, step) as Json);
  };
  visit(root, record);
  return errors;
}
