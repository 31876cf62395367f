/** Which fields each section of a group holds, as the record stands. */

import { isHidden } from '../present/field-kinds.js';
import { dependenciesHold } from '../record/dependencies.js';
import type { RecordField } from '../record/field.js';
import type { SectionHint } from '../schema/hints/form-hints.js';
import type { ResolvedSchema } from '../schema/resolved-schema.js';
import { isContainerType } from '../schema/types.js';
import { toPointer, type Path } from '../source/path.js';

export interface Section {
  /** It stays the same while sections come and go. */
  id: string;
  /** Missing for the section that a group or a list makes by itself. */
  hint?: SectionHint;
  /** From the root of the record. */
  paths: Path[];
}

const sectionKeys = new WeakMap<ResolvedSchema, string[]>();

export function isShown(field: RecordField): boolean {
  return !isHidden(field.schema) && dependenciesHold(field);
}

/** Whether a path leads to a field that the schema names at the moment, through groups that are drawn. */
function isPlaceable(root: RecordField, keys: readonly string[]): boolean {
  let group = root;
  for (const [depth, key] of keys.entries()) {
    const isOpenGroup = group.schema.type === 'object' && !group.schema.choices && (depth === 0 || isShown(group));
    if (!isOpenGroup || !group.schema.keys.has(key)) return false;
    group = group.child(key);
  }
  return true;
}

/** The schema alone decides, so that a field stays in its tab whatever is entered in it. */
function makesSection(group: ResolvedSchema, key: string): boolean {
  const schema = group.child(key).resolve(undefined);
  const content = schema.type === 'array' ? schema.child(0).resolve(undefined) : schema;
  return isContainerType(content.type) && !content.choices;
}

function keysOfSections(group: ResolvedSchema): string[] {
  const keys = sectionKeys.get(group) ?? [...group.keys].filter((key) => makesSection(group, key));
  sectionKeys.set(group, keys);
  return keys;
}

/** The sections that the page names. Only the root has any. */
export function hintedSections(group: RecordField): Section[] {
  const hints = group.parent ? [] : group.schemaSet.tree.hints.sections;
  return hints.map((hint, index) => ({
    id: String(index),
    hint,
    paths: hint.fields.filter((keys) => isPlaceable(group, keys)),
  }));
}

/** The page's sections, or else one for each group and each list of groups. The other fields are in none. */
export function sectionsOf(group: RecordField): Section[] {
  const hinted = hintedSections(group);
  if (hinted.length) return hinted;
  return keysOfSections(group.schema).map((key) => ({ id: `/${key}`, paths: [[...group.path, key]] }));
}

/** Tells which section holds a path. */
export class SectionIndex {
  /** By the pointer of each field that a section names. */
  readonly #named = new Map<string, number>();
  /** The first of those fields in each group around them. */
  readonly #firstWithin = new Map<string, Path>();

  constructor(readonly sections: readonly Section[]) {
    for (const [index, { paths }] of sections.entries()) {
      for (const path of paths) this.#add(path, index);
    }
  }

  names(pointer: string): boolean {
    return this.#named.has(pointer);
  }

  /** The length of the longest start of a path that a section names. 0 if there is none. */
  namedLength(path: Path): number {
    let length = path.length;
    while (length > 0 && !this.names(toPointer(path.slice(0, length)))) length--;
    return length;
  }

  /** Nothing for a path among the fields that no section names. */
  indexOf(path: Path): number | undefined {
    return this.#named.get(toPointer(path.slice(0, this.namedLength(path))));
  }

  firstWithin(path: Path): Path | undefined {
    return this.#firstWithin.get(toPointer(path));
  }

  /** Whether a group has nothing left to draw, as all its fields are in sections. */
  isEmptied(group: RecordField): boolean {
    if (!this.firstWithin(group.path)) return false;
    const { schema } = group;
    const hasPicker = schema.types.length > 1 || schema.resolvedUnions.some(({ role }) => role.kind === 'picker');
    if (hasPicker || schema.takesFreeKeys || group.extraKeys.length) return false;
    for (const key of schema.keys) {
      if (this.staysInGroup(group.child(key))) return false;
    }
    return true;
  }

  /** Whether a field is drawn in its own group. */
  staysInGroup(field: RecordField): boolean {
    return !this.names(toPointer(field.path)) && isShown(field) && !this.isEmptied(field);
  }

  #add(path: Path, index: number): void {
    this.#named.set(toPointer(path), index);
    for (let length = 1; length < path.length; length++) {
      const pointer = toPointer(path.slice(0, length));
      if (!this.#firstWithin.has(pointer)) this.#firstWithin.set(pointer, path);
    }
  }
}

/** Puts errors in the order in which the root's sections draw their fields. Within a field their order stays. */
export function inSectionOrder<Located extends { path: Path }>(errors: Located[], root: RecordField): Located[] {
  if (errors.length < 2) return errors;
  const sections = sectionsOf(root);
  const paths = sections.flatMap((section) => section.paths);
  const byField = new SectionIndex(paths.map((path) => ({ id: '', paths: [path] })));
  // The fields that are in no section come after the page's sections, and before the tabs of groups.
  const rankOfOthers = sections[0]?.hint ? paths.length : -1;
  const rankOf = ({ path }: Located): number =>
    byField.indexOf(path) ?? byField.indexOf(byField.firstWithin(path) ?? []) ?? rankOfOthers;
  const ranked = errors.map((error) => ({ error, rank: rankOf(error) }));
  return ranked.sort((a, b) => a.rank - b.rank).map(({ error }) => error);
}
