/** Finds the fields of a group, and those nested in it, by name and description. */

import type { Translate } from '../locales/translate.js';
import { dependenciesHold } from '../record/dependencies.js';
import type { RecordField } from '../record/field.js';
import { fixedValue } from '../record/presets.js';
import { isContainerType } from '../schema/types.js';
import type { Path } from '../source/path.js';
import { isHidden } from './field-kinds.js';
import { fieldTitle } from './labels.js';
import { searchText } from './text.js';

/** Schemas recurse and definitions multiply, so nested fields are listed only to this depth and this number. */
const MAX_DEPTH = 5;
const MOST_NESTED = 5000;

/** Anything but letters and digits. */
const SEPARATORS = /[^\p{L}\p{N}]+/gu;

export interface IndexedField {
  path: Path;
  title: string;
  /** The titles of the groups and lists between the searched group and the field. */
  trail: string[];
  description: string;
  /** The texts as they are compared: the title, the title with the key, and those with the description. */
  texts: [title: string, names: string, all: string];
}

function normalized(text: string): string {
  return searchText(text).replace(SEPARATORS, ' ').trim();
}

function entryFor(field: RecordField, trail: string[], translate: Translate): IndexedField {
  const title = fieldTitle(field, translate);
  const description = field.schema.description ?? '';
  const names = normalized(`${title} ${field.step}`);
  const texts: IndexedField['texts'] = [normalized(title), names, `${names} ${normalized(description)}`];
  return { path: field.path, title, trail, description, texts };
}

/** The group whose fields stand for those of a field: itself, or the first row of a list. */
function groupIn(field: RecordField): RecordField | undefined {
  if (!isContainerType(field.schema.type) || field.schema.choices) return undefined;
  const group = field.schema.type === 'array' ? field.child(0) : field;
  return group.schema.keys.size && !group.isEndless(Infinity) ? group : undefined;
}

/** The fields that a person can fill in, the shallowest first. */
export function indexFields(searched: RecordField, translate: Translate): IndexedField[] {
  const entries: IndexedField[] = [];
  const limit = searched.schema.keys.size + MOST_NESTED;
  // The loop also visits the groups that are added on the way.
  const queue = [{ group: searched, trail: [] as string[] }];
  for (const { group, trail } of queue) {
    for (const key of group.schema.keys) {
      if (entries.length >= limit) return entries;
      const field = group.child(key);
      const isFixed = field.isRequired && fixedValue(field.schema) !== undefined;
      if (isFixed || isHidden(field.schema) || !dependenciesHold(field)) continue;
      const entry = entryFor(field, trail, translate);
      entries.push(entry);
      const nested = trail.length + 1 < MAX_DEPTH ? groupIn(field) : undefined;
      if (nested) queue.push({ group: nested, trail: [...trail, entry.title] });
    }
  }
  return entries;
}

/** Lower is better. Nothing for a field that does not match. */
function scoreOf({ texts: [title, names, all], trail }: IndexedField, query: string): number | undefined {
  const words = query.split(' ');
  const isIn = (text: string): boolean => words.every((word) => text.includes(word));
  if (!words.some((word) => all.includes(word))) return undefined;
  const tests = [title === query, title.startsWith(query), isIn(names), isIn(all)];
  const score = tests.indexOf(true);
  if (score >= 0) return score;
  // Some of the words may name the group that the field is in.
  return isIn(`${normalized(trail.join(' '))} ${all}`) ? tests.length : undefined;
}

/** The fields that have every word of a query. Names come before descriptions; case, accents and punctuation do not count. */
export function searchFields(index: readonly IndexedField[], query: string): IndexedField[] {
  const wanted = normalized(query);
  if (!wanted) return [];
  const scored = index.flatMap((entry) => {
    const score = scoreOf(entry, wanted);
    return score === undefined ? [] : [{ entry, score }];
  });
  return scored.sort((a, b) => a.score - b.score).map(({ entry }) => entry);
}
