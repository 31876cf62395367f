import Handlebars, { type HelperOptions } from 'handlebars';
import { capitalized, wordsOf } from '../source/words.js';
import { CONDITION_HELPERS } from './condition-helpers.js';
import { withArity, type Helper } from './helpers.js';
import { jsonOf, JsonText, textOf } from './values.js';

/** Only Latin letters lose their marks. In other scripts a mark can be a vowel. */
const LATIN_ACCENTS = /(?<=[a-z])\p{M}+/giu;
const NOT_FOR_FILE_NAMES = /[^\p{L}\p{M}\p{N}\s_-]/gu;
const START_OF_NON_EMPTY_LINE = /^(?=.)/gm;

/** A helper that splits a name into lower-case words, and joins them in its own style. */
function caseStyle(joinWords: (words: string[]) => string): Helper {
  return withArity(1, 1, (name) => {
    const words = wordsOf(textOf(name)).map((word) => word.toLowerCase());
    return joinWords(words);
  });
}

function filename(name: unknown): string {
  const unaccented = textOf(name).normalize('NFKD').replace(LATIN_ACCENTS, '').normalize('NFC');
  return unaccented.toLowerCase().replace(NOT_FOR_FILE_NAMES, '').trim().replace(/\s+/g, '_');
}

function indent(text: unknown, prefix: unknown): string {
  // Given as a function, so that `$&` in the prefix is not read as a replacement pattern.
  const prefixText = (): string => (typeof prefix === 'number' ? ' '.repeat(prefix) : textOf(prefix));
  return textOf(text).replace(START_OF_NON_EMPTY_LINE, prefixText);
}

function join(list: unknown, separator: unknown = ', '): string {
  const items = [list ?? []].flat();
  return items.map(textOf).join(textOf(separator));
}

/** Handlebars' `each`, which also passes its second argument into the block as `data` and `@data`. */
function foreach(this: unknown, ...parameters: unknown[]): unknown {
  const options = parameters.pop() as HelperOptions;
  const [list, data] = parameters;
  const fn = (item: unknown, frame: { data: object; blockParams: unknown[] }): string =>
    options.fn(item, { data: { ...frame.data, data }, blockParams: [...frame.blockParams, data] });
  return (Handlebars.helpers.each as Helper).call(this, list, { ...options, fn });
}

/** The helpers for one template, which has its own variables for `set` and `get`. */
export function builtInHelpers(globals: Readonly<Record<string, unknown>>): Record<string, Helper> {
  const variables = new Map<string, unknown>();
  return {
    ...CONDITION_HELPERS,
    snake_case: caseStyle((words) => words.join('_')),
    kebab_case: caseStyle((words) => words.join('-')),
    pascal_case: caseStyle((words) => words.map(capitalized).join('')),
    camel_case: caseStyle(([first = '', ...rest]) => first + rest.map(capitalized).join('')),
    capitalize: withArity(1, 1, (text) => capitalized(textOf(text))),
    filename: withArity(1, 1, filename),
    indent: withArity(2, 2, indent),
    join: withArity(1, 2, join),
    json: withArity(1, 2, (value, spaces) => new JsonText(jsonOf(value, Number(spaces ?? 0)))),
    set: withArity(2, 2, (name, value) => {
      variables.set(textOf(name), value);
    }),
    get: withArity(1, 1, (name) => variables.get(textOf(name))),
    global_parameter: withArity(1, 1, (name: string) => (Object.hasOwn(globals, name) ? globals[name] : undefined)),
    foreach,
  };
}
