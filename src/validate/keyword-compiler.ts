import { createAjvCompiler } from './ajv-compiler.js';
import type { KeywordCompiler } from './keyword-check.js';

let loading: Promise<KeywordCompiler> | undefined;
let isEvalAllowed: boolean | undefined;

function tryEval(): boolean {
  try {
    return Boolean(new Function(''));
  } catch {
    return false;
  }
}

/** Tried only once, as a page may report each refusal to its server. */
export function allowsEval(): boolean {
  isEvalAllowed ??= tryEval();
  return isEvalAllowed;
}

async function chooseCompiler(): Promise<KeywordCompiler> {
  if (allowsEval()) return createAjvCompiler();
  const { interpretKeywords } = await import('./keyword-interpreter.js');
  return interpretKeywords;
}

/** Ajv, or an interpreter where the page's content security policy forbids the `eval` that Ajv needs. */
export function loadKeywordCompiler(): Promise<KeywordCompiler> {
  loading ??= chooseCompiler();
  // If the interpreter could not be fetched, the next call tries again.
  loading.catch(() => {
    loading = undefined;
  });
  return loading;
}
