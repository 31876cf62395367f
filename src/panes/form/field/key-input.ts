import { onEnter, textButton } from '../../../dom/buttons.js';
import { make, withAttributes } from '../../../dom/elements.js';
import { own } from '../../../source/json.js';
import type { FieldHost } from './field-host.js';

interface KeyInputSetting {
  label: string;
  action: string;
  /** The key being renamed. */
  current?: string;
  cancel?: () => void;
}

/** An input and a button to name a key of a group. `accept` gets only a name that is free and allowed. */
export function keyInput(
  group: FieldHost,
  { label, action, current, cancel }: KeyInputSetting,
  accept: (key: string) => void,
): HTMLElement {
  const { theme } = group.engine;
  const { translate } = group.session;
  const input = withAttributes(theme.getFormInputField('text'), {
    'aria-label': label,
    placeholder: label,
    autocomplete: 'off',
  });
  input.value = current ?? '';

  const refusal = (key: string): string | undefined => {
    const { value, schema } = group.current();
    if (key === current) return undefined;
    if (!key) return translate('keyEmpty');
    if (own(value, key) !== undefined) return translate('keyTaken', { name: key });
    return schema.allows(key) ? undefined : translate('keyRefused');
  };
  const submit = (): void => {
    const key = input.value === current ? current : input.value.trim();
    const message = refusal(key);
    if (message) {
      theme.addInputError(input, message);
      group.session.announce(message);
      input.focus();
    } else {
      input.value = '';
      accept(key);
    }
  };
  onEnter(input, submit);
  input.addEventListener('input', () => theme.removeInputError(input));
  input.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape' || !cancel) return;
    event.preventDefault();
    cancel();
  });
  return make('div', 'key-input', make('div', 'line', input, textButton(action, submit, cancel ? 'check' : 'add')));
}
