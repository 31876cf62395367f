/** A row is headed by one of its values. These keep the view from saying that value twice, or without its title. */

import type { PresentContext } from '../../present/context.js';
import { idAt } from '../../present/id-fields/id-field.js';
import { fieldTitle } from '../../present/labels.js';
import { isObject } from '../../source/json.js';
import type { ContainerEntry, Entry } from './entries.js';

const NAME_KEY = /(name|title|label)$|^value$/i;

function memberWithText({ members }: ContainerEntry, text: string): Entry | undefined {
  return members.find((member) => member.kind === 'value' && String(member.value.value) === text);
}

/** Whether a value is clear without its title: a name, or the `subject` of a row of `subjects`. */
function namesRow({ field: { step, parent } }: Entry): boolean {
  return NAME_KEY.test(String(step)) || parent?.parent?.step === `${step}s`;
}

/** A row that is headed by its name does not say it again, unless the field adds a link, a remark or a unit. */
export function membersBelowHeading(entry: ContainerEntry, title: string): Entry[] {
  const { field, members } = entry;
  const source = field.isRow && isObject(field.value) ? memberWithText(entry, title) : undefined;
  if (source?.kind !== 'value' || !namesRow(source)) return members;
  const isLink = title.includes('://') || idAt(source.value) !== undefined;
  const addsMore = isLink || source.remarks.length > 0 || source.value.schema.hints.unit;
  return addsMore ? members : members.filter((member) => member !== source);
}

/** The only row of a list needs no heading that is its number, the start of a long text, or a value that is no name. */
export function needsNoHeading(entry: ContainerEntry, title: string, { translate }: PresentContext): boolean {
  const { field } = entry;
  const list = field.isRow ? field.parent : undefined;
  const isOnlyRow = list?.schema.tupleLength === 0 && (list.value as unknown[]).length === 1;
  const isAskedFor = field.schema.hints.summary ?? field.schema.hints.title ?? field.schema.text('headerTemplate');
  if (!isOnlyRow || isAskedFor) return false;
  const source = memberWithText(entry, title);
  if (source) return !namesRow(source);
  return title.endsWith('…') || title === fieldTitle(field, translate);
}
