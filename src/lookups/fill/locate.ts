/** Follows the paths in a `fill`, in the record and in a hit. */

import type { RecordField } from '../../record/field.js';
import { isContainer, own, type Json } from '../../source/json.js';
import { fromPointer } from '../../source/path.js';

/** A path may name a row that does not exist yet, but not so far on that it would add a long run of empty ones. */
const MOST_NEW_ROWS = 20;

/** The member at a step, unless writing it would replace a value of another kind. */
function stepInto(field: RecordField, step: string): RecordField | undefined {
  const { value, schema } = field;
  const isEmpty = value === undefined || value === null;
  if (!isEmpty && !isContainer(value)) return undefined;
  if (schema.type !== 'array') return !isEmpty || schema.types.includes('object') ? field.child(step) : undefined;
  const length = Array.isArray(value) ? value.length : 0;
  const isIndex = /^\d+$/.test(step) && Number(step) < length + MOST_NEW_ROWS;
  return isIndex ? field.child(Number(step)) : undefined;
}

/** The field that a key of `fill` names, from the group whose members the plain keys are. */
export function locate(group: RecordField | undefined, key: string): RecordField | undefined {
  if (group?.schema.keys.has(key)) return stepInto(group, key);
  const isAbsolute = key.startsWith('/');
  let field = isAbsolute ? group?.root : group;
  for (const step of fromPointer(isAbsolute ? key : `/${key}`)) {
    field = step === '..' ? field?.parent : field && stepInto(field, step);
  }
  return field;
}

/** A member of a hit, by its name or by a path with slashes or dots. */
export function memberAt(source: Json | undefined, name: string): Json | undefined {
  const follow = (steps: string[]): Json | undefined =>
    steps.reduce((value, step) => own(value, Array.isArray(value) ? Number(step) : step), source);
  return own(source, name) ?? follow(fromPointer(`/${name}`)) ?? follow(name.split('.'));
}
