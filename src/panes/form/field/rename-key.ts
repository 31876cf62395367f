import { renameKey } from '../../../record/operations.js';
import type { FieldHost } from './field-host.js';
import { keyInput } from './key-input.js';

/** Opens, inside a field, an input for the new name of its key. */
export function startRenaming(host: FieldHost): void {
  const { form, path, options, element } = host;
  const { translate } = form.session;
  const key = host.field.step as string;
  if (element.querySelector(':scope > .key-input')) return;
  const close = (keyToFocus: string): void => {
    box.remove();
    form.focusAt([...path.slice(0, -1), keyToFocus]);
  };
  const box = keyInput(host.parent as FieldHost, {
    label: translate('renameKey', { name: key }),
    action: translate('rename'),
    current: key,
    onCancel: () => close(key),
    onAccept(newKey) {
      options.onKeyChange?.(key, newKey);
      if (newKey !== key) host.edit(renameKey(newKey));
      close(newKey);
    },
  });
  element.prepend(box);
  box.querySelector('input')?.select();
  box.querySelector('input')?.focus();
}
