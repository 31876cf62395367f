import type { Json, JsonObject } from '../source/json.js';
import { createAjvCompiler } from './ajv-compiler.js';

/** The keywords that a value breaks; nothing if it breaks none. */
export type KeywordCheck = (value: Json) => string[] | undefined;

/** Compiles the keywords that speak of one value alone. Exclusive bounds are numbers, as from draft-06 on. */
export type KeywordCompiler = (assertions: JsonObject) => KeywordCheck;

let compileKeywords: Promise<KeywordCompiler> | undefined;
let isEvalAllowed: boolean | undefined;

/** Asked once, as a page may report each refusal to its server. */
export function allowsEval(): boolean {
  try {
    return (isEvalAllowed ??= Boolean(new Function('')));
  } catch {
    return (isEvalAllowed = false);
  }
}

/** Ajv, or an interpreter where the page's content security policy forbids the `eval` that Ajv needs. */
export function loadKeywordCompiler(): Promise<KeywordCompiler> {
  compileKeywords ??= allowsEval()
    ? Promise.resolve(createAjvCompiler())
    : import('./keyword-interpreter.js').then((module) => module.interpretKeywords);
  compileKeywords.catch(() => (compileKeywords = undefined));
  return compileKeywords;
}
