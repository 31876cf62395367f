import type { Json, JsonObject } from '../source/json.js';
import { createAjvJudge } from './ajv-judge.js';

/** The keywords that a value breaks; nothing if it breaks none. */
export type Test = (value: Json) => string[] | undefined;

/** Compiles the keywords that speak of one value alone. Exclusive bounds are numbers, as from draft-06 on. */
export type Judge = (assertions: JsonObject) => Test;

let judge: Promise<Judge> | undefined;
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
export function loadJudge(): Promise<Judge> {
  judge ??= allowsEval()
    ? Promise.resolve(createAjvJudge())
    : import('./interpreter-judge.js').then((module) => module.interpreterJudge);
  judge.catch(() => (judge = undefined));
  return judge;
}
