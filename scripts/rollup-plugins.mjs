import { readFileSync, rmSync } from 'node:fs';
import { transform, transformSync } from 'esbuild';
import { walk } from 'estree-walker';
import MagicString from 'magic-string';
import { minify as terser } from 'terser';

/** The stock editors that ours, and pages' own, are subclasses of. */
const STOCK_EDITORS = {
  string: 'StringEditor',
  number: 'NumberEditor',
  integer: 'IntegerEditor',
  select: 'SelectEditor',
  checkbox: 'CheckboxEditor',
};

const editorImports = Object.entries(STOCK_EDITORS).map(
  ([name, type]) => `import { ${type} as ${name} } from './${name}.js';`,
);

/** Modules that a library imports but that never run here, each with the empty export that takes its place. */
const UNUSED_MODULES = {
  'json-editor/src/editors/index.js': `${editorImports.join('')} export const editors = { ${Object.keys(STOCK_EDITORS)} };`,
  'json-editor/src/themes/index.js': 'export const themes = {};',
  'json-editor/src/iconlibs/index.js': 'export const iconlibs = {};',
  'json-editor/src/style.css.js': 'export default {};',
  // These pick among the stock editors.
  'json-editor/src/resolvers.js': 'export const resolvers = [];',
  // Only the stock `load()` uses these two, and the engine overrides it.
  'json-editor/src/validator.js': 'export class Validator {}',
  'json-editor/src/schemaloader.js': 'export class SchemaLoader {}',
  // Handlebars makes source maps only on request.
  'source-map/source-map.js': 'exports.SourceNode = undefined;',
  // Ajv is given no references, and a `uriResolver` of ours.
  'ajv/dist/runtime/uri.js': 'exports.default = undefined;',
};

/** Leaves out the parts of libraries that are never used. */
export function trimLibraries() {
  const modules = Object.entries(UNUSED_MODULES);
  return {
    name: 'trim-libraries',
    load: (id) =>
      modules.find(([file]) => !id.startsWith('\0') && id.replaceAll('\\', '/').endsWith(file))?.[1] ?? null,
  };
}

/** Minifies the css`…` templates of `*.styles.ts`, which a script minifier leaves alone. */
export function minifyStyles() {
  const minified = (_, text) =>
    `css\`${transformSync(text, { loader: 'css', minify: true, charset: 'utf8' }).code.trim()}\``;
  return {
    name: 'minify-styles',
    transform: (code, id) =>
      id.endsWith('.styles.ts') ? { code: code.replace(/css`([^`]*)`/g, minified), map: { mappings: '' } } : null,
  };
}

/** A line break just inside an element's tags. Prettier adds these, and they would become part of a button's text. */
const BREAK_INSIDE_TAGS = /(?<=(?<!<\/\w+)>)\n\s*|\n\s*(?=<\/)/g;

/** Takes the indentation out of html`…` templates. It runs on JavaScript, so after the TypeScript is compiled. */
export function trimTemplates() {
  return {
    name: 'trim-templates',
    transform(code, id) {
      if (!id.endsWith('.ts') || !code.includes('html`')) return null;
      const output = new MagicString(code);
      walk(this.parse(code), {
        enter(node) {
          if (node.type !== 'TaggedTemplateExpression' || node.tag.name !== 'html') return;
          for (const { start, end } of node.quasi.quasis) {
            const trimmed = code.slice(start, end).replace(BREAK_INSIDE_TAGS, '').replace(/\n\s*/g, ' ');
            if (start < end) output.update(start, end, trimmed);
          }
        },
      });
      return { code: output.toString(), map: output.generateMap({ hires: true }) };
    },
  };
}

/**
 * Terser gives the smaller script and takes far longer, so it gets only the chunk that every page loads.
 * A classic script is decoded by its page's own encoding, so all scripts keep to ASCII.
 */
export function minify() {
  return {
    name: 'minify',
    renderChunk: (code, { name }) =>
      name === 'core'
        ? terser(code, {
            module: true,
            ecma: 2022,
            sourceMap: true,
            compress: { passes: 2 },
            format: { comments: false, ascii_only: true },
          })
        : transform(code, { minify: true, target: 'es2022', sourcemap: true, legalComments: 'none', charset: 'ascii' }),
  };
}

/** Leaves libraries out of the source maps. Unminified they read as they are, and their maps take megabytes. */
export function unmapLibraries() {
  return {
    name: 'unmap-libraries',
    transform: (code, id) => (id.includes('node_modules') ? { code, map: { mappings: '' } } : null),
  };
}

/** Empties the output folder just before it is written, since old chunks have other names than new ones. */
export function clean() {
  return {
    name: 'clean',
    generateBundle: ({ dir }) => rmSync(dir, { recursive: true, force: true }),
  };
}

/** Copies a file to the output folder. */
export function copy(source, fileName) {
  return {
    name: 'copy',
    buildStart() {
      this.addWatchFile(source);
    },
    generateBundle() {
      this.emitFile({ type: 'asset', fileName, source: readFileSync(source) });
    },
  };
}
