/*
 * What never runs of Ajv. src/validate/ajv-compiler.ts makes the only instance, with fixed options, and compiles only
 * flat objects of `type`, bounds, counts, `format`, and a `const` or a short `enum` of values that are no containers.
 * It reads nothing of an error but its keyword. A page's own Ajv is another copy, and is whole.
 */

/** Takes the place of a call that does nothing with those options and schemas. */
const NOTHING = 'undefined';

/** A keyword's `error` gives only its message and parameters. */
const WITHOUT_MESSAGE = { remove: ['error'] };

/** A keyword that our walk checks itself. */
const unusedKeyword = (keyword) =>
  `export default { keyword: '${keyword}', code() { throw new Error('Ajv is built without this keyword.'); } };`;

export const AJV_MODULES = {
  // There are no references, and the `uriResolver` is ours.
  'ajv/lib/runtime/uri.ts': 'export default undefined;',
  'ajv/lib/compile/resolve.ts': `
    export const normalizeId = () => '';
    export const getFullPath = () => '#';
    export const getSchemaRefs = () => ({});
    export let _getFullPath, inlineRef, resolveUrl;`,
  // Only containers are compared in depth.
  'ajv/lib/runtime/equal.ts': 'export default undefined;',
  'ajv/lib/vocabularies/validation/multipleOf.ts': unusedKeyword('multipleOf'),
  'ajv/lib/vocabularies/validation/pattern.ts': unusedKeyword('pattern'),
  'ajv/lib/vocabularies/validation/required.ts': unusedKeyword('required'),
  'ajv/lib/vocabularies/validation/uniqueItems.ts': unusedKeyword('uniqueItems'),
};

