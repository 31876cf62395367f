import { templateOf } from '../../record/computed.js';
import type { Place } from '../../record/place.js';
import { isContainer } from '../../source/json.js';
import type { Field } from '../field.js';
import { pickerFor, readMoment } from './moment.js';
import { indexOfChoice, offeredAt } from './offered.js';
import { isNumeric } from './text.js';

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

function listEditor({ place, session }: Field): EditorName {
  const { shape } = place;
  const { format, tupleLength } = shape;
  if (tupleLength) return 'cards';
  if (format === 'table') return 'table';
  if (format === 'tabs' || format === 'tabs-top') return 'tabs';
  const isSet = shape.get('uniqueItems') === true || format === 'checkbox' || format === 'choice-multiple-expanded';
  const item = shape.child(0).shapeOf(undefined);
  const hasChoices = isSet && !item.forks.length && (item.choices ?? item.get('enumSource'));
  return hasChoices && (offeredAt(place.child(0), session)?.length ?? Infinity) <= LONGEST_OPTION_SET
    ? 'checkboxSet'
    : 'cards';
}

function textEditor(place: Place, wasTextarea: boolean): EditorChoice {
  const { shape, value } = place;
  const format = shape.format ?? '';
  const text = typeof value === 'string' ? value : '';
  if (MARKUP_FORMATS.includes(format)) return ['markup', 'textarea'];
  if (CODE_FORMATS.includes(format) || /[\r\n]/.test(text) || wasTextarea) return ['text', 'textarea'];
  if (templateOf(shape) !== undefined) return ['text', 'text'];
  if (format === 'range') return ['range', 'text'];
  if (isNumeric(place)) return ['text', 'text'];
  if (format === 'color' || format === 'uuid') return [format, 'text'];
  const picker = pickerFor(format);
  const isText = typeof value === 'string' || value === undefined || value === null;
  if (picker && isText && readMoment(text, picker)) return ['picker', picker];
  // An email or URL input drops the blanks around its text.
  return ['text', (format === 'password' || text === text.trim() ? INPUT_TYPES.get(format) : undefined) ?? 'text'];
}

/** Which of our editors draws a field as it now stands. */
export function chooseEditor(field: Field): EditorChoice {
  const { place, session } = field;
  const { shape, value } = place;
  const offered = templateOf(shape) === undefined ? offeredAt(place, session) : undefined;
  const isChosenWhole = offered && (!isContainer(value) || indexOfChoice(offered, place) >= 0);
  if (shape.type === 'object' && !isChosenWhole) return ['group'];
  if (shape.type === 'array' && !isChosenWhole) return [listEditor(field)];
  if (!offered)
    return textEditor(place, field.editor?.schema.format === 'textarea' && !field.engine.isReplaced(field.path));
  if (shape.isCheckbox && (value === undefined || typeof value === 'boolean' || (value === null && shape.nullable)))
    return ['checkbox'];
  if ((shape.format === 'radio' || shape.format === 'choice-expanded') && offered.length <= LONGEST_OPTION_SET)
    return ['radio'];
  return offered.length > LONGEST_SELECT && !isContainer(value) ? ['search', 'text'] : ['select'];
}
