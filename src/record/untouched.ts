/** Whether a required field is valid as the form starts it. */
import type { SchemaSet } from '../schema/schema-tree.js';
import { startingValue } from './defaults.js';
import { fixedValue, usableDefault } from './presets.js';

/** Required groups can multiply through `$ref`. One that is nested deeper than this is taken to need input. */
const MAX_DEPTH = 4;

const answers = new WeakMap<SchemaSet, boolean>();

function lacksStart(member: SchemaSet, depth: number): boolean {
  const schema = member.resolve(undefined);
  return !schema.readOnly && !usableDefault(schema) && needsInput(member, depth);
}

function isValidUntouched(schemaSet: SchemaSet, depth: number): boolean {
  const schema = schemaSet.resolve(undefined);
  if (schema.nullable) return true;
  if (schema.awaitsPick) return false;
  if (schema.isCheckbox) return schemaSet.fits(false);
  if (fixedValue(schema)) return true;
  if (schema.type === 'array') return schemaSet.fits([]);
  if (schema.type !== 'object' || schema.choices) return false;
  if (depth > MAX_DEPTH) return false;
  // This is far quicker than making the group's starting value.
  const lacksMember = [...schema.required].some((key) => lacksStart(schema.child(key), depth + 1));
  if (lacksMember && !usableDefault(schema)) return false;
  const start = startingValue(schemaSet);
  return start !== undefined && schemaSet.fits(start.value);
}

/** Whether a required field needs something from a person. One that is valid as `null`, `[]`, `{}` or `false` does not. */
export function needsInput(schemaSet: SchemaSet, depth = 0): boolean {
  const answer = answers.get(schemaSet) ?? !isValidUntouched(schemaSet, depth);
  answers.set(schemaSet, answer);
  return answer;
}
