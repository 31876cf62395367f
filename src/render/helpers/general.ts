import Handlebars, { type HelperOptions } from 'handlebars';
import { unicodeEscape } from '../../source/unicode-escape.js';
import { jsonOf, JsonText, textOf } from '../values.js';
import { listOf, withArity, withOptions, type CallOptions, type Helper } from './helper.js';
import { childrenOf } from './xml.js';

const START_OF_NON_EMPTY_LINE = /^(?=.)/gm;
/** The start of each line. What follows a last line break is none. */
const START_OF_LINE = /^(?<!\r(?=\n))(?=[^])/gm;

/** In an object literal, this key would set the prototype. */
const PROTO_KEY = /([{,])"__proto__":/g;
/** What would end a script in a web page, or a line in an older engine. */
const UNSAFE_IN_SCRIPT = /<(?=\/script|!--)|[\u2028\u2029]/gi;

/** Handlebars4Code names the arguments, as `text=` and `indent=`, and then prefixes empty lines too. */
function indent([given, givenPrefix]: unknown[], { hash }: CallOptions): string {
  const prefix = hash.indent ?? givenPrefix;
  const prefixText = typeof prefix === 'number' ? ' '.repeat(prefix) : textOf(prefix);
  const text = textOf(hash.text ?? given);
  const hasEmptyLines = hash.empty ?? 'indent' in hash;
  return text.replace(hasEmptyLines ? START_OF_LINE : START_OF_NON_EMPTY_LINE, (_start, offset: number) => {
    const isEmpty = /[\r\n]/.test(text.charAt(offset));
    return isEmpty ? prefixText.trimEnd() : prefixText;
  });
}

function join(list: unknown, separator: unknown = ', '): string {
  return listOf(list).map(textOf).join(textOf(separator));
}

function literal(value: unknown): string {
  if (value === undefined) return 'undefined';
  return jsonOf(value).replace(PROTO_KEY, '$1["__proto__"]:').replace(UNSAFE_IN_SCRIPT, unicodeEscape);
}

/** Handlebars' `each`, which also passes its second argument into the block as `data` and `@data`. */
function foreach(this: unknown, ...parameters: unknown[]): unknown {
  const options = parameters.pop() as HelperOptions;
  const [list, data] = parameters;
  const fn = (item: unknown, frame: { data: object; blockParams: unknown[] }): string =>
    options.fn(item, { data: { ...frame.data, data }, blockParams: [...frame.blockParams, data] });
  return (Handlebars.helpers.each as Helper).call(this, list, { ...options, fn });
}

export const GENERAL_HELPERS: Readonly<Record<string, Helper>> = {
  indent(...parameters: unknown[]) {
    const { hash } = parameters.at(-1) as CallOptions;
    return withOptions('indent' in hash ? 0 : 2, 2, indent)(...parameters);
  },
  join: withArity(1, 2, join),
  json: withArity(1, 2, (value, spaces) => new JsonText(jsonOf(value, Number(spaces ?? 0)))),
  literal: withArity(1, 1, literal),
  children: withArity(1, 2, childrenOf),
  foreach,
};
