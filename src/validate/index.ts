import { DRAFTS, type Draft } from '../schema/draft.js';
import { copyJson } from '../source/copy.js';
import { InputError } from '../source/input-error.js';
import type { ValidationError } from './error.js';
import type { AjvInstance } from './own-ajv.js';
import { createValidator } from './validator.js';
import { speedUpWithAjv } from './whole/load.js';

export type { AjvInstance, Draft, ValidationError };

export interface CompileOptions {
  /** The draft of a schema that names none. By default its keywords decide. */
  draft?: Draft;
  /** The schemas that `$ref` may name, by URL or name. Nothing is fetched. */
  refs?: Record<string, unknown>;
  /** `false` leaves `format` unchecked. */
  formats?: boolean;
  /** An Ajv whose own keywords, formats and schemas are to count. */
  ajv?: AjvInstance;
}

export interface CompiledSchema {
  /** The value's errors in the order of its fields; none if it is valid. */
  validate(value: unknown): ValidationError[];
  /** What was ignored or read leniently in the schema, in English. */
  warnings: string[];
}

/** Rejects with an error that names the cause if the schema's root cannot be used. A lesser error is a warning. */
export async function compileSchema(
  schema: unknown,
  { draft, refs, formats, ajv }: CompileOptions = {},
): Promise<CompiledSchema> {
  if (draft !== undefined && !DRAFTS.includes(draft))
    throw new RangeError(`draft must be one of ${DRAFTS.join(', ')}, not ${JSON.stringify(draft)}.`);
  const validator = await createValidator(copyJson(schema).value, { draft, refs, formats, ajv, lenient: true });
  await speedUpWithAjv(validator.schema.evaluator);
  return {
    warnings: validator.schema.warnings,
    validate(value) {
      try {
        // A valid value needs no copy.
        if (validator.passesWhole(value)) return [];
        return validator.validate(validator.rootOf(copyJson(value)));
      } catch (error) {
        if (error instanceof InputError) return [{ type: 'error', path: [], message: error.message, error }];
        throw error;
      }
    },
  };
}
