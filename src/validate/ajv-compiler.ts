import draft04Module from 'ajv-draft-04/dist/vocabulary/validation/index.js';
import coreModule, { type Options, type ValidateFunction } from 'ajv/dist/core.js';
import formatModule from 'ajv/dist/vocabularies/format/index.js';
import type { JsonObject } from '../source/json.js';
import { FORMATS } from './formats.js';
import { combineChecks, type KeywordCheck, type KeywordCompiler } from './keyword-check.js';

/** Node and bundlers differ in what they give as the default export of a CommonJS module. */
const unwrap = <T>(module: T): T => (module as { default?: T }).default ?? module;

/** Ajv keeps all that it has compiled, so a long-lived page gets a fresh one now and then. */
const COMPILES_PER_INSTANCE = 2000;

/** The build leaves out what these options and our keywords never reach: see scripts/trim/ajv.mjs. */
const OPTIONS: Options = {
  allErrors: true,
  strict: false,
  meta: false,
  validateSchema: false,
  messages: false,
  code: { optimize: false },
  formats: Object.fromEntries(FORMATS),
  // References are followed before Ajv is asked, so its URI library can stay out of the page.
  uriResolver: { parse: () => ({}), serialize: () => '', resolve: (_, path) => path },
};

/** Ajv with the keywords that need no subschema, in their draft-04 form. Every other draft's can be put that way. */
function createAjv(): coreModule {
  return new (unwrap(coreModule))(OPTIONS).addVocabulary(unwrap(draft04Module)).addVocabulary(unwrap(formatModule));
}

export function createAjvCompiler(): KeywordCompiler {
  let ajv: coreModule;
  // Forms share these, so that opening one more compiles nothing and leaves nothing behind.
  const compiled = new Map<string, ValidateFunction>();

  /** `reportAs` replaces the name of each failed keyword. */
  const compile = (schema: JsonObject, reportAs?: string): KeywordCheck => {
    const key = JSON.stringify(schema);
    if (compiled.size >= COMPILES_PER_INSTANCE) compiled.clear();
    if (!compiled.size) ajv = createAjv();
    const validate = compiled.get(key) ?? ajv.compile(schema);
    compiled.set(key, validate);
    return (value) => (validate(value) ? undefined : validate.errors?.map(({ keyword }) => reportAs ?? keyword));
  };

  return ({ exclusiveMinimum, exclusiveMaximum, ...assertions }) => {
    const checks = [compile(assertions)];
    // In draft-04's form an exclusive bound takes the place of the inclusive one, so it is compiled apart.
    if (exclusiveMinimum !== undefined)
      checks.push(compile({ minimum: exclusiveMinimum, exclusiveMinimum: true }, 'exclusiveMinimum'));
    if (exclusiveMaximum !== undefined)
      checks.push(compile({ maximum: exclusiveMaximum, exclusiveMaximum: true }, 'exclusiveMaximum'));
    return combineChecks(checks);
  };
}
