import { keywordOf } from '../../../schema/node.js';
import type { ResolvedSchema } from '../../../schema/resolved-schema.js';
import { own } from '../../../source/json.js';

/** How a group's fields are set out: on twelve columns, as a tight block of checkboxes, or in as many as fit. */
export type Arrangement = 'twelve' | 'tight' | 'flow';

/** A group may have thousands of fields, and its first ones decide. */
const SAMPLE_SIZE = 60;
const SHORT_TITLE = 22;

/** A field's `grid_columns`, of twelve. */
export function columnsOf(group: ResolvedSchema, key: string): number | undefined {
  const { hintNode, nodes } = group.child(key);
  const columns = hintNode?.hints.width ?? own(keywordOf(nodes, 'options'), 'grid_columns');
  return typeof columns === 'number' ? Math.min(12, Math.max(1, Math.round(columns))) : undefined;
}

function isShort(schema: ResolvedSchema): boolean {
  return (schema.title?.length ?? 0) <= SHORT_TITLE && !schema.get('description');
}

export function arrangementOf(group: ResolvedSchema): Arrangement {
  const sample = [...group.keys].slice(0, SAMPLE_SIZE);
  if (sample.some((key) => columnsOf(group, key))) return 'twelve';
  const checkboxes = sample.map((key) => group.child(key).resolve(undefined)).filter((child) => child.isCheckbox);
  const isMostlyCheckboxes = checkboxes.length > 2 && checkboxes.length >= sample.length - 2;
  return isMostlyCheckboxes && checkboxes.every(isShort) ? 'tight' : 'flow';
}
