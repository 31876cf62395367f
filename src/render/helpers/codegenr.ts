/** The helpers that templates for codegenr use. */
import type { Output } from '../output.js';
import { jsonOf, JsonText, textOf } from '../values.js';
import { blockOf, listOf, memberOf, withArity, withOptions, type CallOptions, type Helper } from './helper.js';
import { camelCase, kebabCase, pascalCase, snakeCase } from './names.js';

const INDENT_BY_FORMAT = new Map<unknown, number>([
  ['json', 0],
  ['json_pretty', 2],
]);

function jsonToStr([value]: unknown[], { hash: { format = 'json' } }: CallOptions): JsonText {
  const indent = INDENT_BY_FORMAT.get(format);
  if (indent === undefined) throw new Error(`json_to_str has the formats json and json_pretty, not ${jsonOf(format)}.`);
  return new JsonText(jsonOf(value, indent));
}

/** Each template has its own variables. */
export function codegenrHelpers(globals: Readonly<Record<string, unknown>>, output: Output): Record<string, Helper> {
  const variables = new Map<string, unknown>();
  return {
    set: withArity(2, 2, (name, value) => {
      variables.set(textOf(name), value);
    }),
    get: withArity(1, 1, (name) => variables.get(textOf(name))),
    with_set: withOptions(2, 2, ([given, value], options, context) => {
      const name = textOf(given);
      const outerValue = variables.get(name);
      variables.set(name, value);
      const text = blockOf(options)(context);
      variables.set(name, outerValue);
      return text;
    }),
    no_empty_lines: withOptions(0, 0, (_values, options, context) => {
      const lines = blockOf(options)(context).split(/(?<=\n)/);
      return lines.filter((line) => output.values.plainText(line).trim()).join('');
    }),
    to_snake_case: withArity(1, 1, snakeCase),
    to_kebab_case: withArity(1, 1, kebabCase),
    to_camel_case: withArity(1, 1, camelCase),
    to_pascal_case: withArity(1, 1, pascalCase),
    json_to_str: withOptions(1, 1, jsonToStr),
    is_oapi3_property_required: withArity(2, 2, (key, required) => listOf(required).includes(key)),
    global_parameter: withArity(1, 1, (name) => memberOf(globals, textOf(name))),
  };
}
