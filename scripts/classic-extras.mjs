// A classic script cannot load chunks, so it holds all that is loaded on demand, except for the heavy parts. Those are
// in a second script, which only leaves a function on the window. `src/classic-extras.ts` finds it and calls it.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { walk } from 'estree-walker';
import MagicString from 'magic-string';

/** The modules of the second script, one line for each. The source must reach them only by `import()`. */
const HEAVY_PARTS = ['src/dom/map/create-map.ts', 'src/dom/rich-text/create-editor.ts', 'src/sheets/xlsx/workbook.ts'];

/** What the first script lends to the second, which has its own copy of all else. List any module that has state. */
const SHARED_MODULES = ['lit', 'src/dom/elements.ts'];

export const EXTRAS_FILE = 'schema-form.classic-extras.js';
export const EXTRAS_ENTRY = '\0classic-extras';
const LOADER_ID = '\0classic-extras-loader';

/** The name of a symbol. With the version in it, a script never runs the extras of another release. */
const KEY = `schema-form ${JSON.parse(readFileSync('package.json', 'utf8')).version} extras`;

const quote = JSON.stringify;
const idOf = (name) => (name.startsWith('src/') ? resolve(name) : name);

/** The one of `names` that an import stands for. */
async function findImported(context, names, source, importer) {
  const resolved = source.startsWith('.') ? await context.resolve(source, importer) : { id: source };
  return names.find((name) => idOf(name) === resolved?.id);
}

function loaderCode() {
  const shared = SHARED_MODULES.map((name, index) => `${quote(name)}: shared${index}`);
  return [
    `import { createExtrasLoader } from ${quote(resolve('src/classic-extras.ts'))};`,
    ...SHARED_MODULES.map((name, index) => `import * as shared${index} from ${quote(idOf(name))};`),
    `export const importExtra = createExtrasLoader(${quote(EXTRAS_FILE)}, ${quote(KEY)}, { ${shared} });`,
  ].join('\n');
}

function literalImportsIn(ast) {
  const imports = [];
  walk(ast, {
    enter(node) {
      if (node.type === 'ImportExpression' && node.source.type === 'Literal') imports.push(node);
    },
  });
  return imports;
}

/** For the first script: each `import()` of a heavy part asks the second script. It runs on compiled JavaScript. */
export function leaveOutExtras() {
  return {
    name: 'leave-out-extras',
    resolveId: (id) => (id === LOADER_ID ? id : null),
    load: (id) => (id === LOADER_ID ? loaderCode() : null),
    async transform(code, id) {
      if (!id.startsWith(resolve('src')) || !code.includes('import(')) return null;
      const output = new MagicString(code);
      for (const { start, end, source } of literalImportsIn(this.parse(code))) {
        const part = await findImported(this, HEAVY_PARTS, source.value, id);
        if (part) output.update(start, end, `importExtra(${quote(part)})`);
      }
      if (!output.hasChanged()) return null;
      output.append(`\nimport { importExtra } from ${quote(LOADER_ID)};`);
      return { code: output.toString(), map: output.generateMap({ hires: true }) };
    },
    buildEnd() {
      const included = HEAVY_PARTS.filter((part) => this.getModuleInfo(idOf(part)));
      if (included.length) this.error(`Only import() may reach a heavy part: ${included.join(', ')}`);
    },
  };
}

/**
 * One script with each CommonJS chunk in a function. So a part runs only when it is first needed, and a page's AMD
 * loader never sees it.
 */
function joinChunks(chunks) {
  const sections = [];
  let code = `window[Symbol.for(${quote(KEY)})] = function (requireShared, exports) {\nconst chunks = {\n`;
  for (const chunk of chunks) {
    code += `${quote(`./${chunk.fileName}`)}(require, exports) {\n`;
    sections.push({ offset: { line: code.split('\n').length - 1, column: 0 }, map: chunk.map });
    code += `${chunk.code}\nreturn exports; },\n`;
  }
  code += `};
const loaded = {};
const load = (name) => (chunks[name] ? (loaded[name] ??= chunks[name](load, {})) : requireShared(name));
exports.parts = load(${quote(`./${EXTRAS_FILE}`)}).parts;
};
//# sourceMappingURL=${EXTRAS_FILE}.map
`;
  return { code, map: { version: 3, file: EXTRAS_FILE, sections } };
}

/** For the second script. It goes before the plugins that resolve imports. */
export function bundleExtras() {
  const parts = HEAVY_PARTS.map((part) => `${quote(part)}: () => import(${quote(idOf(part))})`);
  return {
    name: 'bundle-extras',
    async resolveId(source, importer) {
      if (source === EXTRAS_ENTRY) return source;
      const shared = await findImported(this, SHARED_MODULES, source, importer);
      return shared ? { id: shared, external: true } : null;
    },
    load: (id) => (id === EXTRAS_ENTRY ? `export const parts = { ${parts} };` : null),
    outputOptions: ({ file, ...options }) => ({
      ...options,
      dir: dirname(file),
      entryFileNames: EXTRAS_FILE,
      format: 'cjs',
      dynamicImportInCjs: false,
      sourcemap: 'hidden',
    }),
    generateBundle(_options, bundle) {
      const chunks = Object.values(bundle).filter(({ type }) => type === 'chunk');
      const { code, map } = joinChunks(chunks);
      for (const name of Object.keys(bundle)) delete bundle[name];
      this.emitFile({ type: 'asset', fileName: EXTRAS_FILE, source: code });
      this.emitFile({ type: 'asset', fileName: `${EXTRAS_FILE}.map`, source: JSON.stringify(map) });
    },
  };
}
