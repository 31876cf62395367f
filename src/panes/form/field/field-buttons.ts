/** The buttons that a field needs for what its input cannot do. */

import type { IconName } from '../../../dom/icons.js';
import { isComputed } from '../../../present/field-kinds.js';
import { isSettled, settledValue } from '../../../present/fixed.js';
import { choiceLabel } from '../../../present/labels.js';
import { canBecomeList } from '../../../present/pickers.js';
import { isReadOnly, isRejectedEmptyText, offeredFixed, offeredStart } from '../../../record/corrections.js';
import type { RecordField } from '../../../record/field.js';
import { accept, clear, clearWhole, removeKey, type Operation } from '../../../record/operations.js';
import { copyOf, isGenerated } from '../../../record/presets.js';
import { growToList, spliceRows } from '../../../record/row-operations.js';
import { resemblesType } from '../../../schema/types.js';
import type { ExactValue } from '../../../source/exact-value.js';
import { isContainer, isObject } from '../../../source/json.js';
import type { Path } from '../../../source/path.js';
import type { FieldHost } from './field-host.js';
import { startRenaming } from './rename-key.js';

export interface FieldButton {
  /** Without one, the label is the button's text. */
  icon?: IconName;
  label: string;
  act(): void;
}

const NONE: FieldButton[] = [];
const LONGEST_NAMED_VALUE = 30;

/** These buttons work also where the schema makes the field read-only, so they go past the host. */
function editAndFocus({ form, path }: FieldHost, operation: Operation, pathToFocus: Path = path): void {
  form.session.edit(path, operation);
  form.focusAt(pathToFocus);
}

function removeButton(host: FieldHost, act: () => void): FieldButton {
  return { icon: 'remove', label: host.form.session.translate('removeValue', { name: host.name }), act };
}

function moveButton(host: FieldHost): FieldButton {
  const act = (): void => void import('./move-form.js').then(({ openMoveForm }) => openMoveForm(host));
  return { icon: 'move', label: host.form.session.translate('moveTo', { name: host.name }), act };
}

/** For a key that the schema does not name. @deferred */
function keyButtons(host: FieldHost): FieldButton[] {
  const { field, name, path } = host;
  const group = (field.parent as RecordField).schema;
  const key = field.step as string;
  const buttons: FieldButton[] = [];
  if (group.takesFreeKeys && host.parent?.option('disable_properties') !== true) {
    buttons.push({
      icon: 'rename',
      label: host.form.session.translate('renameKey', { name }),
      act: () => startRenaming(host),
    });
  }
  if (!group.takesFreeKeys || !group.allows(key)) buttons.push(moveButton(host));
  const remove = (): void => {
    host.options.onKeyChange?.(key, undefined);
    editAndFocus(host, removeKey, path.slice(0, -1));
  };
  return [...buttons, removeButton(host, remove)];
}

/** A value of the wrong type, or that is not in the list. */
function isLeftover({ value, schema, schemaSet, isRow }: RecordField): boolean {
  const isEmpty = value === undefined || (value === null && schema.nullable);
  // A row has its own button to delete it.
  const isPlainRow = isRow && !isContainer(value);
  if (isEmpty || isPlainRow || (value === false && schema.isCheckbox)) return false;
  const hasWrongType = !schema.types.some((type) => resemblesType(value, type));
  return hasWrongType || (schema.choices !== undefined && !schemaSet.fits(value));
}

function offerLabel({ field, name, form }: FieldHost, offer: ExactValue): string {
  const { translate } = form.session;
  if (isGenerated(field.schema)) return translate('generate');
  const isEmpty = offer.value === null || (isContainer(offer.value) && !Object.keys(offer.value).length);
  if (isEmpty) return translate('leaveEmpty');
  const text = choiceLabel(field.schema.choices?.find(({ value }) => value === offer.value) ?? offer, translate);
  const canBeNamed = !isContainer(offer.value) && text.length <= LONGEST_NAMED_VALUE;
  return canBeNamed ? translate('useValue', { value: translate('quoted', { text }) }) : translate('addNamed', { name });
}

/** An optional fixed value that a given record lacks. It has no input to choose it in. */
function missingSettled(field: RecordField): ExactValue | undefined {
  const canBeAdded = field.value === undefined && isObject(field.parent?.value) && !isReadOnly(field);
  const settled = canBeAdded ? settledValue(field) : undefined;
  return settled && copyOf(settled);
}

/** One click for a required value that the record lacks, or for a fixed one that it has wrong. */
function offerButtons(host: FieldHost): FieldButton[] {
  const offerNow = (field: RecordField): ExactValue | undefined =>
    offeredStart(field) ?? offeredFixed(field) ?? missingSettled(field);
  const offer = offerNow(host.field);
  if (!offer) return NONE;
  return [{ label: offerLabel(host, offer), act: () => editAndFocus(host, accept(offerNow(host.current()) ?? offer)) }];
}

/** A read-only value cannot be corrected, but one that blocks the submit can be taken out. @deferred */
function readOnlyButtons(host: FieldHost): FieldButton[] {
  const { field, form, path } = host;
  const canBeRemoved = field.value !== undefined && field.parent !== undefined && !isComputed(field);
  if (!canBeRemoved || !form.session.errors.shown.at(host.pointer, host.widget?.holdsMembers).length) return NONE;
  const parentPath = path.slice(0, -1);
  const removeRow = (): void => {
    form.session.edit(parentPath, spliceRows(field.step as number, 1, []));
    form.focusAt(parentPath);
  };
  return [removeButton(host, field.isRow ? removeRow : () => editAndFocus(host, removeKey))];
}

/** Whether a field is a group or a list with content that it need not have. */
function isClearable(host: FieldHost): boolean {
  const { value, schema, isDeclared, isRequired } = host.field;
  const hasContent = Array.isArray(value) ? value.length > 0 : isObject(value) && Object.keys(value).length > 0;
  const keepsRows = Array.isArray(value) && host.option('disable_array_delete') === true;
  return hasContent && isDeclared && (!isRequired || schema.nullable) && !keepsRows && !schema.choices;
}

function editableButtons(host: FieldHost): FieldButton[] {
  const { field, name } = host;
  if (host.options.onKeyChange) return keyButtons(host);
  if (isRejectedEmptyText(field)) return [removeButton(host, () => editAndFocus(host, removeKey))];
  if (isLeftover(field) || (field.schema.failure && field.value !== undefined)) {
    const remove = removeButton(host, () => editAndFocus(host, field.schema.failure ? clearWhole : clear));
    return field.parent && !field.isRow ? [moveButton(host), remove] : [remove];
  }
  const { translate } = host.form.session;
  const buttons: FieldButton[] = [];
  if (canBecomeList(field)) {
    buttons.push({
      icon: 'add',
      label: translate('addAnother'),
      act: () => editAndFocus(host, growToList, [...host.path, 1]),
    });
  }
  if (isClearable(host) && !isSettled(field)) {
    buttons.push({
      icon: 'clear',
      label: translate('clearValue', { name }),
      act: () => editAndFocus(host, clearWhole),
    });
  }
  return buttons;
}

export function buttonsFor(host: FieldHost): FieldButton[] {
  if (host.form.isReadOnly()) return NONE;
  return [...offerButtons(host), ...(host.isReadOnly ? readOnlyButtons(host) : editableButtons(host))];
}
