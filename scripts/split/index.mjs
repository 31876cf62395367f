// Cuts the core chunk in two. The entry script gets what it takes to draw a plain form and to type in it, so that a
// page needs one request before it can paint. The chunk keeps the rest. See "The two halves" in docs/development.md.
import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { parseAst } from 'rollup/parseAst';
import { minifyWell } from '../rollup-plugins.mjs';
import { deferMethods } from './json-editor.mjs';
import { namesDeclaredBy, sortStatements } from './statements.mjs';

/** The name of a function, class or constant whose comment has the tag. */
const DEFERRED_DECLARATION = /@deferred\s*\*\/\s*(?:export )?(?:async |abstract )?(?:function\*?|class|const) (\w+)/g;

const quote = JSON.stringify;

/** Takes statements out, and moves nothing else, so that the source map stays right. */
function without(code, statements) {
  let result = '';
  for (const { start, end } of statements.toSorted((a, b) => a.start - b.start)) {
    result += code.slice(result.length, start) + code.slice(start, end).replace(/./g, ' ');
  }
  return result + code.slice(result.length);
}

const declaredBy = (statements) => statements.flatMap(({ declares }) => declares);
const usedBy = (statements) => statements.flatMap(({ uses }) => [...uses]);

function common(names, others) {
  const set = new Set(others);
  return names.filter((name) => set.has(name));
}

/** Rollup adds `$1` and so on to a name that two modules have. */
function bundledNames(core, namesByModule) {
  const bundled = new Set();
  for (const [id, names] of namesByModule) {
    const declared = parseAst(core.modules[id]?.code ?? '').body.flatMap(namesDeclaredBy);
    for (const name of names) {
      const found = declared.find((candidate) => candidate.replace(/\$\w+$/, '') === name);
      if (!found) throw new Error(`${name} in ${id} is @deferred, but is not in the core script.`);
      bundled.add(found);
    }
  }
  return bundled;
}

/** Each name that the entry exports, with the name under which the core chunk gives it. */
function exportsOfEntry({ code }) {
  const reexport = parseAst(code).body.find(({ source }) => source);
  return new Map(reexport.specifiers.map(({ exported, local }) => [exported.name, local.name]));
}

/**
 * The halves meet in a list under a symbol, and not by an import. A CMS adds `?ver=` to the entry's address, and an
 * import of it would run it twice. Where a page does load it twice, the first copy stands for both.
 */
function halvesOf(core, entry, deferred) {
  const publicNames = exportsOfEntry(entry);
  const code = core.code.replace(/^\/\/# sourceMappingURL.*/m, '');
  const { early, late, exports, exportList } = sortStatements(code, { roots: [...publicNames.values()], deferred });
  const publicLocals = [...publicNames.values()].map((name) => exports.get(name));
  const lent = [...new Set([...publicLocals, ...common(declaredBy(early), [...usedBy(late), ...exports.values()])])];
  const awaited = common(declaredBy(late), usedBy(early));
  const key = `schema-form ${createHash('sha256').update(core.fileName).digest('hex').slice(0, 8)}`;
  const meeting = `globalThis[Symbol.for(${quote(key)})]`;

  const publicBindings = [...publicNames.keys()].map((name) => [`$${name}`, name]);
  const first = `${without(code, [...late, exportList]).replaceAll("import('./", "import('./\0")}
    var ${awaited};
    function importDeferredChunk(query) { return import(${quote(`./${core.fileName}`)} + query); }
    ${meeting} ??= [(...values) => { [${awaited}] = values; }, ${lent}];
    const [, ${publicBindings.map(([local]) => local)}] = ${meeting};
    export { ${publicBindings.map(([local, name]) => `${local} as ${name}`)} };`;
  // The first line holds only code that has gone to the other half.
  const second = `const [$fill, ${lent}] = ${meeting};${without(code, early)}\n$fill(${awaited});`;
  return { first: first.replaceAll('\0', 'chunks/'), second };
}

async function replaceCode(bundle, chunk, code, inputMap) {
  const file = basename(chunk.fileName);
  const minified = await minifyWell(code, {
    content: inputMap,
    filename: file,
    url: `${file}.map`,
    includeSources: true,
  });
  chunk.code = minified.code;
  bundle[`${chunk.fileName}.map`].source = minified.map;
}

/** It goes after the libraries are trimmed, and before TypeScript is compiled, which drops the comments. */
export function splitCore(entryFile) {
  const deferredByModule = new Map();
  return {
    name: 'split-core',
    transform(code, id) {
      const library = deferMethods(code, id, parseAst);
      const names = library ? [library.name] : [...code.matchAll(DEFERRED_DECLARATION)].map(([, name]) => name);
      if (names.length) deferredByModule.set(id, names);
      return library && { code: library.code, map: library.map };
    },
    // The other entries import the core chunk, which needs the first half to have run.
    banner: ({ isEntry, fileName }) => (isEntry && fileName !== entryFile ? `import ${quote(`./${entryFile}`)};` : ''),
    async generateBundle(_options, bundle) {
      const entry = bundle[entryFile];
      const core = Object.values(bundle).find(({ name }) => name === 'core');
      const map = JSON.parse(bundle[`${core.fileName}.map`].source);
      const mapFromEntry = { ...map, sources: map.sources.map((source) => source.replace('../', '')) };
      const { first, second } = halvesOf(core, entry, bundledNames(core, deferredByModule));
      await replaceCode(bundle, entry, first, mapFromEntry);
      await replaceCode(bundle, core, second, map);
    },
  };
}
