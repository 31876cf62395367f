// Shortcuts for the unit tests under src/. They import the TypeScript source, so they run through tsx.
import { copyJson } from '../../src/source/copy.ts';
import { prepareSchema } from '../../src/validate/prepare.ts';
import { Validator } from '../../src/validate/validator.ts';

/** The schema's tree and evaluator. The options are those of `prepareSchema`. */
export function prepare(schema, options) {
  return prepareSchema(copyJson(schema).value, options);
}

/** A validator with English messages. */
export async function validatorFor(schema, options) {
  return new Validator(await prepare(schema, options));
}

/** The root field of a copy of the record. */
export async function rootField(schema, record, options) {
  const validator = await validatorFor(schema, options);
  return validator.rootOf(copyJson(record));
}

export async function errorsOf(schema, record, options) {
  const validator = await validatorFor(schema, options);
  return validator.validate(validator.rootOf(copyJson(record)));
}

/** Each error as its path and keyword, such as `/rows/0 type`. An error of the whole record is its keyword alone. */
export async function failuresOf(schema, record, options) {
  const errors = await errorsOf(schema, record, options);
  return errors.map(({ path, keyword }) => (path.length ? `/${path.join('/')} ${keyword}` : keyword));
}
