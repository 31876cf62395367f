/** What only a page with hints needs. It loads on demand. */

import { readHints } from '../../../hints/read-hints.js';
import { inSectionOrder } from '../../../hints/sections.js';
import { preloadAddOns } from '../../../panes/form/add-on-table.js';
import { preloadFormats } from '../../../panes/form/choose-widget.js';
import { loadFolding } from '../../../panes/form/long-form/load.js';
import { resolveUrl } from '../../../schema/documents.js';
import { fetchBytes } from '../../../schema/fetch.js';
import type { Json } from '../../../source/json.js';
import { readValue } from '../../../source/read-value.js';
import type { FormSchema } from './schema-loader.js';

/** The form waits for its hints, but not for ever. */
const LONGEST_FETCH_MS = 10_000;

export type HintsSource = { url: string } | { text: string };

/** Gives a schema under the hints, with only the hints' warnings. */
export type ApplyHints = (schema: FormSchema, language: string) => FormSchema;

async function read(source: HintsSource, base: string): Promise<Json> {
  if ('text' in source) return (await readValue(source.text, { yaml: false })).value;
  const file = resolveUrl(source.url, base);
  const { content, isYaml } = await fetchBytes(file, { signal: AbortSignal.timeout(LONGEST_FETCH_MS) });
  return (await readValue(content, { file, yaml: isYaml || undefined })).value;
}

/** Reads the hints, and loads the widgets that they name. */
export async function loadHints(source: HintsSource, base: string): Promise<ApplyHints> {
  const ui = await read(source, base);
  const { formats, folding } = readHints(ui, [], 'en').needs;
  await Promise.all([preloadFormats(formats), preloadAddOns([], formats), folding ? loadFolding() : undefined]);
  return (schema, language) => {
    const { hints, warnings } = readHints(ui, schema.tree.root.nodes, language);
    const sortErrors = hints.layout !== 'page' || hints.sections.length ? inSectionOrder : undefined;
    return { ...schema, tree: schema.tree.withHints(hints), warnings, sortErrors };
  };
}
