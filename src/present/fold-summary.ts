import type { RecordField } from '../record/field.js';
import { fixedValue } from '../record/presets.js';
import { isContainer } from '../source/json.js';
import { stepsIn } from '../source/path.js';
import { shortened } from '../source/words.js';
import { isBlank } from './content.js';
import type { PresentContext } from './context.js';
import { isHidden, isSecret } from './field-kinds.js';
import { fileLabel } from './file-fields.js';
import { summaryOf } from './header.js';
import { choiceLabel, fieldTitle } from './labels.js';
import { textOf } from './text.js';

const MOST_VALUES = 5;
/** The summary is worked out again whenever the value changes, so it looks at no more fields than this. */
const MOST_VISITED = 100;
const LONGEST_VALUE = 80;

function* fieldsIn(field: RecordField): Generator<RecordField> {
  yield field;
  if (isHidden(field.schema)) return;
  for (const step of stepsIn(field.value)) yield* fieldsIn(field.child(step));
}

/** A text speaks for itself. A number, a yes or a no needs its field's name. */
function valueText(field: RecordField, { translate }: PresentContext): string | undefined {
  const { schema, value } = field;
  if (isContainer(value) || isBlank(value) || isHidden(schema) || isSecret(field) || fixedValue(schema))
    return undefined;
  if (schema.isCheckbox) return value === true ? fieldTitle(field, translate) : undefined;
  const choice = schema.choices?.find((candidate) => candidate.value === value);
  const text = choice ? choiceLabel(choice, translate) : (fileLabel(field) ?? textOf(field.exact));
  if (typeof value !== 'string' && !field.isRow) return `${fieldTitle(field, translate)}: ${text}`;
  return shortened(text, LONGEST_VALUE);
}

function firstValues(field: RecordField, context: PresentContext): string[] {
  const texts = new Set<string>();
  let visited = 0;
  for (const member of fieldsIn(field)) {
    const text = valueText(member, context);
    if (text) texts.add(text);
    visited++;
    if (texts.size >= MOST_VALUES || visited >= MOST_VISITED) break;
  }
  return [...texts];
}

/** What a folded group or list holds, in a line. It is empty if there is nothing to tell. */
export function foldSummary(field: RecordField, context: PresentContext): string {
  const { value } = field;
  if (isBlank(value)) return '';
  const hinted = summaryOf(field, context);
  if (hinted) return hinted;
  const count = Array.isArray(value) ? [context.translate('rowCount', { count: value.length })] : [];
  return [...count, ...firstValues(field, context)].join(' · ');
}
