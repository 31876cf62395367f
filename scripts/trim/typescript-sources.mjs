import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { transform } from 'esbuild';

/** Ajv's packages are published as CommonJS, which cannot be tree shaken, and with their sources in these folders. */
const SOURCE_FOLDERS = { ajv: 'lib', 'ajv-draft-04': 'src', 'ajv-formats': 'src' };

/** An import such as `ajv/dist/core.js`: the package, and the module without its extension. */
const COMPILED_MODULE = /^(ajv[\w-]*)\/dist\/([^.]+)(?:\.js)?$/;
const SOURCE_FILE = /node_modules[\\/]ajv[\w-]*[\\/].*\.ts$/;

/** Ajv declares fields that its constructors set, and is compiled so that a declaration alone does nothing. */
const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false } };

function sourceAt(path) {
  return [`${path}.ts`, join(path, 'index.ts')].find(existsSync) ?? null;
}

/** The names in `export { a, b } from`. */
const REEXPORTED_NAMES = /(?<=^export \{)[^}]*(?=\} from)/gm;
/** The folder of a package's sources, within a path. */
const SOURCE_FOLDER = /(?<=node_modules[\\/]ajv[\w-]*[\\/])(?:lib|src)/;

/** Ajv exports types again without marking them as types. They are the names that the compiled module lacks. */
function withoutReexportedTypes(source, id) {
  return source.replace(REEXPORTED_NAMES, (names) => {
    const compiled = createRequire(id)(id.replace(SOURCE_FOLDER, 'dist').replace(/\.ts$/, '.js'));
    return names.replace(/(\w+),?/g, (item, name) => (name in compiled ? item : ''));
  });
}

/** Builds Ajv's packages from their TypeScript. */
export function typescriptSources() {
  return {
    name: 'typescript-sources',
    async resolveId(source, importer = '') {
      if (source.startsWith('.') && SOURCE_FILE.test(importer)) return sourceAt(join(dirname(importer), source));
      const [, name, module] = COMPILED_MODULE.exec(source) ?? [];
      if (!SOURCE_FOLDERS[name]) return null;
      const manifest = await this.resolve(`${name}/package.json`, importer);
      return (
        sourceAt(join(dirname(manifest.id), SOURCE_FOLDERS[name], module)) ??
        this.error(`${source} has no TypeScript source.`)
      );
    },
    async load(id) {
      if (!SOURCE_FILE.test(id)) return null;
      const options = { loader: 'ts', target: 'es2022', sourcemap: true, sourcefile: id, tsconfigRaw };
      const { code, map } = await transform(withoutReexportedTypes(readFileSync(id, 'utf8'), id), options);
      // A module none of whose exports is used can go, whatever it sets up.
      return { code, map, moduleSideEffects: false };
    },
  };
}
