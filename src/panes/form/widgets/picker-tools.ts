import { textButton } from '../../../dom/buttons.js';
import { focusedIn, make, withAttributes } from '../../../dom/elements.js';
import { epochLabel } from '../../../present/stock/epoch.js';
import { textOf } from '../../../present/text.js';
import type { FieldHost } from '../field/field-host.js';

/** How long after a key press its paste event may come. */
const PASTE_WAIT_MS = 200;

/** A picker takes no pasted or dropped text of itself. */
export function onPickerPaste(input: HTMLInputElement, take: (text: string) => void): void {
  function onTransfer(event: Event, data: DataTransfer | null): void {
    const text = data?.getData('text/plain') ?? '';
    if (event.defaultPrevented || !text.trim()) return;
    event.preventDefault();
    take(text);
  }

  input.addEventListener('paste', (event) => onTransfer(event, event.clipboardData));
  input.addEventListener('drop', (event) => onTransfer(event, event.dataTransfer));
  // A browser may send the event to where the page's selection is, and not to the focused picker.
  input.addEventListener('keydown', ({ ctrlKey, metaKey, key }) => {
    if (!ctrlKey && !metaKey && key !== 'Insert') return;
    const onDocumentPaste = (event: ClipboardEvent): void => {
      if (focusedIn(input)) onTransfer(event, event.clipboardData);
    };
    document.addEventListener('paste', onDocumentPaste, { once: true, signal: AbortSignal.timeout(PASTE_WAIT_MS) });
  });
}

interface UnfinishedDateActions {
  onRevert(): void;
  onClear(): void;
}

/** The two ways out of half a date, beside finishing it: back to the stored one, or to none. */
export function unfinishedDateButtons(host: FieldHost, { onRevert, onClear }: UnfinishedDateActions): HTMLElement {
  const { translate } = host.form.session;
  const stored = epochLabel(host.field) ?? textOf(host.field.exact);
  // The buttons go, so the focus leaves them first.
  const fromInput = (action: () => void) => (): void => {
    host.widget?.input.focus();
    action();
  };
  const revert = textButton('', fromInput(onRevert), 'undo');
  revert.append(make('bdi', '', stored));
  withAttributes(revert, { 'aria-label': `${translate('undo')}: ${stored}` });
  const clear = textButton(translate('clearValue', { name: host.name }), fromInput(onClear), 'remove');
  return make('div', 'unfinished', stored && revert, clear);
}
