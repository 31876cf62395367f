/** The names that people see for fields and values, in the form and in its errors alike. */
import type { MessageKey, Translate } from '../locales/translate.js';
import type { RecordField } from '../record/field.js';
import type { Choice } from '../schema/choices.js';
import type { SchemaType } from '../schema/node.js';
import type { ResolvedSchema } from '../schema/resolved-schema.js';
import { isContainer, own, type Container } from '../source/json.js';
import { stringify } from '../source/stringify.js';
import { fieldName } from './field-names.js';
import { inWords, looksLikeCode, singularOf, uncapitalized, withoutGeneratedEnding } from './words.js';

/** The keys under which an object has its name. */
export const NAME_KEYS = ['name', 'title', 'label', 'prefLabel', 'displayName'];

/** Up to four plain words. */
const SHORT_PHRASE = /^\p{L}[\p{L}-]+( [\p{L}-]+){0,3}$/u;
/** A name such as "Table", "Is part of" or "Inputs and outputs" is not the plural of anything. */
const RELATION = /^(list|table)$|^(is|has|was|are) | (and|or) | (of|by|to|on|in|as|with|from|for)$/i;

/** Symfony's Liform titles the rows of an empty list "prototype", and those of another by the first row's index. */
const PLACEHOLDER_TITLE = /^(prototype|__name__(label__)?|0)$/;

/** The key of a text that there is one of for each type, such as `typeString`. */
export function keyForType(prefix: 'type' | 'kind' | 'label', type: SchemaType): MessageKey {
  return `${prefix}${type.charAt(0).toUpperCase()}${type.slice(1)}` as MessageKey;
}

/** An object's name, or else its plain values. @deferred */
function nameOfContainer(value: Container): string {
  const name = NAME_KEYS.map((key) => own(value, key)).find((member) => typeof member === 'string' && member.trim());
  if (name) return name as string;
  const members = Object.values(value);
  return members.some(isContainer) ? '' : members.map(String).join(', ');
}

export function choiceLabel(choice: Choice, translate: Translate): string {
  const { value, title } = choice;
  if (title) return title;
  if (typeof value === 'string') return value.trim() ? value : translate('blank');
  if (typeof value === 'boolean') return translate(value ? 'yes' : 'no');
  if (value === null) return translate('none');
  return (isContainer(value) && nameOfContainer(value)) || stringify(choice);
}

/** A deprecated choice or branch says so where it is offered. */
export function withDeprecation(label: string, isDeprecated: boolean | undefined, translate: Translate): string {
  return isDeprecated ? `${label} (${translate('deprecated')})` : label;
}

/** A choice as it is offered in a list. */
export function optionLabel(choice: Choice, translate: Translate): string {
  return withDeprecation(choiceLabel(choice, translate), choice.deprecated, translate);
}

/** A title that a tool took from a class's name is put in words. */
function readableTitle({ title, hints }: ResolvedSchema): string | undefined {
  if (!title || hints.title) return title;
  return looksLikeCode(title) ? inWords(title) : withoutGeneratedEnding(title);
}

function titleOfRows(rows: ResolvedSchema): string | undefined {
  return PLACEHOLDER_TITLE.test(rows.title ?? '') ? undefined : readableTitle(rows);
}

function isEnglish({ language = 'en' }: Translate): boolean {
  return /^en\b/i.test(language);
}

/** Only English plurals are known here. */
function singularName(list: RecordField, translate: Translate): string | undefined {
  if (!list.isDeclared || !isEnglish(translate)) return undefined;
  const listName = fieldTitle(list, translate);
  const isNoun = SHORT_PHRASE.test(listName) && !RELATION.test(listName);
  return isNoun ? singularOf(listName) : undefined;
}

function nameOfRows(list: RecordField, rows: ResolvedSchema, translate: Translate): string | undefined {
  // A class's name, such as PIDName, tells less than "Investigator".
  const hasGoodTitle = rows.hints.title !== undefined || (rows.title !== undefined && !looksLikeCode(rows.title));
  const title = titleOfRows(rows);
  const singular = singularName(list, translate);
  if (!title || !hasGoodTitle) return singular ?? title;
  // Under "Creators", the titles "Creators" and "Creator Metadata" are both a longer way to say "Creator".
  const longerNames = [fieldTitle(list, translate), `${singular} metadata`].map((name) => name.toLowerCase());
  const isLonger = !rows.hints.title && longerNames.includes(title.toLowerCase());
  return (isLonger && singular) || title;
}

/** What one row of a list is called, such as "Creator". Nothing if the list's name does not tell. */
export function rowName(list: RecordField, translate: Translate): string | undefined {
  const { schema } = list;
  return nameOfRows(list, schema.child(schema.tupleLength).resolve(undefined), translate);
}

/** The text of a list's add button, such as "Add creator". */
export function addLabel(list: RecordField, translate: Translate): string {
  const name = rowName(list, translate);
  if (!name) return translate('addRow');
  return translate('addNamed', { name: isEnglish(translate) ? uncapitalized(name) : name });
}

/** @deferred */
function rowTitle(row: RecordField, list: RecordField, translate: Translate): string {
  const index = row.step as number;
  const number = index + 1;
  const title = titleOfRows(row.schema);
  if (index < list.schema.tupleLength) return readableTitle(row.schema) ?? translate('row', { number });
  // A table shows its rows by their numbers alone.
  const name = list.schema.format === 'table' ? title : nameOfRows(list, row.schema, translate);
  return name ? translate('numbered', { name, number }) : translate('row', { number });
}

export function fieldTitle(field: RecordField, translate: Translate): string {
  const { step, schema, parent } = field;
  if (!parent) return withoutGeneratedEnding(schema.title ?? translate('value'));
  if (typeof step === 'number') return rowTitle(field, parent, translate);
  if (!step) return schema.title ?? translate('blank');
  // The title of a map's entries is the same for all, so the key has to tell them apart.
  return field.isDeclared ? fieldName(parent.schema, step, schema) : step;
}

/** The titles that lead to a field, as in "Study Area › Total Width". */
export function titleTrail(field: RecordField, translate: Translate): string {
  const belowRoot = field.lineage().slice(1);
  const titles = belowRoot.map((above) => fieldTitle(above, translate));
  return titles.join(' › ') || translate('wholeRecord');
}

/** "a, b or c". */
export function eitherOf(names: string[], translate: Translate): string {
  const last = names.at(-1) ?? '';
  return names.length > 1 ? translate('or', { first: names.slice(0, -1).join(', '), last }) : last;
}
