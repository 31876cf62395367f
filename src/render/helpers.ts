/** The built-in helpers. Handlebars passes its options after a helper's own arguments. */
import Handlebars, { type HelperOptions } from 'handlebars';
import { capitalized, wordsOf } from '../source/words.js';
import { ExactNumber, jsonOf } from './model.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a template can pass anything
export type Helper = (this: any, ...parameters: any[]) => unknown;

/** JSON text, which goes into a JSON file as it is and is escaped in any other. */
export class JsonText {
  constructor(readonly text: string) {}

  toString(): string {
    return this.text;
  }
}

export function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join();
  if (value === undefined || value === null) return '';
  return typeof value === 'object' && Object.getPrototypeOf(value) === Object.prototype ? jsonOf(value) : String(value);
}

const isTrue = (value: unknown): boolean => Boolean(value) && !(Array.isArray(value) && !value.length);
const isSame = (a: unknown, b: unknown): boolean =>
  a === b || (typeof a === 'object' && typeof b === 'object' && jsonOf(a) === jsonOf(b));
const isScalar = (value: unknown): boolean =>
  value !== undefined && (typeof value !== 'object' || value instanceof ExactNumber);

/** `==` also takes a number for its text, as `--set` gives only text. */
const isAlike = (a: unknown, b: unknown): boolean =>
  isSame(a ?? null, b ?? null) || (isScalar(a) && isScalar(b) && String(a) === String(b));

const OPERATORS = new Map<string, (a: never, b: never) => boolean>([
  ['===', isSame],
  ['!==', (a, b) => !isSame(a, b)],
  ['==', isAlike],
  ['!=', (a, b) => !isAlike(a, b)],
  ['<', (a, b) => a < b],
  ['<=', (a, b) => a <= b],
  ['>', (a, b) => a > b],
  ['>=', (a, b) => a >= b],
  ['&&', (a, b) => isTrue(a) && isTrue(b)],
  ['||', (a, b) => isTrue(a) || isTrue(b)],
]);

function compare(a: unknown, operator: string, b: unknown): boolean {
  const test = OPERATORS.get(operator);
  if (!test) throw new Error(`"${operator}" is no operator. Use one of ${[...OPERATORS.keys()].join(' ')}.`);
  return test(a as never, b as never);
}

/** Checks the number of arguments, and hands them on without the options. */
function taking(least: number, most: number, work: (...values: never[]) => unknown): Helper {
  return (...parameters: unknown[]) => {
    const { name } = parameters.pop() as { name: string };
    if (parameters.length < least || parameters.length > most)
      throw new Error(
        `${name} takes ${least}${most > least ? ' or more' : ''} ${most > 1 ? 'arguments' : 'argument'}, not ${parameters.length}.`,
      );
    return work(...(parameters as never[]));
  };
}

/** A condition serves inside `(…)`, and as a block. */
function condition(least: number, most: number, test: (...values: never[]) => boolean): Helper {
  return function (this: unknown, ...parameters: unknown[]) {
    const { fn, inverse } = parameters.at(-1) as Partial<HelperOptions>;
    const holds = taking(least, most, test)(...parameters);
    return fn && inverse ? (holds ? fn : inverse)(this) : holds;
  };
}

const comparison = (operator: string): Helper => condition(2, 2, (a, b) => compare(a, operator, b));
const ofWords = (join: (words: string[]) => string): Helper =>
  taking(1, 1, (name) => join(wordsOf(textOf(name)).map((word) => word.toLowerCase())));

function filename(name: unknown): string {
  const unaccented = textOf(name)
    .normalize('NFKD')
    .replace(/(?<=[a-z])\p{M}+/giu, '')
    .normalize('NFC');
  return unaccented
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}\s_-]/gu, '')
    .trim()
    .replace(/\s+/g, '_');
}

function foreach(this: unknown, ...parameters: unknown[]): unknown {
  const options = parameters.pop() as HelperOptions;
  const [list, data] = parameters;
  const fn = (item: unknown, frame: { data: object; blockParams: unknown[] }): string =>
    options.fn(item, { data: { ...frame.data, data }, blockParams: [...frame.blockParams, data] });
  return (Handlebars.helpers.each as Helper).call(this, list, { ...options, fn });
}

/** `variables` holds what `set` sets, for one template. */
export function builtInHelpers(
  globals: Readonly<Record<string, unknown>>,
  variables: Map<string, unknown>,
): Record<string, Helper> {
  return {
    eq: comparison('==='),
    ne: comparison('!=='),
    gt: comparison('>'),
    gte: comparison('>='),
    lt: comparison('<'),
    lte: comparison('<='),
    and: condition(1, Infinity, (...values) => values.every(isTrue)),
    or: condition(1, Infinity, (...values) => values.some(isTrue)),
    not: condition(1, 1, (value) => !isTrue(value)),
    ifcond: condition(3, 3, compare),
    snake_case: ofWords((words) => words.join('_')),
    kebab_case: ofWords((words) => words.join('-')),
    pascal_case: ofWords((words) => words.map(capitalized).join('')),
    camel_case: ofWords(([first = '', ...rest]) => first + rest.map(capitalized).join('')),
    capitalize: taking(1, 1, (text) => capitalized(textOf(text))),
    filename: taking(1, 1, filename),
    indent: taking(2, 2, (text, prefix: unknown) =>
      textOf(text).replace(/^(?=.)/gm, () => (typeof prefix === 'number' ? ' '.repeat(prefix) : textOf(prefix))),
    ),
    join: taking(1, 2, (list, separator = ', ' as never) => [list ?? []].flat().map(textOf).join(textOf(separator))),
    json: taking(1, 2, (value, indent) => new JsonText(jsonOf(value, Number(indent ?? 0)))),
    set: taking(2, 2, (name, value) => void variables.set(textOf(name), value)),
    get: taking(1, 1, (name) => variables.get(textOf(name))),
    global_parameter: taking(1, 1, (name: string) => (Object.hasOwn(globals, name) ? globals[name] : undefined)),
    foreach,
  };
}
