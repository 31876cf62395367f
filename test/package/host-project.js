// A project outside the checkout that installs the package, as a user's would.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT } from '../../scripts/static-server.mjs';
import { folderWith } from '../support/cli.js';

/** The variables that `npm run` sets would point a nested npm back at this project. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|package|lifecycle)|^NODE_TEST/.test(name)),
);

/** What a command prints. If it fails, the error holds that too. */
export function run(cwd, command, ...parameters) {
  try {
    return execFileSync(command, parameters, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    error.message += `\n${error.stdout ?? ''}`;
    throw error;
  }
}

/** The path of a command that a project has installed. */
export const tool = (name, project = PROJECT) => join(project, 'node_modules/.bin', name);

/** The path of a tarball of what was last built. */
export function packed(t) {
  const folder = folderWith(t);
  const { version } = JSON.parse(readFileSync(join(PROJECT, 'package.json'), 'utf8'));
  run(PROJECT, 'npm', 'pack', '--ignore-scripts', '--pack-destination', folder);
  return join(folder, `schema-form-${version}.tgz`);
}

/** A folder with these files, where the package is installed beside the host's own `dependencies`. */
export function hostProject(t, { files, dependencies, specifier = packed(t) }) {
  const folder = folderWith(t, { 'package.json': { private: true, type: 'module', dependencies }, ...files });
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', specifier);
  return folder;
}
