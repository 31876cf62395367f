import { editModule } from './edit-module.mjs';
import { JSON_EDITOR_EDITS, JSON_EDITOR_MODULES } from './json-editor.mjs';

/** Modules that a library imports but that never run here, each with the code that takes its place. */
const UNUSED_MODULES = {
  ...JSON_EDITOR_MODULES,
  // Ajv gets no references, and a `uriResolver` of ours.
  'ajv/lib/runtime/uri.ts': 'export default undefined;',
  'ajv/lib/compile/resolve.ts': `
    export const normalizeId = () => '';
    export const getFullPath = () => '#';
    export const getSchemaRefs = () => ({});
    export let _getFullPath, inlineRef, resolveUrl;`,
  // Ajv compares no lists or groups here, and this module cannot run as an ES module.
  'ajv/lib/runtime/equal.ts': 'export default undefined;',
  // Its entry also sets up tables for a formatter.
  'jsonc-parser/lib/esm/main.js': "export { getLocation, parse, visit } from './impl/parser.js';",
  // Handlebars makes source maps only on request.
  'source-map/source-map.js': 'exports.SourceNode = undefined;',
};

/** Modules of which a part never runs here, each with the changes that `editModule` makes to it. */
const EDITS = {
  ...JSON_EDITOR_EDITS,
  // Only Leaflet's own credit needs this test of the browser, which throws where Trusted Types are required.
  'leaflet/src/core/Browser.js': { replace: { "div.innerHTML = '<svg/>'": 'undefined' } },
  // This leaves Leaflet's table of listeners on the window, where a page's own Leaflet keeps its own.
  'leaflet/src/map/Map.js': { replace: { 'DomUtil.preventOutline(el)': 'undefined' } },
};

/** What a build of the form must import. The other libraries are imported by some builds only. */
const FORM_FILES = Object.keys({ ...JSON_EDITOR_MODULES, ...JSON_EDITOR_EDITS });

function isFile(id, file) {
  return !id.startsWith('\0') && id.replaceAll('\\', '/').endsWith(`/${file}`);
}

function entryFor(table, id) {
  return Object.entries(table).find(([file]) => isFile(id, file))?.[1];
}

/** Leaves out the parts of libraries that are never used. The build fails if a library no longer has one of them. */
export function trimLibraries({ hasForm = true } = {}) {
  return {
    name: 'trim-libraries',
    load: (id) => entryFor(UNUSED_MODULES, id) ?? null,
    transform(code, id) {
      const edits = entryFor(EDITS, id);
      return edits ? editModule(code, this.parse(code), edits) : null;
    },
    buildEnd(error) {
      if (error || !hasForm) return;
      const ids = [...this.getModuleIds()];
      const missing = FORM_FILES.filter((file) => !ids.some((id) => isFile(id, file)));
      if (missing.length) this.error(`Not imported: ${missing.join(', ')}`);
    },
  };
}
