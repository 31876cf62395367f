import { onEnter, textButton } from '../../../dom/buttons.js';
import { make, withAttributes } from '../../../dom/elements.js';
import { own } from '../../../source/json.js';
import type { FieldHost } from './field-host.js';

interface KeyInputOptions {
  label: string;
  /** The text of the button. */
  action: string;
  /** The key being renamed. */
  current?: string;
  /** It gets only a name that is free and allowed. */
  onAccept(key: string): void;
  onCancel?: () => void;
}

function errorOfKey(group: FieldHost, key: string): string | undefined {
  const { translate } = group.form.session;
  const { value, schema } = group.current();
  if (!key) return translate('keyEmpty');
  if (own(value, key) !== undefined) return translate('keyTaken', { name: key });
  return schema.allows(key) ? undefined : translate('keyRefused');
}

/** An input and a button to name a key of a group. */
export function keyInput(
  group: FieldHost,
  { label, action, current, onAccept, onCancel }: KeyInputOptions,
): HTMLElement {
  const { theme } = group.form.engine;
  const input = theme.getFormInputField('text');
  withAttributes(input, { 'aria-label': label, placeholder: label, autocomplete: 'off' });
  input.value = current ?? '';

  const submit = (): void => {
    // A stored key may begin or end with a space, and is then kept as it is.
    const key = input.value === current ? current : input.value.trim();
    const message = key === current ? undefined : errorOfKey(group, key);
    if (message) {
      theme.addInputError(input, message);
      group.form.announce(message);
      input.focus();
    } else {
      input.value = '';
      onAccept(key);
    }
  };
  onEnter(input, submit);
  input.addEventListener('input', () => theme.removeInputError(input));
  input.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape' || !onCancel) return;
    event.preventDefault();
    onCancel();
  });
  const button = textButton(action, submit, onCancel ? 'check' : 'add');
  return make('div', 'key-input', make('div', 'line', input, button));
}
