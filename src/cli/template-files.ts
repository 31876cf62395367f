/** Reads what `schema-form render` is given: a folder of templates, and modules of helpers. */
import { readdir } from 'node:fs/promises';
import { join, sep } from 'node:path';
import Handlebars from 'handlebars';
import type { Helper } from '../render/helpers.js';
import { decode } from '../source/decode.js';
import { UsageError } from './command.js';
import { fileError, importFile, isFile, readBytes } from './files.js';

export interface TemplateFolder {
  /** The text of each template, by its path in the folder. */
  templates: Record<string, string>;
  /** The paths of the files to copy. */
  assets: string[];
}

/** macOS leaves files such as `._README.md.hbs` beside the real ones. */
const MAC_METADATA = /(^|\/)\._/;

export async function readTemplateFolder(folder: string): Promise<TemplateFolder> {
  const names = await readdir(folder, { recursive: true }).catch((error: unknown) => {
    throw fileError('read', folder, error);
  });
  const templates: Record<string, string> = {};
  const assets: string[] = [];
  for (const name of names.sort()) {
    const file = join(folder, name);
    if (!(await isFile(file))) continue;
    const path = name.split(sep).join('/');
    const isTemplate = path.endsWith('.hbs') && !MAC_METADATA.test(path);
    if (path.startsWith('assets/')) assets.push(path);
    else if (isTemplate) templates[path] = decode(await readBytes(file)).text;
  }
  if (!Object.keys(templates).length) throw new UsageError(`${folder} holds no .hbs file.`);
  return { templates, assets };
}

/** Calls a module's default export with Handlebars, and gives the helpers that it returns or registers. */
function runRegistration(register: (handlebars: unknown) => object | undefined): object {
  const registered = {};
  const registerHelper = (name: string | object, helper?: Helper): void => {
    Object.assign(registered, typeof name === 'string' ? { [name]: helper } : name);
  };
  const returned = register(Object.create(Handlebars, { registerHelper: { value: registerHelper } }));
  return { ...returned, ...registered };
}

/** The functions among a module's named exports, and those that its default export holds or registers. */
async function helpersIn(file: string): Promise<[string, Helper][]> {
  const { default: main, ...named } = await importFile(file);
  const fromDefault = typeof main === 'function' ? runRegistration(main as () => object) : (main as object);
  // Node gives a CommonJS module's default export a second time, as "module.exports".
  const helpers = Object.entries({ ...named, ...fromDefault }).filter(
    ([name, helper]) => typeof helper === 'function' && name !== 'module.exports',
  );
  if (!helpers.length) throw new UsageError(`${file} exports no function.`);
  return helpers as [string, Helper][];
}

/** The helpers of several modules. Of two with one name, the later counts. */
export async function importHelpers(files: string[]): Promise<Record<string, Helper>> {
  const helpersByFile = await Promise.all(files.map(helpersIn));
  return Object.fromEntries(helpersByFile.flat());
}
