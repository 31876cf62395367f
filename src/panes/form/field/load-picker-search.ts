import { LONGEST_SELECT } from '../../../present/field-kinds.js';
import { reaches, type Subschemas } from '../../../schema/reach.js';
import { styleOf } from '../../../schema/union.js';
import type PickerSearch from './picker-search.js';

const hasManyBranches = reaches(({ unions = [] }) =>
  unions.some((union) => union.branches.length > LONGEST_SELECT && styleOf(union) === 'branches'),
);

let loaded: typeof PickerSearch | undefined;

/** Fetches the searchable picker for a schema that needs it. If that fails, a select does the job. */
export async function preloadPickerSearch(root: Subschemas): Promise<void> {
  if (loaded || !hasManyBranches(root)) return;
  const module = await import('./picker-search.js').catch(() => undefined);
  loaded = module?.default;
}

export function pickerSearchFor(optionCount: number): typeof PickerSearch | undefined {
  return optionCount > LONGEST_SELECT ? loaded : undefined;
}
