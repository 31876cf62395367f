import { visit } from 'jsonc-parser';
import { exactNumber, putExact, type ExactValue } from './exact-value.js';
import type { Container, Json } from './json.js';
import { MAX_BYTES, MAX_DEPTH } from './limits.js';

/** Ends the parse: the caller needs only to know that the text is not strict JSON. */
const NOT_STRICT = Symbol('not strict');

/** The value of strict JSON text within the limits and with no repeated key; otherwise nothing. */
export function parseStrict(text: string): ExactValue | undefined {
  if (text.length > MAX_BYTES) return undefined;
  const open: Container[] = [];
  let root: ExactValue | undefined;
  let key = '';

  const refuse = (): never => {
    throw NOT_STRICT;
  };
  const add = (exact: ExactValue): void => {
    const parent = open.at(-1);
    if (parent) putExact(parent, Array.isArray(parent) ? parent.length : key, exact);
    else root = exact;
  };
  const begin = (container: Container): void => {
    add({ value: container });
    open.push(container);
    if (open.length > MAX_DEPTH) refuse();
  };
  const end = (): void => {
    open.pop();
  };
  const setKey = (name: string): void => {
    const isDuplicate = Object.hasOwn(open.at(-1) as Container, name);
    if (isDuplicate) refuse();
    key = name;
  };

  try {
    visit(
      text,
      {
        onObjectBegin: () => begin({}),
        onArrayBegin: () => begin([]),
        onObjectEnd: end,
        onArrayEnd: end,
        onObjectProperty: setKey,
        onLiteralValue: (value: Json, offset, length) =>
          add(typeof value === 'number' ? exactNumber(text.slice(offset, offset + length)) : { value }),
        onError: refuse,
      },
      { disallowComments: true },
    );
  } catch (error) {
    if (error === NOT_STRICT) return undefined;
    throw error;
  }
  return root;
}
