import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join, parse, resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import Handlebars from 'handlebars';
import type { Helper } from '../../render/helpers/helper.js';
import { UsageError } from '../command.js';
import { fileError, importFile, isFolder } from '../files.js';
import { filesIn, SCRIPT } from './template-folders.js';

type Exports = Record<string, unknown>;
type NamedHelper = [name: string, helper: Helper];

/** What Node says of CommonJS in a `.js` file below a package.json with `"type": "module"`. */
const COMMONJS_AS_MODULE = /(exports|module|require|__dirname) is not defined in ES module scope/;
const HIDDEN_OR_INSTALLED = /(^|\/)(\.|node_modules\/)/;

async function runAsCommonJs(file: string): Promise<Exports> {
  const filename = resolve(file);
  const module = { exports: {} };
  const names = ['exports', 'require', 'module', '__filename', '__dirname'];
  try {
    const run = compileFunction(await readFile(file, 'utf8'), names, { filename });
    run.call(module.exports, module.exports, createRequire(filename), module, filename, dirname(filename));
  } catch (error) {
    throw fileError('loaded', file, error);
  }
  return { default: module.exports };
}

async function exportsOf(file: string): Promise<Exports> {
  try {
    return await importFile(file);
  } catch (error) {
    if (!COMMONJS_AS_MODULE.test((error as Error).message)) throw error;
    return runAsCommonJs(file);
  }
}

function functionsIn(exports: unknown): NamedHelper[] {
  // Node gives a CommonJS module's default export a second time, as "module.exports".
  const entries = Object.entries(exports ?? {}).filter(([name]) => name !== 'module.exports');
  return entries.filter((entry): entry is NamedHelper => typeof entry[1] === 'function');
}

/** A function that is a module's main export registers or returns helpers. If it does neither, it is one itself. */
function helpersOfFunction(main: Helper, file: string): NamedHelper[] {
  const registered = {};
  const registerHelper = (name: string | object, helper?: Helper): void => {
    Object.assign(registered, typeof name === 'string' ? { [name]: helper } : name);
  };
  let returned: unknown;
  try {
    returned = main(Object.create(Handlebars, { registerHelper: { value: registerHelper } }));
  } catch (error) {
    // A helper may well fail on Handlebars as its argument.
    if (String(main).includes('registerHelper')) throw fileError('loaded', file, error);
  }
  const isPlainObject =
    typeof returned === 'object' && returned?.constructor === Object && !('registerHelper' in returned);
  const helpers = functionsIn({ ...(isPlainObject ? (returned as object) : {}), ...registered });
  return helpers.length ? helpers : [[parse(file).name, main]];
}

async function helpersInFile(file: string): Promise<NamedHelper[]> {
  if (file.endsWith('.rhai')) {
    throw new UsageError(
      `${file} is written in Rhai, which is not run. Write it as a JavaScript function of the same name.`,
    );
  }
  const { default: exported, ...named } = await exportsOf(file);
  // Compiled CommonJS has its default export one level down.
  const { default: main = exported, ...members } = (exported ?? {}) as Exports;
  const fromMain = typeof main === 'function' ? helpersOfFunction(main as Helper, file) : functionsIn(main);
  return [...functionsIn({ ...named, ...members }), ...fromMain];
}

/** In a folder, a file with one helper also gives it the file's name. */
async function helpersInFolder(folder: string): Promise<NamedHelper[]> {
  const paths = (await filesIn(folder)).filter((path) => !HIDDEN_OR_INSTALLED.test(path));
  const byFileName: NamedHelper[] = [];
  const byExport: NamedHelper[] = [];
  for (const path of paths.filter((name) => SCRIPT.test(name) || name.endsWith('.rhai'))) {
    const helpers = await helpersInFile(join(folder, path));
    const [only, ...others] = new Set(helpers.map(([, helper]) => helper));
    if (only && !others.length) byFileName.push([parse(path).name, only]);
    byExport.push(...helpers);
  }
  return [...byFileName, ...byExport];
}

/** The helpers of modules and of folders of them. Of two with one name, the later counts. */
export async function importHelpers(paths: string[]): Promise<Record<string, Helper>> {
  const all: NamedHelper[] = [];
  for (const path of paths) {
    if (await isFolder(path)) {
      all.push(...(await helpersInFolder(path)));
      continue;
    }
    const helpers = await helpersInFile(path);
    if (!helpers.length) throw new UsageError(`${path} exports no function.`);
    all.push(...helpers);
  }
  return Object.fromEntries(all);
}
