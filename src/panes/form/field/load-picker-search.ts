import { LONGEST_SELECT } from '../../../present/field-kinds.js';
import { reaches } from '../../../schema/reach.js';
import type { SchemaSet } from '../../../schema/schema-tree.js';
import { styleOf } from '../../../schema/union.js';
import type PickerSearch from './picker-search.js';

const hasManyBranches = reaches(({ unions = [] }) =>
  unions.some((union) => union.branches.length > LONGEST_SELECT && styleOf(union) === 'branches'),
);

let loaded: typeof PickerSearch | undefined;

/** Fetches the searchable picker for a schema that needs it. If that fails, a select does the job. */
export async function preloadPickerSearch(root: SchemaSet): Promise<void> {
  if (loaded || !hasManyBranches(root)) return;
  const module = await import('./picker-search.js').catch(() => undefined);
  loaded = module?.default;
}

export function pickerSearchFor(optionCount: number): typeof PickerSearch | undefined {
  return optionCount > LONGEST_SELECT ? loaded : undefined;
}
