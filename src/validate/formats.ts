import { fullFormats } from 'ajv-formats/dist/formats.js';
import { isAtLeast, type Dialect } from '../schema/draft.js';

export type FormatTest = (text: string) => boolean;

function fromAjv(name: keyof typeof fullFormats): FormatTest {
  const format = fullFormats[name];
  const test = (typeof format === 'object' && 'validate' in format ? format.validate : format) as RegExp | FormatTest;
  return test instanceof RegExp ? (text) => test.test(text) : test;
}

const STANDARD = [
  'date',
  'time',
  'date-time',
  'duration',
  'uri',
  'uri-reference',
  'uri-template',
  'email',
  'hostname',
  'ipv4',
  'ipv6',
  'regex',
  'uuid',
  'json-pointer',
  'relative-json-pointer',
] as const;

const isDate = fromAjv('date');
const isLocalTime: FormatTest = (text) => /^([01]\d|2[0-3]):[0-5]\d(:([0-5]\d|60)(\.\d+)?)?$/.test(text);
const isAnyTime: FormatTest = (text) => isLocalTime(text.replace(/(z|[+-]([01]\d|2[0-3])(:?[0-5]\d)?)$/i, ''));
const dateAnd =
  (isTime: FormatTest): FormatTest =>
  (text) =>
    isDate(text.slice(0, 10)) && /[t ]/i.test(text.charAt(10)) && isTime(text.slice(11));

/** ajv-formats' own `url` refuses `localhost` and private hosts, and can take minutes on a long text. */
function isUrl(text: string): boolean {
  try {
    return /^[a-z][\w+.-]*:\/\/\S+$/i.test(text) && Boolean(new URL(text));
  } catch {
    return false;
  }
}

/** The formats that are checked: the standard's, by ajv-formats, and those of HTML's inputs. */
export const FORMATS: ReadonlyMap<string, FormatTest> = new Map<string, FormatTest>([
  ...STANDARD.map((name) => [name, fromAjv(name)] as const),
  ['any-time', isAnyTime],
  ['datetime', dateAnd(isAnyTime)],
  ['datetime-local', dateAnd(isLocalTime)],
  ['month', (text) => /^\d{4}-(0[1-9]|1[0-2])$/.test(text)],
  ['week', (text) => /^\d{4}-W(0[1-9]|[1-4]\d|5[0-3])$/.test(text)],
  ['url', isUrl],
  ['ip-address', fromAjv('ipv4')],
  ['host-name', fromAjv('hostname')],
]);

/** Draft-07 was the first to ask a `time` for its zone. json-editor stores one without. */
export function formatIn(format: string, { draft, guessed }: Dialect): string {
  return format === 'time' && (guessed || !isAtLeast(draft, '07')) ? 'any-time' : format;
}
