import type { Place } from '../record/place.js';
import { copyJson } from '../source/copy.js';
import { isObject, own, type Json } from '../source/json.js';
import type { ValidationError } from '../validate/error.js';
import { dottedPath, engineSchemaOf } from './engine-schema.js';
import { JSONEditor } from './json-editor.js';
import type { FormOptions } from './session.js';

/** Runs json-editor's `custom_validators` on each value of a record, drawn or not. */
export function runCustomValidators(root: Place, options: FormOptions): ValidationError[] {
  const validators = [...JSONEditor.defaults.custom_validators, ...(options.custom_validators ?? [])];
  if (!validators.length) return [];
  const record = copyJson(root.value).value;
  const self = { jsoneditor: { getValue: () => record, options }, translate: String };
  const errors: ValidationError[] = [];

  const visit = (place: Place, value: Json): void => {
    const here = dottedPath(place.path);
    for (const validator of validators) {
      for (const { path = here, property, message } of validator.call(self, engineSchemaOf(place.shape), value, here) ??
        []) {
        const [start, rest] = `${path}.`.startsWith(`${here}.`) ? [place, path.slice(here.length)] : [root, path];
        errors.push({
          type: 'customValidation',
          path: [...start.at(rest.split('.').slice(1)).path],
          message: String(message),
          keyword: property,
        });
      }
    }
    const steps = Array.isArray(value) ? value.keys() : isObject(value) ? Object.keys(value) : [];
    for (const step of steps) visit(place.child(step), own(value, step) as Json);
  };
  visit(root, record);
  return errors;
}