export const AJV_EDITS = {
  // No meta-schemas, stored schemas, loading or checks of the options.
  'ajv/lib/core.ts': {
    remove: [
      '$dataMetaSchema',
      '_addDefaultMetaSchema',
      '_addVocabularies',
      '_checkUnique',
      '_compileMetaSchema',
      '_removeAllSchemas',
      'addMetaSchema',
      'addSchema',
      'compileAsync',
      'defaultMeta',
      'errorsText',
      'getKeyword',
      'getSchema',
      'prefixes',
      'removeKeyword',
      'removeSchema',
      'validate',
      'validateSchema',
    ],
    replace: {
      'checkOptions.call(this, removedOptions, opts, "NOT SUPPORTED")': NOTHING,
      'checkOptions.call(this, deprecatedOptions, opts, "DEPRECATED", "warn")': NOTHING,
      'getMetaSchemaOptions.call(this)': NOTHING,
      'this._addDefaultMetaSchema()': NOTHING,
      'addInitialSchemas.call(this)': NOTHING,
      'checkKeyword.call(this, keyword, def)': NOTHING,
      'keywordMetaschema.call(this, def)': NOTHING,
      'this.ValidationError = ValidationError': NOTHING,
      'this.MissingRefError = MissingRefError': NOTHING,
      'getLogger(opts.logger)': 'console',
      // The other options that have a default are read only by what is left out, or are off with `strict: false`.
      'requiredOptions(opts)': '{ validateFormats: true }',
      'this._addVocabularies()': NOTHING,
      'typeof format == "string"': false,
      'typeof kwdOrDef == "string"': false,
      'typeof opts.meta == "object"': false,
      'opts.keywords': false,
      'definition.before': false,
      'this.opts.jtd': false,
      'sch.meta': false,
      'this.validateSchema(schema, true)': NOTHING,
    },
  },
  'ajv/lib/compile/index.ts': {
    replace: {
      'getCompilingSchema.call(this, sch)': NOTHING,
      'sch.$async': false,
      'this.opts.code.source === true': false,
      'this.opts.code.process': false,
      'this.opts.unevaluated': false,
      'gen.optimize(this.opts.code.optimize)': NOTHING,
    },
  },
  // No subschemas, `$data`, strict mode, defaults, or keywords that are functions.
  'ajv/lib/compile/validate/index.ts': {
    remove: [
      '$dataError',
      'block$data',
      'check$data',
      'invalid$data',
      'mergeEvaluated',
      'mergeValidEvaluated',
      'ok',
      'reset',
      'result',
      'subschema',
    ],
    replace: {
      'checkKeywords(it)': NOTHING,
      'checkNoDefault(it)': NOTHING,
      'checkStrictTypes(it, types)': NOTHING,
      'validateKeywordUsage(it, def, keyword)': NOTHING,
      'funcSourceUrl(schema, opts)': 'nil',
      '"macro" in def': false,
      'cxt.$data && def.validate': false,
      'def.compile || def.validate': false,
      'it.opts.jtd': false,
      'opts.$comment': false,
      'opts.code.es5': false,
      'opts.dynamicRef': false,
      'opts.unevaluated': false,
      'schema.$ref': false,
      'schemaEnv.$async': false,
      'this.$data': false,
      'this.allErrors': true,
      append: false,
      useDefaults: false,
    },
  },
  'ajv/lib/compile/validate/dataType.ts': {
    replace: { 'coerceToTypes(types, opts.coerceTypes)': '[]', 'coerceTo.length': 0, 'schema.nullable': NOTHING },
  },
  'ajv/lib/compile/errors.ts': {
    remove: ['message', 'params', 'parentSchema', 'propertyName', 'schema', 'schemaPath'],
    replace: {
      'errorObject(cxt, error, errorPaths)': 'cxt.gen.object([E.keyword, cxt.keyword])',
      'schemaEnv.$async': false,
    },
  },
  // The generated code is not optimised or written out, and has no loops or exceptions.
  'ajv/lib/compile/codegen/index.ts': {
    remove: [
      '_for',
      'add',
      'break',
      'endFor',
      'for',
      'forIn',
      'forOf',
      'forRange',
      'getScopeValue',
      'label',
      'names',
      'optimize',
      'optimizeNames',
      'optimizeNodes',
      'scopeCode',
      'throw',
      'try',
    ],
    // Checks that a keyword's code is well formed. Only Ajv's own keywords are used.
    replace: {
      '!(n instanceof If)': false,
      'len === void 0': false,
      'node.nodes.length !== 1': false,
      'toClose < 0 || nodeCount !== void 0 && toClose !== nodeCount': false,
    },
  },
  'ajv/lib/compile/names.ts': { remove: ['dynamicAnchors', 'json', 'jsonLen', 'jsonPart', 'jsonPos', 'this'] },
  'ajv/lib/compile/codegen/scope.ts': {
    remove: ['getValue', 'scopeCode'],
    replace: {
      'name.scopePath === void 0': false,
      'this._parent?._prefixes?.has(prefix) || this._prefixes && !this._prefixes.has(prefix)': false,
      'value.ref === void 0': false,
    },
  },
  'ajv/lib/compile/codegen/code.ts': { remove: ['emptyStr', 'names'] },
  // Each format is a function, and is known.
  'ajv/lib/vocabularies/format/format.ts': {
    ...WITHOUT_MESSAGE,
    replace: {
      $data: false,
      'fmtDef instanceof RegExp': false,
      'opts.code.formats': NOTHING,
      'unknownFormat()': NOTHING,
      'typeof fmtDef == "object"': false,
      'typeof formatDef == "object"': false,
    },
  },
  'ajv/lib/vocabularies/validation/const.ts': WITHOUT_MESSAGE,
  'ajv/lib/vocabularies/validation/enum.ts': { ...WITHOUT_MESSAGE, replace: { 'useLoop || $data': false } },
  'ajv/lib/vocabularies/validation/limitItems.ts': WITHOUT_MESSAGE,
  'ajv/lib/vocabularies/validation/limitLength.ts': WITHOUT_MESSAGE,
  'ajv/lib/vocabularies/validation/limitProperties.ts': WITHOUT_MESSAGE,
  'ajv-draft-04/src/vocabulary/validation/limitNumber.ts': WITHOUT_MESSAGE,
  // The formats that src/validate/formats.ts does not take, and the comparisons for ajv-formats' own limits.
  'ajv-formats/src/formats.ts': {
    remove: [
      'binary',
      'byte',
      'double',
      'float',
      'int32',
      'int64',
      'iso-date-time',
      'iso-time',
      'json-pointer-uri-fragment',
      'password',
      'url',
    ],
    replace: {
      'fmtDef(date, compareDate)': 'fmtDef(date)',
      'fmtDef(getTime(true), compareTime)': 'fmtDef(getTime(true))',
      'fmtDef(getDateTime(true), compareDateTime)': 'fmtDef(getDateTime(true))',
    },
  },
};
