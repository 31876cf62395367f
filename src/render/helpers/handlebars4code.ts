/** The helpers that templates for Handlebars4Code use. Its classes have `attributes` and `methods`. */
import { capitalized } from '../../source/words.js';
import { textOf } from '../values.js';
import { blockOf, listOf, memberOf, withArity, withOptions, type Helper } from './helper.js';
import { filename } from './names.js';

interface Requirement {
  variable: string;
  module: string;
}

const DEFAULT_REQUIRE_PATH = './libs/';
const COMMENT_INDENT = '  ';

const textAt = (value: unknown, key: string): string => textOf(memberOf(value, key));
const listAt = (value: unknown, key: string): unknown[] => listOf(memberOf(value, key));
const nameOf = (parameter: unknown): string => (typeof parameter === 'string' ? parameter : textAt(parameter, 'name'));

/** The template has the first line's prefix already. */
function parameterlist(parameters: unknown, prefix: unknown): string {
  const lines = listOf(parameters).flatMap((parameter) => {
    const heading = [nameOf(parameter), textAt(parameter, 'class')].filter(Boolean).join(':');
    const comment = textAt(parameter, 'comment');
    const text = comment ? `${heading}\n${comment.replace(/^(?=.)/gm, COMMENT_INDENT)}` : heading;
    return text.split(/\r\n|[\r\n\u2028\u2029]/);
  });
  return lines.join(`\n${textOf(prefix)}`);
}

/** The classes that attributes and return values use, each once. */
function requiredClasses(data: unknown, settings: unknown): Requirement[] {
  const used = new Set([
    ...listAt(data, 'attributes').map((attribute) => textAt(attribute, 'class')),
    ...listAt(data, 'methods').map((method) => textAt(method, 'return')),
  ]);
  const atHand = ['', textAt(data, 'classname'), textAt(data, 'superclassname'), ...listAt(settings, 'baseclasslist')];
  const localPath = textAt(memberOf(data, 'reposinfo'), 'require_path') || DEFAULT_REQUIRE_PATH;
  const folderOf = (name: string): string =>
    listAt(settings, 'localclasslist').includes(name) ? localPath.replace(/\/?$/, '/') : '';
  const names = [...used].filter((name) => !atHand.includes(name));
  return names.map((name) => ({ variable: name, module: folderOf(name) + filename(name) }));
}

function identifierOf(name: string): string {
  return name.replace(/[^\p{ID_Continue}$]/gu, '_').replace(/^(?=\d)/, '_');
}

function requireLine({ variable, module }: Requirement): string {
  const escaped = JSON.stringify(module).slice(1, -1).replaceAll("'", "\\'");
  return `const ${identifierOf(variable)} = require('${escaped}');`;
}

/** A module may be given by its name alone. */
function requirementOf(library: unknown): unknown {
  if (typeof library !== 'string') return library;
  return { module: library, variable: capitalized(identifierOf(library.split('/').at(-1) as string)) };
}

export const HANDLEBARS4CODE_HELPERS: Readonly<Record<string, Helper>> = {
  paramcall: withArity(1, 1, (parameters) => listOf(parameters).map(nameOf).join(',')),
  parameterlist: withArity(1, 2, parameterlist),
  require_class_list: withArity(2, 2, (data, settings) => requiredClasses(data, settings).map(requireLine).join('\n')),
  requireclass: withOptions(2, 2, ([data, settings], options) =>
    requiredClasses(data, settings)
      .map((required) => blockOf(options)(required))
      .join(''),
  ),
  requirelibs: withOptions(1, 1, ([libraries], options) =>
    listOf(libraries)
      .map((library) => blockOf(options)(requirementOf(library)))
      .join(''),
  ),
};
