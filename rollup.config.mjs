import { rmSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import json from '@rollup/plugin-json';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import esbuild from 'rollup-plugin-esbuild';
import { minifyStyles, trimLibraries } from './scripts/rollup-plugins.mjs';

/** Script tags: everything is bundled, and what few pages need is a chunk beside the entry. */
const BROWSER_ENTRIES = {
  'schema-form': 'src/index.ts',
  'schema-lint': 'src/schema-lint.ts',
};

/** The package's exports, for Node and bundlers. */
const PACKAGE_ENTRIES = {
  index: 'src/index.ts',
  validate: 'src/validate/index.ts',
  lint: 'src/lint/index.ts',
  'schema-lint': 'src/schema-lint.ts',
  cli: 'src/cli/main.ts',
};

const plugins = (browser) => [
  trimLibraries(),
  minifyStyles(),
  esbuild({ target: 'es2022' }),
  nodeResolve({ browser, exportConditions: ['production'] }),
  commonjs(),
  json({ compact: true, namedExports: false }),
];

// json-editor's sources and JSON files cannot be imported by Node as they are, so they are always bundled.
const isDependency = (id) => /^[@a-z]/.test(id) && !id.startsWith('src/') && !id.startsWith('@json-editor/') && !id.endsWith('.json');

for (const folder of ['dist', 'lib']) rmSync(folder, { recursive: true, force: true });

export default [
  {
    input: BROWSER_ENTRIES,
    preserveEntrySignatures: 'allow-extension',
    plugins: [...plugins(true), terser({ ecma: 2022, format: { comments: false } })],
    output: { dir: 'dist', chunkFileNames: 'chunks/[name]-[hash].js', sourcemap: true },
  },
  {
    input: PACKAGE_ENTRIES,
    external: isDependency,
    plugins: plugins(false),
    output: { dir: 'lib', chunkFileNames: 'chunks/[name]-[hash].js', sourcemap: true, sourcemapExcludeSources: true, banner: ({ name }) => (name === 'cli' ? '#!/usr/bin/env node' : '') },
  },
];
