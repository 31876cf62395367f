import { readFileSync, rmSync } from 'node:fs';
import { transform, transformSync } from 'esbuild';
import { walk } from 'estree-walker';
import MagicString from 'magic-string';
import { parseAst } from 'rollup/parseAst';
import { minify as terser } from 'terser';

/**
 * Makes Chromium compile all of a script while it arrives, on another thread, and not each function at its first call.
 * That takes about a quarter off the time to open a form.
 */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad';

/** A chunk that is larger than this is a library, most of which never runs. */
const LARGEST_HINTED_CHUNK = 100_000;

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

/** Terser joins neighbouring declarations only if they are of one kind. No `const` is assigned to, so all can be `let`. */
function constToLet(code) {
  const output = new MagicString(code);
  walk(parseAst(code), {
    enter({ type, kind, start }) {
      const isConst = type === 'VariableDeclaration' && kind === 'const';
      // With the padding nothing moves, so the source map stays right.
      if (isConst) output.update(start, start + 'const'.length, 'let  ');
    },
  });
  return output.toString();
}

/** Terser gives a smaller script than esbuild and takes far longer, so it gets only what every page loads. */
export function minifyWell(code, sourceMap) {
  return terser(constToLet(code), {
    module: true,
    ecma: 2022,
    sourceMap,
    // Statements that are joined by commas are shorter, but compress less well.
    compress: { passes: 2, sequences: false, unsafe_arrows: true },
    format: { comments: false, ascii_only: true, preamble: COMPILE_HINT },
  });
}

/** A classic script is decoded by its page's own encoding, so all scripts keep to ASCII. The core is left to `splitCore`. */
export function minify() {
  const options = { minify: true, target: 'es2022', sourcemap: true, legalComments: 'none', charset: 'ascii' };
  return {
    name: 'minify',
    renderChunk(code, { name }) {
      if (name === 'core') return null;
      return transform(code, code.length > LARGEST_HINTED_CHUNK ? options : { ...options, banner: COMPILE_HINT });
    },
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
