import { readdir } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { decode } from '../../source/decode.js';
import { UsageError } from '../command.js';
import { fileError, isFile, readBytes } from '../files.js';
import { printWarning } from '../terminal.js';

export interface TemplateFolders {
  /** The text of each template, by the name that says what it gives. */
  templates: Map<string, { text: string; file: string }>;
  /** The files to copy, by their paths in the output. */
  assets: Map<string, string>;
  helperFolders: string[];
}

/** macOS leaves files such as `._README.md.hbs` beside the real ones. */
const MAC_METADATA = /(^|\/)\._/;
const TEMPLATE = /\.(hbs|mustache)$/;
export const SCRIPT = /\.[cm]?js$/;
/** byoskill's scripts, which drive its own API. */
const BYOSKILL_SCRIPTS = ['generation.js', 'globals.js'];

/** The paths of all files below a folder, with `/` between their parts. */
export async function filesIn(folder: string): Promise<string[]> {
  const names = await readdir(folder, { recursive: true }).catch((error: unknown) => {
    throw fileError('read', folder, error);
  });
  const paths: string[] = [];
  for (const name of names.sort()) {
    if (await isFile(join(folder, name))) paths.push(name.split(sep).join('/'));
  }
  return paths;
}

const readText = async (file: string): Promise<string> => decode(await readBytes(file)).text;
const below = (subfolder: string, paths: string[]): string[] =>
  paths.filter((path) => path.startsWith(`${subfolder}/`)).map((path) => path.slice(subfolder.length + 1));
const withoutEnding = (path: string): string => path.replace(/(?<=[^/])\.[^./]*$/, '');

/** A plain folder may have a `templates/` too, so it takes a sign that only byoskill's layout explains. */
async function hasByoskillLayout(folder: string, paths: string[]): Promise<boolean> {
  const templates = below('templates', paths);
  const hasOtherTemplates = paths.some((path) => TEMPLATE.test(path) && !/^(templates|partials|assets)\//.test(path));
  if (!templates.length || hasOtherTemplates) return false;
  const hasHelpers = below('helpers', paths).some((path) => SCRIPT.test(path) || path.endsWith('.rhai'));
  const hasOwnFiles = templates.some((path) => path.endsWith('.handlebars')) || paths.includes('generation.js');
  if (hasHelpers || hasOwnFiles) return true;
  const partials = below('partials', paths).map(withoutEnding);
  const texts = await Promise.all(templates.map((path) => readText(join(folder, 'templates', path))));
  const included = [...texts.join('\n').matchAll(/\{\{~?#?>\s*["']?([^\s}~"']+)/g)].map(([, name]) => name as string);
  return included.some((name) => partials.includes(name));
}

/** The names under which a folder's files are templates, each with its path in the folder. */
function templateNames(paths: string[], isByoskill: boolean): [name: string, path: string][] {
  if (!isByoskill)
    return paths.filter((path) => TEMPLATE.test(path) && !path.startsWith('assets/')).map((path) => [path, path]);
  const templates = below('templates', paths).filter((path) => !/(^|\/)\.(DS_Store|gitkeep)$/.test(path));
  const nameOf = (path: string): string => (TEMPLATE.test(path) ? path : `${path.replace(/\.handlebars$/, '')}.hbs`);
  const partialNameOf = (path: string): string =>
    withoutEnding(path).replace(/_?([^/]*)$/, '_$1') + (path.endsWith('.mustache') ? '.mustache' : '.hbs');
  const partials = below('partials', paths).filter((path) => !/(^|\/)\./.test(path));
  return [
    ...templates.map((path): [string, string] => [nameOf(path), `templates/${path}`]),
    ...partials.map((path): [string, string] => [partialNameOf(path), `partials/${path}`]),
  ];
}

async function addFolder(folder: string, { templates, assets, helperFolders }: TemplateFolders): Promise<void> {
  const allPaths = await filesIn(folder);
  const paths = allPaths.filter((path) => !MAC_METADATA.test(path));
  const isByoskill = await hasByoskillLayout(folder, paths);
  for (const [name, path] of templateNames(paths, isByoskill)) {
    const file = join(folder, path);
    // Of two partials with one name, the one that is listed last counts.
    templates.delete(name);
    templates.set(name, { file, text: await readText(file) });
  }
  for (const path of below('assets', allPaths))
    assets.set(isByoskill ? path : `assets/${path}`, join(folder, 'assets', path));
  if (!isByoskill) return;
  if (below('helpers', paths).some((path) => !path.startsWith('.'))) helperFolders.push(join(folder, 'helpers'));
  for (const script of BYOSKILL_SCRIPTS.filter((name) => paths.includes(name))) {
    printWarning(
      join(folder, script),
      'This script is not run. Each template is rendered once, with the whole document.',
    );
  }
}

/** Merges folders. A later one's file takes the place of an earlier one's of the same name. */
export async function readTemplateFolders(folders: string[]): Promise<TemplateFolders> {
  const merged: TemplateFolders = { templates: new Map(), assets: new Map(), helperFolders: [] };
  for (const folder of folders) await addFolder(folder, merged);
  if (!merged.templates.size)
    throw new UsageError(`${folders.join(' and ')} holds no .hbs file, and no .mustache file.`);
  return merged;
}
