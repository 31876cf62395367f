import { mayBeFile } from '../../present/file-fields.js';
import { mayNameId } from '../../present/id-fields/may-need.js';
import { mayHoldPlace } from '../../present/places/may-hold.js';
import type { SchemaNode } from '../../schema/node.js';
import { own } from '../../source/json.js';
import { loadedAddOns, type AddOnClass } from './field/add-ons.js';

interface AddOnRule {
  /** Whether a subschema is a reason to load it. A rough guess will do, since the add-on itself picks its fields. */
  isNeededBy(node: SchemaNode): boolean;
  /** The hints, and the widgets in hints, that are a reason to load it. */
  hints?: readonly string[];
  load(): Promise<{ default: AddOnClass }>;
}

/** json-editor's options that `looks.ts` reads. */
const LOOK_OPTION = /^(compact|titleHidden|grid_[bo]|input_)/;

function setsLooks({ keywords: { options, title } }: SchemaNode): boolean {
  return title === '&nbsp;' || Object.keys(options ?? {}).some((name) => LOOK_OPTION.test(name));
}

/** A new add-on is one file, and one line here. */
const ADD_ON_TABLE: readonly AddOnRule[] = [
  {
    isNeededBy: mayNameId,
    hints: ['identifier', 'lookup', 'orcid', 'ror', 'doi'],
    load: () => import('./add-ons/identifier.js'),
  },
  { isNeededBy: mayHoldPlace, hints: ['point', 'box'], load: () => import('./places/add-on.js') },
  { isNeededBy: mayBeFile, load: () => import('./add-ons/file-list.js') },
  { isNeededBy: setsLooks, load: () => import('./add-ons/looks.js') },
  {
    isNeededBy: ({ keywords }) => [keywords.format, keywords.widget, own(keywords.options, 'format')].includes('table'),
    hints: ['table'],
    load: () => import('./table-files/add-on.js'),
  },
  { isNeededBy: ({ keywords }) => Array.isArray(keywords.links), load: () => import('./add-ons/links.js') },
];

async function loadAddOn({ load }: AddOnRule): Promise<void> {
  // If it cannot be fetched, its fields work without it.
  const module = await load().catch(() => undefined);
  if (module) loadedAddOns.add(module.default);
}

/** Loads the add-ons that these subschemas, or hints of these names, may need. */
export async function preloadAddOns(nodes: readonly SchemaNode[], named?: ReadonlySet<string>): Promise<void> {
  const isNeeded = ({ isNeededBy, hints = [] }: AddOnRule): boolean =>
    nodes.some(isNeededBy) || hints.some((name) => named?.has(name));
  await Promise.all(ADD_ON_TABLE.filter(isNeeded).map(loadAddOn));
}
