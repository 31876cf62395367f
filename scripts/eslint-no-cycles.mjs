// An ESLint rule against import cycles between files and between folders. The usual plugins know files only, and skip
// imports of types, which tangle a design just as much.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const SOURCE = fileURLToPath(new URL('../src', import.meta.url));

const stepsOf = (file) => relative(SOURCE, file).split(sep);
const targetOf = (file, specifier) => resolve(dirname(file), specifier).replace(/\.js$/, '.ts');

/** The two siblings that an import runs between: each is a file, or the folder that holds it. */
function siblingsOf(file, target) {
  const [from, to] = [stepsOf(file), stepsOf(target)];
  const depth = from.findIndex((step, index) => step !== to[index]) + 1;
  return [from, to].map((steps) => steps.slice(0, depth).join('/'));
}

/** What each file or folder imports of its siblings. */
function readGraph() {
  const graph = new Map();
  const names = readdirSync(SOURCE, { recursive: true }).filter((name) => name.endsWith('.ts'));
  for (const file of names.map((name) => join(SOURCE, name))) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    for (const { fileName } of importedFiles.filter(({ fileName }) => fileName.startsWith('.'))) {
      const [from, to] = siblingsOf(file, targetOf(file, fileName));
      graph.set(from, [...(graph.get(from) ?? []), to]);
    }
  }
  return graph;
}

/** A shortest way through the graph, with both ends. */
function wayBetween(graph, start, end) {
  const ways = new Map([[start, [start]]]);
  for (const [node, way] of ways) {
    if (node === end) return way;
    for (const next of graph.get(node) ?? []) if (!ways.has(next)) ways.set(next, [...way, next]);
  }
  return undefined;
}

let graph;

export const noCycles = {
  meta: {
    type: 'problem',
    schema: [{ type: 'object', properties: { allowAmongFiles: { type: 'boolean' } }, additionalProperties: false }],
  },
  create(context) {
    const allowAmongFiles = context.options[0]?.allowAmongFiles;
    graph ??= readGraph();

    function check({ source }) {
      if (!source?.value?.startsWith('.')) return;
      const [from, to] = siblingsOf(context.filename, targetOf(context.filename, source.value));
      const isAmongFiles = from.endsWith('.ts') && to.endsWith('.ts');
      if (allowAmongFiles && isAmongFiles) return;
      const wayBack = wayBetween(graph, to, from);
      if (wayBack) context.report({ node: source, message: `Import cycle: ${[from, ...wayBack].join(' → ')}.` });
    }
    return { ImportDeclaration: check, ImportExpression: check, ExportNamedDeclaration: check };
  },
};
