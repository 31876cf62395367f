/** Helpers for the unit tests of src/record. They import the source, so they run through tsx. */
import { RecordField } from '../../src/record/field.ts';
import { parseStrict } from '../../src/source/strict.ts';
import { prepareSchema } from '../../src/validate/prepare.ts';

/** A function that gives the root field of any record under one schema. */
export async function rootsOf(schema) {
  const { tree } = await prepareSchema(schema);
  return (value) => RecordField.root(tree.root, value === undefined ? undefined : { value });
}

/** The root field of one record. */
export async function rootOf(schema, value) {
  return (await rootsOf(schema))(value);
}

export const group = (properties, keywords) => ({ type: 'object', properties, ...keywords });
export const list = (items, keywords) => ({ type: 'array', items, ...keywords });
export const text = (keywords) => ({ type: 'string', ...keywords });

/** JSON text as an exact value, which keeps each number's digits and the order of keys. */
export const exactOf = parseStrict;
