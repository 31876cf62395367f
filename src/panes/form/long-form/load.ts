/** The code that folds and searches a form loads on demand. Without it, every field is drawn open. */

import { isLongForm } from '../../../present/form-length.js';
import { nodesBelow, type Subschemas } from '../../../schema/reach.js';
import { own } from '../../../source/json.js';
import type * as Folding from './folding.js';

let folding: typeof Folding | undefined;
let loading: Promise<void> | undefined;

async function importFolding(): Promise<void> {
  folding = await import('./folding.js').catch(() => undefined);
}

export function loadedFolding(): typeof Folding | undefined {
  return folding;
}

export function loadFolding(): Promise<void> {
  loading ??= importFolding();
  return loading;
}

/** Loads it if a schema calls for it, so that the form has its shape when it is first drawn. */
export async function preloadFolding(schemaSet: Subschemas): Promise<void> {
  const hasCollapsed = nodesBelow(schemaSet).some(({ keywords }) => own(keywords.options, 'collapsed'));
  if (hasCollapsed || isLongForm({ schemaSet })) await loadFolding();
}
