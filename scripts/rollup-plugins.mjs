import { transformSync } from 'esbuild';

/** The stock editors that ours, and pages' own, are subclasses of. */
const STOCK_EDITORS = { string: 'StringEditor', number: 'NumberEditor', integer: 'IntegerEditor', select: 'SelectEditor', checkbox: 'CheckboxEditor' };

/** Replaces json-editor's lists of themes, icon sets and editors, so that those we never use are not bundled. */
export function trimEngine() {
  const editors = Object.entries(STOCK_EDITORS).map(([name, type]) => `import { ${type} as ${name} } from './${name}.js';`);
  const lists = {
    themes: 'export const themes = {};',
    iconlibs: 'export const iconlibs = {};',
    editors: `${editors.join('\n')}\nexport const editors = { ${Object.keys(STOCK_EDITORS)} };`,
  };
  return {
    name: 'trim-engine',
    load: (id) => lists[/json-editor[\\/]src[\\/](\w+)[\\/]index\.js$/.exec(id)?.[1]] ?? null,
  };
}

/** Minifies the css`…` templates of `*.styles.ts`, which a script minifier leaves alone. */
export function minifyStyles() {
  const minified = (_, text) => `css\`${transformSync(text, { loader: 'css', minify: true, charset: 'utf8' }).code.trim()}\``;
  return {
    name: 'minify-styles',
    transform: (code, id) => (id.endsWith('.styles.ts') ? { code: code.replace(/css`([^`]*)`/g, minified), map: { mappings: '' } } : null),
  };
}
