import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';
import { noCycles } from './scripts/eslint-no-cycles.mjs';

/** A folder may import those before it. `locales/` is open to all. */
const WITHOUT_DOM = [
  'source',
  'schema',
  'record',
  'present',
  'lookups',
  'hints',
  'validate',
  'session',
  'lint',
  'render',
  'sheets',
  'infer',
  'builder',
];
const WITH_DOM = ['dom', 'engine', 'panes', 'elements'];
const LAYERS = [...WITHOUT_DOM, ...WITH_DOM, 'cli'];

/** In these folders a parent and its parts name each other's types. No cycle may leave the folder. */
const CLOSELY_KNIT = ['schema', 'lint', 'dom', 'panes/form/field', 'panes/form/layouts', 'panes/form/layouts/table'];

function layerRules(layer, index) {
  const withDom = WITH_DOM.includes(layer);
  const closed = [...LAYERS.slice(index + 1), ...(layer === 'cli' ? WITH_DOM : [])];
  const patterns = closed.map((name) => ({
    regex: `^(\\.\\./)+${name}/`,
    message: `${layer}/ may not import ${name}/.`,
  }));
  if (layer !== 'engine') patterns.push({ group: ['@json-editor/*'], message: 'Only engine/ imports json-editor.' });
  if (layer !== 'cli') patterns.push({ group: ['node:*'], message: 'This folder also runs in browsers.' });
  if (!withDom) patterns.push({ regex: '^lit($|/)', message: 'This folder also runs without a DOM.' });
  return {
    files: [`src/${layer}/**/*.ts`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': withDom
        ? 'off'
        : ['error', 'window', 'document', 'location', 'navigator', 'HTMLElement'],
    },
  };
}

export default ts.config(
  { ignores: ['dist', 'lib', '**/node_modules'] },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { eqeqeq: 'error', 'prefer-const': 'error' },
  },
  { files: ['test/browser/**', 'test/support/harness.js'], languageOptions: { globals: globals.mocha } },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.strict],
    plugins: { local: { rules: { 'no-cycles': noCycles } } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      'local/no-cycles': 'error',
      // One effect in a statement.
      'no-multi-assign': 'error',
      'no-nested-ternary': 'error',
      'no-return-assign': ['error', 'always'],
      'no-sequences': ['error', { allowInParentheses: false }],
    },
  },
  {
    files: CLOSELY_KNIT.map((folder) => `src/${folder}/*.ts`),
    rules: { 'local/no-cycles': ['error', { allowAmongFiles: true }] },
  },
  // An interface beside an element's class refines the types of members that it inherits.
  { files: ['src/elements/**/*.ts'], rules: { '@typescript-eslint/no-unsafe-declaration-merging': 'off' } },
  LAYERS.map(layerRules),
);
