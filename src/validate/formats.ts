import { fullFormats } from 'ajv-formats/dist/formats.js';
import { isAtLeast, type Dialect } from '../schema/draft.js';

export type FormatPredicate = (text: string) => boolean;

function matching(pattern: RegExp): FormatPredicate {
  return (text) => pattern.test(text);
}

function fromAjv(name: keyof typeof fullFormats): FormatPredicate {
  const format = fullFormats[name];
  const isDefinition = typeof format === 'object' && 'validate' in format;
  const test = (isDefinition ? format.validate : format) as RegExp | FormatPredicate;
  return test instanceof RegExp ? matching(test) : test;
}

/** Ajv's expressions for URIs keep a stack entry for each character, so they get no more than this of one. */
const LONGEST_URI_PART = 50_000;
const PERCENT_ESCAPE = /%[\da-f]{2}/gi;

/** Past its host, a URI is valid if each of its characters is, so one of each stands for the rest. */
function shortenUri(text: string): string {
  if (text.length <= LONGEST_URI_PART) return text;
  const shorten = (part: string): string =>
    part.slice(0, LONGEST_URI_PART) + [...new Set(part.slice(LONGEST_URI_PART))].join('');
  // A second `#` is invalid, and so is a `%` that is left.
  return text.replace(PERCENT_ESCAPE, '_').split('#', 3).map(shorten).join('#');
}

function uriFormat(name: 'uri' | 'uri-reference'): FormatPredicate {
  const test = fromAjv(name);
  return (text) => test(shortenUri(text));
}

/** An expression in braces, or a piece of the text between two. A URI template is valid if each of them is. */
const TEMPLATE_PIECE = /\{[^}]*\}?|(?:%..|[^{]){1,1000}/gs;
const isTemplatePiece = fromAjv('uri-template');

/** A text that is so long that the check runs out of stack is not called invalid. */
function withoutOverflow(test: FormatPredicate): FormatPredicate {
  return (text) => {
    try {
      return test(text);
    } catch {
      return true;
    }
  };
}

const STANDARD = [
  'date',
  'time',
  'date-time',
  'duration',
  'email',
  'hostname',
  'ipv4',
  'ipv6',
  'regex',
  'uuid',
  'json-pointer',
  'relative-json-pointer',
] as const;

/** `14:30`, `14:30:05` or `14:30:05.25`. Second 60 is a leap second. */
const LOCAL_TIME = /^([01]\d|2[0-3]):[0-5]\d(:([0-5]\d|60)(\.\d+)?)?$/;
/** `Z`, `+02`, `+0200` or `+02:00`, at the end. */
const TIME_ZONE = /(z|[+-]([01]\d|2[0-3])(:?[0-5]\d)?)$/i;
/** `2024-03` */
const MONTH = /^\d{4}-(0[1-9]|1[0-2])$/;
/** `2024-W01` to `2024-W53` */
const WEEK = /^\d{4}-W(0[1-9]|[1-4]\d|5[0-3])$/;
/** A scheme, `://`, and no spaces. */
const ABSOLUTE_URL = /^[a-z][\w+.-]*:\/\/\S+$/i;

const DATE_LENGTH = 'yyyy-mm-dd'.length;

const isDate = fromAjv('date');
const isLocalTime = matching(LOCAL_TIME);
const isAnyTime: FormatPredicate = (text) => isLocalTime(text.replace(TIME_ZONE, ''));

/** A date, then a `T` or a space, then a time. */
function dateAnd(isTime: FormatPredicate): FormatPredicate {
  return (text) => {
    const hasSeparator = /[t ]/i.test(text.charAt(DATE_LENGTH));
    return hasSeparator && isDate(text.slice(0, DATE_LENGTH)) && isTime(text.slice(DATE_LENGTH + 1));
  };
}

/** ajv-formats' own `url` refuses `localhost` and private hosts, and can take minutes on a long text. */
function isUrl(text: string): boolean {
  try {
    return ABSOLUTE_URL.test(text) && Boolean(new URL(text));
  } catch {
    return false;
  }
}

/** The formats that are checked: the standard's, by ajv-formats, and those of HTML's inputs. @deferred */
export const FORMATS: ReadonlyMap<string, FormatPredicate> = new Map<string, FormatPredicate>([
  ...STANDARD.map((name) => [name, withoutOverflow(fromAjv(name))] as const),
  ['uri', uriFormat('uri')],
  ['uri-reference', uriFormat('uri-reference')],
  ['uri-template', withoutOverflow((text) => (text.match(TEMPLATE_PIECE) ?? []).every(isTemplatePiece))],
  ['any-time', isAnyTime],
  ['datetime', dateAnd(isAnyTime)],
  ['datetime-local', dateAnd(isLocalTime)],
  ['month', matching(MONTH)],
  ['week', matching(WEEK)],
  ['url', isUrl],
  ['ip-address', fromAjv('ipv4')],
  ['host-name', fromAjv('hostname')],
]);

/**
 * The format to check. A `time` needs a zone only where draft-07 or later is named, as json-editor stores none.
 * @deferred
 */
export function formatIn(format: string, { draft, guessed }: Dialect): string {
  const needsZone = !guessed && isAtLeast(draft, '07');
  return format === 'time' && !needsZone ? 'any-time' : format;
}
