import type { FieldHints } from '../schema/hints/form-hints.js';
import { words } from '../schema/keywords.js';
import { isObject, type Json } from '../source/json.js';
import { readCoordinates, withPlaceWidget } from './coordinates-hint.js';
import { readLookupHint } from './lookup-hint.js';
import { oneOf, readBoolean, readMembers, readString, type Reader, type Readers, type HintContext } from './readers.js';
import { readFormattedText, readText } from './texts.js';

const COLUMNS = 12;

/** The widgets whose names are formats. `uuid` is not among them, as it would put a value in the record. */
const FORMATS = words(`
  text textarea markdown html bbcode password email url tel color range hidden orcid ror doi
  date time date-time datetime-local month week select radio checkbox
  table tabs tabs-top cards categories point box
  info button rating starrating stepper signature`);

/** Other names that a page may try, with the format that each stands for. */
const ALIASES = new Map([
  ['checkboxes', 'checkbox'],
  ['radios', 'radio'],
  ['dropdown', 'select'],
  ['slider', 'range'],
  ['number', 'text'],
  ['datetime', 'date-time'],
]);

export const WIDGET_NAMES = [...FORMATS, ...ALIASES.keys()];

const readWidget: Reader<string> = (value, context) => {
  const name = oneOf(WIDGET_NAMES)(value, context);
  return name && (ALIASES.get(name) ?? name);
};

const readLabels: Reader<Map<string, string>> = (value, context) => {
  if (!isObject(value)) return context.expected('an object with a text for each choice');
  const labels = new Map<string, string>();
  for (const [choice, given] of Object.entries(value)) {
    const label = readText(given, context.at(choice));
    if (label !== undefined) labels.set(choice, label);
  }
  return labels;
};

const readWidth: Reader<number> = (value, context) => {
  const isWidth = typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= COLUMNS;
  return isWidth ? value : context.expected(`a whole number from 1 to ${COLUMNS}`);
};

export const FIELD_READERS: Readers<FieldHints> = {
  title: readText,
  description: readFormattedText,
  placeholder: readText,
  unit: readText,
  labels: readLabels,
  widget: readWidget,
  hidden: readBoolean,
  readOnly: readBoolean,
  collapsed: readBoolean,
  order: (value, context) => (typeof value === 'number' ? value : context.expected('a number')),
  width: readWidth,
  autocomplete: readString,
  identifier: (value, context) => (value === false ? value : oneOf(['orcid', 'ror', 'doi'] as const)(value, context)),
  summary: readText,
  lookup: readLookupHint,
  coordinates: readCoordinates,
  maxFileSize: (value, context) =>
    typeof value === 'number' && value > 0 ? value : context.expected('a number of bytes'),
  accept: readString,
};

export function readFieldHints(value: Json, context: HintContext): FieldHints | undefined {
  const hints = readMembers(value, FIELD_READERS, context);
  return hints && withPlaceWidget(hints, context);
}
