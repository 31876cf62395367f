import { exactNumber, putExact, type ExactValue } from './exact-value.js';
import { eachToken } from './json-tokens.js';
import type { Container, Json } from './json.js';
import { MAX_BYTES, MAX_DEPTH } from './limits.js';

/** Ends the parse: the caller needs only to know that the text is not strict JSON. */
const NOT_STRICT = Symbol('not strict');

const NUMBER_START = /^[-\d]/;

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function plainValueOf(token: string): ExactValue {
  return NUMBER_START.test(token) ? exactNumber(token) : { value: JSON.parse(token) as Json };
}

/**
 * The value of strict JSON text within the limits and with no repeated key; otherwise nothing. `JSON.parse` checks the
 * syntax, but rounds numbers and hides repeated keys, so the value is built from the tokens.
 */
export function parseStrict(text: string): ExactValue | undefined {
  if (text.length > MAX_BYTES || !isJson(text)) return undefined;
  const open: Container[] = [];
  let root: ExactValue | undefined;
  /** The key whose value comes next. */
  let key: string | undefined;

  const add = (exact: ExactValue): void => {
    const parent = open.at(-1);
    if (parent) putExact(parent, Array.isArray(parent) ? parent.length : (key as string), exact);
    else root = exact;
    key = undefined;
  };
  const begin = (container: Container): void => {
    add({ value: container });
    open.push(container);
    if (open.length > MAX_DEPTH) throw NOT_STRICT;
  };
  const addKeyOrValue = (token: string): void => {
    const parent = open.at(-1);
    const isKey = parent !== undefined && !Array.isArray(parent) && key === undefined;
    if (!isKey) return add(plainValueOf(token));
    key = JSON.parse(token) as string;
    if (Object.hasOwn(parent, key)) throw NOT_STRICT;
  };

  try {
    eachToken(text, (token) => {
      if (token === '{') begin({});
      else if (token === '[') begin([]);
      else if (token === '}' || token === ']') open.pop();
      else addKeyOrValue(token);
    });
  } catch (error) {
    if (error === NOT_STRICT) return undefined;
    throw error;
  }
  return root;
}
