import type { FieldHost } from '../panes/form/field/field-host.js';
import { pickerFor, readMoment } from '../panes/form/widgets/moment.js';
import { isNumeric } from '../panes/form/widgets/text.js';
import { templateOf } from '../record/computed.js';
import type { RecordField } from '../record/field.js';
import { isContainer } from '../source/json.js';
import { indexOfChoice, offeredAt } from './offered.js';

export type EditorName =
  | 'text'
  | 'picker'
  | 'color'
  | 'range'
  | 'uuid'
  | 'markup'
  | 'select'
  | 'search'
  | 'radio'
  | 'checkbox'
  | 'checkboxSet'
  | 'group'
  | 'cards'
  | 'table'
  | 'tabs';

/** An editor, and for one with a text input that input's type. */
export type EditorChoice = [name: EditorName, inputType?: string];

const LONGEST_SELECT = 50;
const LONGEST_OPTION_SET = 100;
const MARKUP_FORMATS = ['markdown', 'html', 'xhtml', 'bbcode'];
const CODE_FORMATS = [
  'textarea',
  'json',
  'yaml',
  'xml',
  'sql',
  'css',
  'javascript',
  'python',
  'r',
  'matlab',
  'sh',
  'ini',
];
const INPUT_TYPES = new Map<string | undefined, string>([
  ['email', 'email'],
  ['url', 'url'],
  ['uri', 'url'],
  ['tel', 'tel'],
  ['password', 'password'],
]);

function listEditor({ field, session }: FieldHost): EditorName {
  const { schema } = field;
  const { format, tupleLength } = schema;
  if (tupleLength) return 'cards';
  if (format === 'table') return 'table';
  if (format === 'tabs' || format === 'tabs-top') return 'tabs';
  const isSet = schema.get('uniqueItems') === true || format === 'checkbox' || format === 'choice-multiple-expanded';
  const item = schema.child(0).resolve(undefined);
  const hasChoices = isSet && !item.resolvedUnions.length && (item.choices ?? item.get('enumSource'));
  return hasChoices && (offeredAt(field.child(0), session)?.length ?? Infinity) <= LONGEST_OPTION_SET
    ? 'checkboxSet'
    : 'cards';
}

function textEditor(field: RecordField, wasTextarea: boolean): EditorChoice {
  const { schema, value } = field;
  const format = schema.format ?? '';
  const text = typeof value === 'string' ? value : '';
  if (MARKUP_FORMATS.includes(format)) return ['markup', 'textarea'];
  if (CODE_FORMATS.includes(format) || /[\r\n]/.test(text) || wasTextarea) return ['text', 'textarea'];
  if (templateOf(schema) !== undefined) return ['text', 'text'];
  if (format === 'range') return ['range', 'text'];
  if (isNumeric(field)) return ['text', 'text'];
  if (format === 'color' || format === 'uuid') return [format, 'text'];
  const picker = pickerFor(format);
  const isText = typeof value === 'string' || value === undefined || value === null;
  if (picker && isText && readMoment(text, picker)) return ['picker', picker];
  // An email or URL input drops the blanks around its text.
  return ['text', (format === 'password' || text === text.trim() ? INPUT_TYPES.get(format) : undefined) ?? 'text'];
}

/** Which of our editors draws a field as it now stands. */
export function chooseEditor(host: FieldHost): EditorChoice {
  const { field, session } = host;
  const { schema, value } = field;
  const offered = templateOf(schema) === undefined ? offeredAt(field, session) : undefined;
  const isChosenWhole = offered && (!isContainer(value) || indexOfChoice(offered, field) >= 0);
  if (schema.type === 'object' && !isChosenWhole) return ['group'];
  if (schema.type === 'array' && !isChosenWhole) return [listEditor(host)];
  if (!offered)
    return textEditor(field, host.editor?.schema.format === 'textarea' && !host.engine.isReplaced(host.path));
  if (schema.isCheckbox && (value === undefined || typeof value === 'boolean' || (value === null && schema.nullable)))
    return ['checkbox'];
  if ((schema.format === 'radio' || schema.format === 'choice-expanded') && offered.length <= LONGEST_OPTION_SET)
    return ['radio'];
  return offered.length > LONGEST_SELECT && !isContainer(value) ? ['search', 'text'] : ['select'];
}
