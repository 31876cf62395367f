import { renameKey } from '../../../record/operations.js';
import type { FieldHost } from './field-host.js';
import { keyInput } from './key-input.js';

/** The input for the new name of a field's key. It is put inside the field if it is not there. @deferred */
function renameInput(host: FieldHost): HTMLInputElement {
  const { form, path, options, element } = host;
  const { translate } = form.session;
  const key = host.field.step as string;
  const existing = element.querySelector<HTMLInputElement>(':scope > .key-input input');
  if (existing) return existing;
  const close = (keyToFocus: string): void => {
    box.remove();
    form.focusAt([...path.slice(0, -1), keyToFocus]);
  };
  const box = keyInput(host.parent as FieldHost, {
    label: translate('renameKey', { name: key }),
    action: translate('rename'),
    current: key,
    onCancel: () => close(key),
    onDropped: () => box.remove(),
    onAccept(newKey) {
      options.onKeyChange?.(key, newKey);
      if (newKey !== key) host.edit(renameKey(newKey));
      close(newKey);
    },
  });
  element.prepend(box);
  return box.querySelector('input') as HTMLInputElement;
}

export function startRenaming(host: FieldHost): void {
  const input = renameInput(host);
  input.select();
  input.focus();
}

/** Opens the input again for a renaming that was unfinished when the field was last drawn. */
export function resumeRenaming(host: FieldHost): void {
  const isUnfinished = host.form.session.errors.unfinished.at('rename', host.path) !== undefined;
  if (isUnfinished && !host.isReadOnly) renameInput(host);
}
