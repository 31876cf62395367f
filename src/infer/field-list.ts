/** A sheet that lists the fields, one in each row, as a data dictionary does. */
import { isValidKey, isWalkedKeyword } from '../lint/analysis/server-view.js';
import type { Profile } from '../lint/options.js';
import { readNumber } from '../record/numbers.js';
import { words } from '../schema/keywords.js';
import { textOf } from '../sheets/records/cell-text.js';
import { comparable, withoutUnit } from '../sheets/records/headings.js';
import type { Matching } from '../sheets/records/types.js';
import type { Sheet } from '../sheets/sheet.js';
import type { Json, JsonObject } from '../source/json.js';
import { titleOfKey } from './describe.js';
import { groupKeywords } from './frame.js';
import { keyFromTitle } from './keys.js';
import { InferError, type Note } from './notes.js';

/** What each column of such a list may be headed with. */
const HEADINGS = {
  name: words(
    'name field fieldname key variable variablename column columnname attribute parameter feld campo champ nom nombre nome',
  ),
  title: words('title label displayname titel titre titulo'),
  type: words('type datatype fieldtype kind typ tipo'),
  description: words('description definition help notes comment beschreibung descripcion descricao'),
  choices: words('choices options values allowedvalues permittedvalues enum vocabulary optionen opciones choix opcoes'),
  required: words('required required? mandatory pflicht obligatorio obligatoire obrigatorio'),
  unit: words('unit units einheit unidad unite unidade'),
  minimum: words('min minimum'),
  maximum: words('max maximum'),
  default: words('default defaultvalue'),
};

type Entry = Record<keyof typeof HEADINGS, string>;

const CHOICE_WORDS = words('choice choices enum select dropdown category categorical list oneofalist factor');
const TYPE_WORDS: [ReadonlySet<string>, JsonObject][] = [
  [words('text string str character char varchar freetext shorttext code'), { type: 'string' }],
  [words('longtext textarea paragraph multiline memo'), { type: 'string', format: 'textarea' }],
  [words('number numeric float double decimal real'), { type: 'number' }],
  [words('integer int wholenumber count year'), { type: 'integer' }],
  [words('boolean bool yesno yesorno truefalse yn logical checkbox'), { type: 'boolean', format: 'checkbox' }],
  [words('date'), { type: 'string', format: 'date' }],
  [words('datetime dateandtime timestamp'), { type: 'string', format: 'date-time' }],
  [words('time'), { type: 'string', format: 'time' }],
  [words('url uri link webaddress website'), { type: 'string', format: 'uri' }],
  [words('email emailaddress'), { type: 'string', format: 'email' }],
  [CHOICE_WORDS, { type: 'string' }],
];
const YES = words('yes y true x 1 required mandatory ja si oui sim');

const wordOf = (text: string): string => comparable(withoutUnit(text));
const keywordsOfType = (type: string): JsonObject | undefined =>
  TYPE_WORDS.find(([known]) => known.has(wordOf(type)))?.[1];

function roleOf(heading: string): keyof Entry | undefined {
  return (Object.keys(HEADINGS) as (keyof Entry)[]).find((role) => HEADINGS[role].has(wordOf(heading)));
}

function entriesIn({ rows }: Sheet, { headerRow, columns }: Matching): Entry[] {
  const indexes = Object.keys(HEADINGS).map(
    (role) => [role, columns.find(({ heading }) => roleOf(heading) === role)?.index ?? -1] as const,
  );
  const entries = rows
    .slice(headerRow + 1)
    .map((row) => Object.fromEntries(indexes.map(([role, index]) => [role, textOf(row[index]).trim()])) as Entry);
  return entries.filter(({ name, title }) => name || title);
}

/** Records have names and types too, but their types are wells and springs, not texts and numbers. */
export function listsFields(sheet: Sheet, matching: Matching): boolean {
  const roles = matching.columns.map(({ heading }) => roleOf(heading));
  if (!roles.includes('name') && !roles.includes('title')) return false;
  if (!roles.includes('type')) return roles.includes('choices') && roles.every(Boolean);
  const types = entriesIn(sheet, matching)
    .map(({ type }) => type)
    .filter(Boolean);
  return types.filter(keywordsOfType).length > types.length / 2;
}

/** Commas separate the choices only where nothing else does. */
function splitChoices(text: string): string[] {
  const choices = text.split(/[;|\r\n]/.test(text) ? /[;|\r\n]/ : ',').map((choice) => choice.trim());
  return [...new Set(choices.filter(Boolean))];
}

function valueFor(text: string, type: Json | undefined): Json | undefined {
  if (type === 'string') return text;
  if (type === 'boolean') return YES.has(wordOf(text));
  const number = readNumber(text, 'en')?.value;
  return type === 'integer' && !Number.isInteger(number) ? undefined : number;
}

function fieldOf(entry: Entry, notes: Note[]): JsonObject {
  const { name, type, unit, description } = entry;
  const bareTitle = entry.title || titleOfKey(name);
  const title = unit && !bareTitle.includes(`(${unit})`) ? `${bareTitle} (${unit})` : bareTitle;
  const keywords = keywordsOfType(type);
  const choices = keywords?.type === 'boolean' ? [] : splitChoices(entry.choices);
  if (!keywords && !choices.length) notes.push({ key: 'inferUnknownType', values: { name: title, text: type } });
  if (CHOICE_WORDS.has(wordOf(type)) && !choices.length) notes.push({ key: 'inferNoChoices', values: { name: title } });
  const field: JsonObject = { title, type: 'string', ...keywords, ...(description && { description }) };

  const read = (text: string, wanted: Json | undefined): Json[] => {
    const value = wanted && valueFor(text, wanted);
    if (value === undefined) notes.push({ key: 'inferUnread', values: { name: title, text } });
    return value === undefined ? [] : [value];
  };
  const values = [...new Set(choices.flatMap((choice) => read(choice, field.type)))];
  if (values.length) field.enum = values;
  const limitType = field.type === 'number' || field.type === 'integer' ? 'number' : undefined;
  for (const keyword of ['minimum', 'maximum', 'default'] as const) {
    const [value] = entry[keyword] ? read(entry[keyword], keyword === 'default' ? field.type : limitType) : [];
    if (value !== undefined) field[keyword] = value;
  }
  return field;
}

/** The keywords of the group that the sheet describes. */
export function readFieldList(sheet: Sheet, matching: Matching, profile: Profile, notes: Note[]): JsonObject {
  const entries = entriesIn(sheet, matching);
  if (!entries.length) throw new InferError('inferNoNames');
  for (const { heading } of matching.columns.filter((column) => !roleOf(column.heading))) {
    notes.push({ key: 'inferUnusedColumn', values: { name: heading } });
  }
  const fields = new Map<string, JsonObject>();
  const required: string[] = [];
  for (const entry of entries) {
    const name = entry.name || entry.title;
    const isKey = profile === 'general' ? /^[\w-]+$/.test(name) : isValidKey(name) && !isWalkedKeyword(name);
    const key = isKey && !fields.has(name) ? name : keyFromTitle(name, (other) => fields.has(other));
    fields.set(key, fieldOf(entry, notes));
    if (YES.has(wordOf(entry.required))) required.push(key);
  }
  return { ...groupKeywords(fields, profile), ...(required.length > 0 && { required }) };
}
