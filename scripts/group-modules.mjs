import { resolve } from 'node:path';

const LIST_ID = '\0grouped-modules';

/** The parts of `src/` in the order in which they are written out. What a module imports still comes before it. */
const GROUPS = [
  '.styles.ts',
  '/source/',
  '/schema/',
  '/record/',
  '/present/',
  '/validate/',
  '/session/',
  '/dom/',
  '/engine/json-editor.ts',
  '/engine/',
  '/panes/',
  '/elements/',
];

async function staticImportsBelow(context, entryId) {
  const ids = new Set([entryId]);
  for (const id of ids) {
    const { importedIds } = await context.load({ id, resolveDependencies: true });
    for (const imported of importedIds.filter(isOwnModule)) ids.add(imported);
  }
  ids.delete(entryId);
  return [...ids];
}

const isOwnModule = (id) => id.startsWith(resolve('src'));
const nameOf = (id) => id.slice(resolve('src').length).replaceAll('\\', '/');

/**
 * Gzip finds repeats only within 32 KB, and Rollup writes modules in the order in which they are first imported, which
 * scatters each folder. So the entry first imports a list of all its modules, with similar ones side by side.
 */
export function groupModules(entry) {
  const entryId = resolve(entry);
  return {
    name: 'group-modules',
    resolveId: (id) => (id === LIST_ID ? id : null),
    // The import shares the first line, which holds only another import, so the source map stays right.
    transform: (code, id) => (id === entryId ? { code: `import ${JSON.stringify(LIST_ID)};${code}`, map: null } : null),
    async load(id) {
      if (id !== LIST_ID) return null;
      const ids = await staticImportsBelow(this, entryId);
      const grouped = GROUPS.flatMap((group) => ids.filter((other) => nameOf(other).includes(group)));
      return [...new Set(grouped)].map((other) => `import ${JSON.stringify(other)};`).join('\n');
    },
  };
}
