/** The sections that the outline of a form lists. */

import { dependenciesHold } from '../record/dependencies.js';
import type { RecordField } from '../record/field.js';
import type { SectionHint } from '../schema/hints.js';
import { isContainerType } from '../schema/types.js';
import { toPointer, type Path } from '../source/path.js';
import type { PresentContext } from './context.js';
import { isHidden } from './field-kinds.js';
import { headerOf } from './header.js';
import { isBlank } from './left-to-fill.js';

/** More groups and lists than this would not fit on a screen. The rest share one entry. */
export const MOST_SECTIONS = 20;
/** How many groups that only wrap another are looked through. */
const MAX_WRAPPERS = 3;

export interface OutlineEntry {
  title: string;
  /** Its fields, in the order in which they are drawn. There is at least one. */
  paths: Path[];
}

/** The keys of a group in the order in which they are drawn, if that is known. */
export type DrawnKeys = (path: Path) => readonly string[] | undefined;

function isShown(field: RecordField): boolean {
  return !isHidden(field.schema) && dependenciesHold(field);
}

function membersOf(group: RecordField, drawnKeys: DrawnKeys): RecordField[] {
  const keys = drawnKeys(group.path) ?? [...group.schema.keys, ...group.extraKeys];
  return keys.map((key) => group.child(key)).filter(isShown);
}

function isSection({ schema }: RecordField): boolean {
  return isContainerType(schema.type) && !schema.choices;
}

/** The root's members, or those of the group that it only wraps, as in `{ "dataset": { … } }`. */
function topLevelFields(root: RecordField, drawnKeys: DrawnKeys): RecordField[] {
  let members = membersOf(root, drawnKeys);
  for (let depth = 0; depth < MAX_WRAPPERS && members.length === 1; depth++) {
    const inner = membersOf(members[0] as RecordField, drawnKeys);
    if (!inner.length) break;
    members = inner;
  }
  return members;
}

/** The groups and lists that get an entry of their own. Required and filled ones have the first claim. */
function listedSections(fields: RecordField[]): Set<RecordField> {
  const sections = fields.filter(isSection);
  const claims = sections.filter((field) => field.isRequired || !isBlank(field.value));
  return new Set([...new Set([...claims, ...sections])].slice(0, MOST_SECTIONS));
}

function entriesOfFields(fields: RecordField[], context: PresentContext): OutlineEntry[] {
  const listed = listedSections(fields);
  const general: OutlineEntry = { title: context.translate('general'), paths: [] };
  const other: OutlineEntry = { title: context.translate('otherFields'), paths: [] };
  const entries = new Set<OutlineEntry>();
  let shared = general;
  for (const field of fields) {
    if (listed.has(field)) {
      entries.add({ title: headerOf(field, context), paths: [field.path] });
      shared = other;
    } else {
      shared.paths.push(field.path);
      entries.add(shared);
    }
  }
  return [...entries];
}

function entriesOfHints(
  root: RecordField,
  sections: readonly SectionHint[],
  { translate }: PresentContext,
): OutlineEntry[] {
  const exists = (field: RecordField): boolean => field.isDeclared || field.value !== undefined;
  const entries = sections.map(({ title, fields }) => {
    const shown = fields.map((path) => root.at(path)).filter((field) => exists(field) && isShown(field));
    return { title, paths: shown.map(({ path }) => path) };
  });
  const named = sections.flatMap(({ fields }) => fields.map(toPointer));
  const unnamedIn = (group: RecordField): Path[] =>
    membersOf(group, () => undefined).flatMap((field) => {
      const pointer = toPointer(field.path);
      if (named.includes(pointer)) return [];
      const holdsNamed = named.some((other) => other.startsWith(`${pointer}/`));
      return holdsNamed ? unnamedIn(field) : [field.path];
    });
  entries.push({ title: translate('otherFields'), paths: unnamedIn(root) });
  return entries.filter(({ paths }) => paths.length > 0);
}

/** The page's sections if it gives any. Otherwise each top-level group and list, and the plain fields together. */
export function outlineEntries(root: RecordField, context: PresentContext, drawnKeys: DrawnKeys): OutlineEntry[] {
  const { sections } = root.schemaSet.tree.hints;
  if (sections.length) return entriesOfHints(root, sections, context);
  const entries = entriesOfFields(topLevelFields(root, drawnKeys), context);
  return entries.length ? entries : [{ title: context.translate('general'), paths: [[]] }];
}

/** Gives a function from any path to the index of the entry that it lies in. */
export function entryFinder(entries: readonly OutlineEntry[]): (path: Path) => number | undefined {
  const indexes = new Map<string, number>();
  let depth = 0;
  for (const [index, { paths }] of entries.entries()) {
    for (const path of paths) {
      indexes.set(toPointer(path), index);
      depth = Math.max(depth, path.length);
    }
  }
  return (path) => {
    // One section may name a field inside a group that another names.
    for (let length = Math.min(depth, path.length); length >= 0; length--) {
      const index = indexes.get(toPointer(path.slice(0, length)));
      if (index !== undefined) return index;
    }
    return undefined;
  };
}
