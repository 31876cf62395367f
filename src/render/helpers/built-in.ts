import type { RecordField } from '../../record/field.js';
import type { Output } from '../output.js';
import { codegenrHelpers } from './codegenr.js';
import { CONDITION_HELPERS } from './conditions.js';
import { GENERAL_HELPERS } from './general.js';
import { HANDLEBARS4CODE_HELPERS } from './handlebars4code.js';
import type { CallOptions, Helper } from './helper.js';
import { NAME_HELPERS } from './names.js';
import { titleHelpers } from './titles.js';

/** These give a value, and may be written as an empty block. Handlebars does not escape what a block gives. */
const VALUES_AS_BLOCKS = ['paramcall', 'parameterlist', 'require_class_list', 'indent', 'literal', 'json_to_str'];

function escapingAsBlock(helper: Helper, output: Output): Helper {
  return (...parameters: unknown[]) => {
    const { name, fn } = parameters.at(-1) as CallOptions;
    const value = helper(...parameters);
    return fn ? output.value(value, name) : value;
  };
}

/** The helpers for one template. */
export function builtInHelpers(
  output: Output,
  globals: Readonly<Record<string, unknown>>,
  root: RecordField | undefined,
): Record<string, Helper> {
  const helpers = {
    ...CONDITION_HELPERS,
    ...NAME_HELPERS,
    ...GENERAL_HELPERS,
    ...HANDLEBARS4CODE_HELPERS,
    ...codegenrHelpers(globals, output),
    ...titleHelpers(root),
  };
  for (const name of VALUES_AS_BLOCKS) helpers[name] = escapingAsBlock(helpers[name] as Helper, output);
  return helpers;
}
