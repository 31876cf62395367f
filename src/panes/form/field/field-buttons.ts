import { iconButton } from '../../../dom/buttons.js';
import { make } from '../../../dom/elements.js';
import { clear, removeKey } from '../../../record/operations.js';
import type { FieldHost } from './field-host.js';
import { startRenaming } from './rename-key.js';

function remove(host: FieldHost): void {
  const { form, path, field, options } = host;
  if (options.onKeyChange) {
    options.onKeyChange(field.step as string, undefined);
    host.edit(removeKey);
    form.focusAt(path.slice(0, -1));
  } else {
    host.edit(clear);
    form.focusAt(path);
  }
}

async function startMoving(host: FieldHost): Promise<void> {
  const { openMoveForm } = await import('./move-form.js');
  openMoveForm(host);
}

/** The buttons to rename, move and remove a value that has no proper field. */
export function createFieldButtons(host: FieldHost): HTMLElement {
  const { field, name } = host;
  const { translate } = host.form.session;
  const group = field.isRow ? undefined : field.parent?.schema;
  const isMapEntry = host.options.onKeyChange !== undefined && group?.takesFreeKeys === true;
  const mayRename = isMapEntry && host.parent?.option('disable_properties') !== true;
  const isAtHome = isMapEntry && group.allows(field.step as string);
  const mayMove = group !== undefined && !isAtHome;
  return make(
    'span',
    'actions',
    mayRename && iconButton('rename', translate('renameKey', { name }), () => startRenaming(host)),
    mayMove && iconButton('move', translate('moveTo', { name }), () => void startMoving(host)),
    iconButton('remove', translate('removeValue', { name }), () => remove(host)),
  );
}
