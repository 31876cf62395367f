import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

/** A folder may import those before it. `locales/` is open to all. */
const LAYERS = ['source', 'schema', 'record', 'validate', 'lint', 'render', 'engine', 'elements', 'cli'];
const WITH_DOM = ['engine', 'elements'];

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
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
    },
  },
  LAYERS.map(layerRules),
);
