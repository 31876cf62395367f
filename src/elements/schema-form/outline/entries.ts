/** The sections that the outline of a form lists. */

import { hintedSections, isShown, SectionIndex, type Section } from '../../../hints/sections.js';
import { sectionTexts } from '../../../locales/features/sections.js';
import { isBlank } from '../../../present/content.js';
import type { PresentContext } from '../../../present/context.js';
import { headerOf } from '../../../present/header.js';
import type { RecordField } from '../../../record/field.js';
import { isContainerType } from '../../../schema/types.js';
import type { Path } from '../../../source/path.js';

/** More groups and lists than this would not fit on a screen. The rest share one entry. */
export const MOST_SECTIONS = 20;
/** How many groups that only wrap another are looked through. */
const MAX_WRAPPERS = 3;
const TECHNICAL_KEY = /^[@$]/;

export interface OutlineEntry {
  title: string;
  /** Its fields, in the order in which they are drawn. There is at least one. */
  paths: Path[];
}

/** The keys of a group in the order in which they are drawn, if that is known. */
export type DrawnKeys = (path: Path) => readonly string[] | undefined;

function membersOf(group: RecordField, drawnKeys: DrawnKeys): RecordField[] {
  const keys = drawnKeys(group.path) ?? [...group.schema.keys, ...group.extraKeys];
  return keys.map((key) => group.child(key)).filter(isShown);
}

function isSection({ schema }: RecordField): boolean {
  return isContainerType(schema.type) && !schema.choices;
}

/** The group that is all there is, but for plain fields that the schema does not name or that are for programs. */
function wrappedGroup(members: RecordField[]): RecordField | undefined {
  const isIncidental = (field: RecordField): boolean =>
    !isSection(field) && (!field.isDeclared || TECHNICAL_KEY.test(String(field.step)));
  const [group, ...others] = members.filter((field) => !isIncidental(field));
  return others.length || group?.schema.type === 'array' ? undefined : group;
}

/** The root's members, or those of the group that it only wraps, as in `{ "dataset": { … } }`. */
function topLevelFields(root: RecordField, drawnKeys: DrawnKeys): RecordField[] {
  let members = membersOf(root, drawnKeys);
  for (let depth = 0; depth < MAX_WRAPPERS; depth++) {
    const group = wrappedGroup(members);
    const inner = group ? membersOf(group, drawnKeys) : [];
    if (!inner.length) break;
    members = members.flatMap((field) => (field === group ? inner : field));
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
  const general: OutlineEntry = { title: sectionTexts(context.translate)('general'), paths: [] };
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
  sections: Section[],
  { translate }: PresentContext,
  drawnKeys: DrawnKeys,
): OutlineEntry[] {
  const entries = sections.map(({ hint, paths }) => ({
    title: hint?.title ?? '',
    paths: paths.filter((path) => isShown(root.at(path))),
  }));
  const index = new SectionIndex(sections);
  const others = membersOf(root, drawnKeys).filter((field) => index.staysInGroup(field));
  entries.push({ title: translate('otherFields'), paths: others.map(({ path }) => path) });
  return entries.filter(({ paths }) => paths.length > 0);
}

/** The page's sections if it gives any. Otherwise each top-level group and list, and the plain fields together. */
export function outlineEntries(root: RecordField, context: PresentContext, drawnKeys: DrawnKeys): OutlineEntry[] {
  const sections = hintedSections(root);
  if (sections.length) return entriesOfHints(root, sections, context, drawnKeys);
  const entries = entriesOfFields(topLevelFields(root, drawnKeys), context);
  return entries.length ? entries : [{ title: sectionTexts(context.translate)('general'), paths: [[]] }];
}

/** Gives a function from any path to the index of the entry that it lies in. */
export function entryFinder(entries: readonly OutlineEntry[]): (path: Path) => number | undefined {
  const index = new SectionIndex(entries.map(({ title, paths }) => ({ id: title, paths })));
  // A missing group has one error, and its fields may all be in sections.
  return (path) => {
    const standIn = path.length ? index.firstWithin(path) : undefined;
    return index.indexOf(path) ?? (standIn && index.indexOf(standIn));
  };
}
