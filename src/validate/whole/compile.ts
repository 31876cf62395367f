import coreModule, { _, type CodeKeywordDefinition, type Options } from 'ajv/dist/core.js';
import applicatorModule from 'ajv/dist/vocabularies/applicator/index.js';
import validationModule from 'ajv/dist/vocabularies/validation/index.js';
import { allowsEval } from '../allows-eval.js';
import type { CompileWhole } from '../evaluation.js';
import { ajvSchemaOf, PASSES, type AjvSchema } from './ajv-schema.js';
import { isPlainJson } from './plain-json.js';

/** Node and bundlers differ in what they give as the default export of a CommonJS module. */
const unwrap = <T>(module: T): T => (module as { default?: T }).default ?? module;

const OPTIONS: Options = {
  strict: false,
  meta: false,
  validateSchema: false,
  messages: false,
  logger: false,
  code: { optimize: false },
  // References are followed before Ajv is asked, so its URI library can stay out of the page.
  uriResolver: { parse: () => ({}), serialize: () => '', resolve: (_base, path) => path },
};

const passesKeyword: CodeKeywordDefinition = {
  keyword: PASSES,
  code: (context) => context.fail(_`!${context.schemaCode}(${context.data})`),
};

/** An Ajv keeps all that it has compiled, so each schema gets its own. */
function compile(schema: AjvSchema): (value: unknown) => boolean {
  const ajv = new (unwrap(coreModule))(OPTIONS);
  ajv.addVocabulary(unwrap(validationModule));
  ajv.addVocabulary(unwrap(applicatorModule)());
  ajv.addKeyword(passesKeyword);
  return ajv.compile(schema);
}

/** Has Ajv compile one function for a whole row or record. It needs `eval`. */
export const compileWhole: CompileWhole = (node, assertions, isExtended) => {
  const schema = allowsEval() ? ajvSchemaOf(node, assertions, isExtended) : undefined;
  if (schema === undefined) return undefined;
  const validate = compile(schema);
  const { patterns } = assertions;
  return (value) => {
    const { uncheckedCount } = patterns;
    const isValid = isPlainJson(value) && validate(value);
    return isValid && patterns.uncheckedCount === uncheckedCount;
  };
};
