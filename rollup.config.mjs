import { readFileSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import json from '@rollup/plugin-json';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import esbuild from 'rollup-plugin-esbuild';
import license from 'rollup-plugin-license';
import { SHARED_CHUNKS, WIDGET_CHUNKS } from './scripts/chunk-groups.mjs';
import { bundleExtras, EXTRAS_ENTRY, EXTRAS_FILE, leaveOutExtras } from './scripts/classic-extras.mjs';
import { groupModules } from './scripts/group-modules.mjs';
import { parallelChunks } from './scripts/parallel-chunks.mjs';
import { clean, copy, minify, minifyStyles, trimTemplates, unmapLibraries } from './scripts/rollup-plugins.mjs';
import { splitCore } from './scripts/split/index.mjs';
import { trimLibraries } from './scripts/trim/index.mjs';
import { typescriptSources } from './scripts/trim/typescript-sources.mjs';

/** Script tags: everything is bundled, and what few pages need is a chunk beside the entry. */
const BROWSER_ENTRIES = {
  'schema-form': 'src/index.ts',
  'schema-builder': 'src/schema-builder.ts',
  'schema-lint': 'src/schema-lint.ts',
  'schema-output': 'src/schema-output.ts',
};

/** The package's exports, for Node and bundlers. */
const PACKAGE_ENTRIES = {
  index: 'src/index.ts',
  validate: 'src/validate/index.ts',
  lint: 'src/lint/index.ts',
  infer: 'src/infer/index.ts',
  render: 'src/render/index.ts',
  'schema-builder': 'src/schema-builder.ts',
  'schema-lint': 'src/schema-lint.ts',
  'schema-output': 'src/schema-output.ts',
  cli: 'src/cli/main.ts',
};

const plugins = (browser, { hasForm } = {}) => [
  trimLibraries({ hasForm }),
  typescriptSources(),
  minifyStyles(),
  esbuild({ target: 'es2022' }),
  trimTemplates(),
  nodeResolve({ browser, exportConditions: ['production'] }),
  commonjs(),
  json({ compact: true, namedExports: false }),
];

/**
 * lib/ imports the `dependencies` and bundles every other library. Ajv's and CodeMirror's packages must be bundled:
 * each family works only with one copy of its core, and npm installs several when a host project pins another version.
 * So must json-editor, whose sources Node cannot import.
 */
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const isExternal = (id) =>
  id.startsWith('node:') || Object.keys(dependencies).some((name) => id === name || id.startsWith(`${name}/`));

const licences = (folder) => license({ thirdParty: { output: `${folder}/THIRD-PARTY-LICENSES.txt` } });
const chunkFileNames = 'chunks/[name]-[hash].js';

const moduleScripts = {
  input: BROWSER_ENTRIES,
  // Chunks must not import an entry: a CMS that adds ?ver= to its URL would get two copies of it.
  preserveEntrySignatures: 'strict',
  plugins: [
    ...plugins(true),
    parallelChunks(Object.keys(SHARED_CHUNKS)),
    clean(),
    copy('src/themes/bootstrap.css', 'schema-form.bootstrap.css'),
  ],
  output: {
    dir: 'dist',
    chunkFileNames,
    sourcemap: true,
    manualChunks: { core: ['src/index.ts'], ...SHARED_CHUNKS, ...WIDGET_CHUNKS },
    hoistTransitiveImports: false,
  },
};

/** For `npm run dev`. Tree shaking and minifying are most of a build's time. */
export const development = { ...moduleScripts, treeshake: false };

export default [
  {
    ...moduleScripts,
    plugins: [
      ...moduleScripts.plugins.toSpliced(1, 0, splitCore('schema-form.js')),
      groupModules(BROWSER_ENTRIES['schema-form']),
      minify(),
      licences('dist'),
    ],
  },
  {
    input: 'src/classic.ts',
    plugins: [...plugins(true), leaveOutExtras(), minify()],
    output: { file: 'dist/schema-form.classic.js', format: 'iife', inlineDynamicImports: true, sourcemap: true },
  },
  {
    input: EXTRAS_ENTRY,
    plugins: [bundleExtras(), ...plugins(true, { hasForm: false }), minify()],
    output: { file: `dist/${EXTRAS_FILE}`, sourcemap: true },
  },
  {
    input: PACKAGE_ENTRIES,
    external: isExternal,
    plugins: [...plugins(false), unmapLibraries(), clean(), licences('lib')],
    output: {
      dir: 'lib',
      chunkFileNames,
      sourcemap: true,
      banner: ({ name }) => (name === 'cli' ? '#!/usr/bin/env node' : ''),
    },
  },
];
