import { visit } from 'jsonc-parser';
import { exactNumber, putExact, type ExactValue } from './exact-value.js';
import type { Container, Json } from './json.js';
import { MAX_BYTES, MAX_DEPTH } from './limits.js';

/** Ends the parse: the caller needs only to know that the text is not clean. */
const UNCLEAN = Symbol('unclean');

/** The value of strict JSON text within the limits and with no repeated key; otherwise nothing. */
export function parseStrict(text: string): ExactValue | undefined {
  if (text.length > MAX_BYTES) return undefined;
  const open: Container[] = [];
  let root: ExactValue | undefined;
  let key = '';

  const refuse = (): never => {
    throw UNCLEAN;
  };
  const add = (exact: ExactValue): void => {
    const parent = open.at(-1);
    if (parent) putExact(parent, Array.isArray(parent) ? parent.length : key, exact);
    else root = exact;
  };
  const begin = (container: Container): void => {
    add({ value: container });
    if (open.push(container) > MAX_DEPTH) refuse();
  };
  const end = (): void => void open.pop();

  try {
    visit(
      text,
      {
        onObjectBegin: () => begin({}),
        onArrayBegin: () => begin([]),
        onObjectEnd: end,
        onArrayEnd: end,
        onObjectProperty: (name) => void (Object.hasOwn(open.at(-1) as Container, name) ? refuse() : (key = name)),
        onLiteralValue: (value: Json, offset, length) =>
          add(typeof value === 'number' ? exactNumber(text.slice(offset, offset + length)) : { value }),
        onError: refuse,
      },
      { disallowComments: true },
    );
  } catch (error) {
    if (error === UNCLEAN) return undefined;
    throw error;
  }
  return root;
}
