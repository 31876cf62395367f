/**
 * Makes an `import()` ask at once for those of these shared chunks that its target needs. A browser would learn of them
 * only from the target's text, a round trip later. Each adds to the core script, so name only those that forms wait for.
 */
export function parallelChunks(names) {
  return {
    name: 'parallel-chunks',
    renderDynamicImport({ getTargetChunkImports }) {
      const shared = (getTargetChunkImports() ?? []).filter(({ chunk }) => names.includes(chunk?.name));
      if (!shared.length) return null;
      const imports = shared.map(({ resolvedImportPath }) => `import(${resolvedImportPath})`);
      return { left: 'Promise.all([import(', right: `), ${imports.join(', ')}]).then(([target]) => target)` };
    },
  };
}
