import type { Finding, Profile } from '../lint/options.js';
import { runLint } from '../lint/run.js';
import { isSheetFile, sheetNamed } from '../sheets/find-sheet.js';
import { readSheets } from '../sheets/read-sheets.js';
import { isFilled } from '../sheets/records/cell-text.js';
import { matchHeader } from '../sheets/records/header.js';
import type { Matching, ReadOptions } from '../sheets/records/types.js';
import { SheetError } from '../sheets/sheet-error.js';
import type { Sheet } from '../sheets/sheet.js';
import { decode } from '../source/decode.js';
import { type ExactValue } from '../source/exact-value.js';
import { isObject, type JsonObject } from '../source/json.js';
import { readRecordFile } from '../source/read-records.js';
import { stringify } from '../source/stringify.js';
import { Describer, titleOfKey } from './describe.js';
import { listsFields, readFieldList } from './field-list.js';
import { rootSchema } from './frame.js';
import { InferError, type Note } from './notes.js';
import { RecordSheets } from './record-sheet.js';
import { Sample } from './sample.js';

export interface InferFile {
  /** Its ending tells a sheet from JSON or YAML. */
  name: string;
  content: string | Uint8Array;
}

export interface InferOptions extends Pick<ReadOptions, 'dateOrder' | 'decimalSign'> {
  /** `hydroshare` by default. */
  profile?: Profile | undefined;
  /** What a sheet's rows are. By default its headings and cells tell. */
  rows?: 'records' | 'fields' | undefined;
  /** A workbook's sheet, by its name or its number from 1. By default it is the first that has content. */
  sheet?: string | undefined;
  /** From 1. */
  headerRow?: number | undefined;
  separator?: string | undefined;
  encoding?: string | undefined;
}

export interface Inference {
  text: string;
  notes: Note[];
  findings: Finding[];
}

/** The sheet, with its header. */
async function tableOf({ name, content }: InferFile, options: InferOptions, notes: Note[]): Promise<[Sheet, Matching]> {
  const { separator, encoding, headerRow } = options;
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  const sheets = await readSheets(bytes, { file: name, separator, encoding });
  const filled = sheets.filter(({ rows, isHidden }) => !isHidden && rows.some((row) => row.some(isFilled)));
  const sheet = options.sheet === undefined ? filled[0] : sheetNamed(sheets, options.sheet);
  if (!sheet && options.sheet !== undefined)
    throw new SheetError(() => `There is no sheet "${options.sheet}".`, {}, { file: name });
  if (!sheet) throw new InferError('inferNoRecords');
  if (filled.length > 1 && options.sheet === undefined)
    notes.push({ key: 'inferOtherSheets', values: { name: sheet.name } });
  if (sheet.guessedEncoding) notes.push({ key: 'inferEncoding', values: { name, text: sheet.guessedEncoding } });
  return [sheet, matchHeader(sheet, [], headerRow && headerRow - 1)];
}

async function recordsIn({ name, content }: InferFile, notes: Note[]): Promise<ExactValue[]> {
  const { records } = await readRecordFile(content, name);
  const { encoding } = decode(content);
  if (encoding === 'Windows-1252') notes.push({ key: 'inferEncoding', values: { name, text: encoding } });
  return records;
}

function describeRecords(
  records: ExactValue[],
  { headings }: RecordSheets,
  profile: Profile,
  notes: Note[],
): JsonObject {
  const sample = new Sample();
  // A column that is empty throughout is a field too, and keeps its place.
  for (const key of headings.keys()) sample.member(key);
  for (const record of records) sample.add(record);
  if (!sample.members.size || !records.every(({ value }) => isObject(value))) throw new InferError('inferNoRecords');
  const isInEach = (key: string): boolean => records.every(({ value }) => Object.hasOwn(value as JsonObject, key));
  const required = [...headings].filter(([key, { isRequired }]) => isRequired && isInEach(key)).map(([key]) => key);
  const keywords = new Describer(profile, notes).group(sample, headings);
  if (!required.length) notes.push({ key: 'inferNothingRequired' });
  return { ...keywords, ...(required.length > 0 && { required }) };
}

async function keywordsFrom(
  files: InferFile[],
  given: ExactValue[],
  options: InferOptions,
  notes: Note[],
): Promise<JsonObject> {
  const { profile = 'hydroshare' } = options;
  const sheets = new RecordSheets(profile, options, notes);
  let records = given;
  for (const file of files) {
    if (!isSheetFile(file.name, options)) {
      records = records.concat(await recordsIn(file, notes));
      continue;
    }
    const [sheet, matching] = await tableOf(file, options, notes);
    const isFieldList = options.rows ? options.rows === 'fields' : listsFields(sheet, matching);
    if (isFieldList && files.length + given.length > 1) throw new InferError('inferListAlone');
    if (isFieldList) return readFieldList(sheet, matching, profile, notes);
    records = records.concat(await sheets.read(sheet, matching));
  }
  return describeRecords(records, sheets, profile, notes);
}

/** "Gauge sites" for `data/gauge_sites.csv`. */
function titleFor(files: InferFile[]): string {
  const [only] = files.length === 1 ? files : [];
  const stem = only?.name.replace(/^.*[\\/]|\.\w+$/g, '') ?? '';
  return /\p{L}/u.test(stem) ? titleOfKey(stem) : '';
}

export async function runInfer(files: InferFile[], records: ExactValue[], options: InferOptions): Promise<Inference> {
  const { profile = 'hydroshare' } = options;
  const notes: Note[] = [];
  const schema = rootSchema(titleFor(files), await keywordsFrom(files, records, options, notes), profile);
  const text = `${stringify({ value: schema }, '  ')}\n`;
  const { results } = await runLint(text, { profile });
  return { text, notes, findings: results.map(({ finding }) => finding) };
}
