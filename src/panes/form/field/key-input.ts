import { iconButton, onEnter, textButton } from '../../../dom/buttons.js';
import { make, withAttributes } from '../../../dom/elements.js';
import type { Unfinished } from '../../../session/unfinished-input.js';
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
  /** The name was ended from outside, as by an undo. */
  onDropped?: () => void;
}

/** For each key input, what makes it show the unfinished name that the session has for its path. */
const updaters = new WeakMap<Element, () => void>();

/** After rows have moved, or the record is another, an input may stand for another group than it was typed for. */
export function updateKeyInputs(within: Element): void {
  for (const box of within.querySelectorAll('.key-input')) updaters.get(box)?.();
}

function errorOfKey(group: FieldHost, key: string): string | undefined {
  const { translate } = group.form.session;
  const { value, schema } = group.current();
  if (!key) return translate('keyEmpty');
  if (own(value, key) !== undefined) return translate('keyTaken', { name: key });
  return schema.allows(key) ? undefined : translate('keyRefused');
}

/**
 * An input and a button to name a key of a group. A name that is typed blocks the submit until it is confirmed.
 * @deferred
 */
export function keyInput(group: FieldHost, options: KeyInputOptions): HTMLElement {
  const { label, action, current, onAccept, onCancel, onDropped } = options;
  const { theme } = group.form.engine;
  const { errors, translate } = group.form.session;
  const kind = current === undefined ? 'newKey' : 'rename';
  const path = current === undefined ? group.path : [...group.path, current];
  const input = theme.getFormInputField('text');
  withAttributes(input, { 'aria-label': label, placeholder: label, autocomplete: 'off' });
  let shown: Unfinished | undefined;

  function followSession(): void {
    shown = errors.unfinished.at(kind, path);
    const canCancel = Boolean(onCancel ?? shown);
    if (!canCancel) cancelButton.remove();
    else if (!cancelButton.parentNode) button.after(cancelButton);
    theme.removeInputError(input);
  }

  function showUnfinished(): void {
    followSession();
    input.value = shown?.text ?? current ?? '';
  }

  function end(): void {
    errors.endUnfinished(kind, path);
    showUnfinished();
  }

  function onTyping(): void {
    if (input.value === (shown?.text ?? current ?? '')) return;
    const isUntouched = current === undefined ? !input.value.trim() : input.value === current;
    if (isUntouched) errors.endUnfinished(kind, path);
    else errors.setUnfinished(kind, path, input.value);
    followSession();
  }

  function submit(): void {
    // A stored key may begin or end with a space, and is then kept as it is.
    const key = input.value === current ? current : input.value.trim();
    const message = key === current ? undefined : errorOfKey(group, key);
    if (message) {
      theme.addInputError(input, message);
      group.form.announce(message);
      input.focus();
    } else {
      end();
      onAccept(key);
    }
  }

  function cancel(): void {
    input.focus();
    end();
    onCancel?.();
  }

  const cancelButton = iconButton('remove', translate('cancel'), cancel);
  const button = textButton(action, submit, onCancel ? 'check' : 'add');
  const box = make('div', `key-input ${kind}`, make('div', 'line', input, button));
  onEnter(input, submit);
  for (const type of ['input', 'change']) input.addEventListener(type, onTyping);
  input.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape' || event.isComposing || !cancelButton.parentNode) return;
    event.preventDefault();
    cancel();
  });
  box.addEventListener('focusout', ({ relatedTarget }) => {
    const hasLeft = !group.form.redraw.isRunning && !box.contains(relatedTarget as Node | null);
    if (shown && hasLeft) errors.leave(path);
  });
  updaters.set(box, () => {
    if (errors.unfinished.at(kind, path) === shown) return;
    showUnfinished();
    if (!shown) onDropped?.();
  });
  showUnfinished();
  return box;
}
