/** The value that a pasted cell stands for. A cell that does not fit its field is kept as text, and so gets reported. */
import type { Choice } from '../../schema/choices.js';
import type { ResolvedSchema } from '../../schema/resolved-schema.js';
import { copyJson } from '../../source/copy.js';
import type { ExactValue } from '../../source/exact-value.js';
import { isContainer } from '../../source/json.js';
import { newTimeForm } from '../new-time.js';
import type { DecimalSign } from '../number-text.js';
import { readNumber } from '../numbers.js';

const YES = ['true', 'yes', 'y', '1', 'x', '✓'];
const NO = ['false', 'no', 'n', '0'];

const ISO_DATE = /^\d{4}-(?:\d\d(?:-\d\d)?|W\d\d)$/;
/** A time with an optional date before it, and optional seconds and zone. A spreadsheet may write the hour 09 as 9. */
const ISO_TIME = /^(?:(\d{4}-\d\d-\d\d)[T ])?(\d?\d:\d\d)(:\d\d(?:\.\d+)?)? ?(Z|[+-]\d\d:\d\d)?$/i;
const DATE_FORMATS = ['date', 'month', 'week'];
const CLOCK_FORMATS = ['time', 'date-time', 'datetime', 'datetime-local'];

/** What reading a cell needs to know about the person. */
export interface CellLocale {
  language: string;
  /** Their own words for true and false. */
  yes: string;
  no: string;
  /** Their offset from UTC at a local time. */
  zoneAt(local: string): string;
}

/** Text as it is compared with a name: case and outer spaces do not count. */
export const folded = (text: string): string => text.normalize('NFC').trim().toLowerCase();

/** The choices that a cell names, by the closest kind of match that finds any. */
export function choicesNamed(text: string, choices: Choice[] = []): Choice[] {
  const trimmed = text.trim();
  const word = folded(text);
  const matches: ((choice: Choice) => boolean)[] = [
    ({ value }) => value === text,
    ({ value, title }) => value === trimmed || title === trimmed,
    ({ value, title }) => [value, title].some((name) => typeof name === 'string' && folded(name) === word),
    ({ value, digits }) => !isContainer(value) && (digits ?? String(value)) === word,
  ];
  for (const match of matches) {
    const named = choices.filter(match);
    if (named.length) return named;
  }
  return [];
}

function readBoolean(text: string, { yes, no }: CellLocale): ExactValue | undefined {
  const word = folded(text);
  if ([...YES, folded(yes)].includes(word)) return { value: true };
  return [...NO, folded(no)].includes(word) ? { value: false } : undefined;
}

/** Only ISO forms are read, since 03/05/2024 is another day in each half of the world. */
function readDate(text: string, schema: ResolvedSchema, reader: CellLocale): string | undefined {
  const { format = '' } = schema;
  if (DATE_FORMATS.includes(format)) return ISO_DATE.test(text) ? text : undefined;
  if (!CLOCK_FORMATS.includes(format)) return undefined;
  const [, date, clock, seconds = '', zone = ''] = ISO_TIME.exec(text) ?? [];
  const hasRightParts = clock !== undefined && (date === undefined) === (format === 'time');
  if (!hasRightParts) return undefined;
  const minutes = (date ? `${date}T` : '') + clock.padStart('00:00'.length, '0');
  // It gets the seconds and the zone that a time typed in the picker gets.
  const form = format === 'time' && zone ? 'zone' : newTimeForm(schema);
  if (form === 'minutes') return minutes + seconds + zone;
  return minutes + (seconds || ':00') + (form === 'zone' ? zone || reader.zoneAt(minutes) : '');
}

export function readCell(
  text: string,
  schema: ResolvedSchema,
  reader: CellLocale,
  decimalSign: DecimalSign | undefined,
): ExactValue {
  const asText = { value: text };
  const [choice, ...others] = choicesNamed(text, schema.choices);
  // Only the person can tell which of two choices with one label they meant.
  if (others.some(({ value }) => value !== choice?.value)) return asText;
  if (choice) return { value: copyJson(choice.value).value, digits: choice.digits };

  const isWhole = schema.type === 'integer';
  if (isWhole || schema.type === 'number') return readNumber(text, reader.language, { isWhole, decimalSign }) ?? asText;
  if (schema.type === 'boolean') return readBoolean(text, reader) ?? asText;
  return { value: readDate(text.trim(), schema, reader) ?? text };
}
