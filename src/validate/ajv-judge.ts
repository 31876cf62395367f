import Ajv from 'ajv-draft-04';
import type { JsonObject } from '../source/json.js';
import { FORMATS } from './formats.js';
import type { Judge } from './judge.js';

/** Ajv keeps all that it has compiled, so a long-lived page gets a fresh one now and then. */
const COMPILES_PER_INSTANCE = 2000;

const EXCLUSIVE_BY_COMPARISON: Record<string, string> = { '>': 'exclusiveMinimum', '<': 'exclusiveMaximum' };

function inDraft04({ exclusiveMinimum, exclusiveMaximum, ...assertions }: JsonObject): JsonObject {
  const allOf: JsonObject[] = [];
  if (exclusiveMinimum !== undefined) allOf.push({ minimum: exclusiveMinimum, exclusiveMinimum: true });
  if (exclusiveMaximum !== undefined) allOf.push({ maximum: exclusiveMaximum, exclusiveMaximum: true });
  return allOf.length ? { ...assertions, allOf } : assertions;
}

export function createAjvJudge(): Judge {
  let ajv: Ajv;
  let compiles = 0;
  return (assertions) => {
    if (compiles++ % COMPILES_PER_INSTANCE === 0) {
      const formats = Object.fromEntries(FORMATS);
      ajv = new Ajv({ allErrors: true, strict: false, meta: false, validateSchema: false, messages: false, code: { optimize: false }, formats });
    }
    const validate = ajv.compile(inDraft04(assertions));
    return (value) => (validate(value) ? undefined : validate.errors?.map(({ keyword, params }) => EXCLUSIVE_BY_COMPARISON[params.comparison] ?? keyword));
  };
}
