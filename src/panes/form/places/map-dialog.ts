import { iconButton, textButton } from '../../../dom/buttons.js';
import { make, withAttributes } from '../../../dom/elements.js';
import type { MapPanel } from '../../../dom/map-panel.js';
import { placeTexts } from '../../../locales/features/places.js';
import type { Translate } from '../../../locales/translate.js';

/** It is not among the shared icons, which every page loads. */
const PIN = 'M8 14.5S3.5 10 3.5 6.2a4.5 4.5 0 0 1 9 0C12.5 10 8 14.5 8 14.5M8 4.7a1.5 1.5 0 1 0 0 3 1.5 1.5 0 0 0 0-3';

/** A button that opens the map in a dialog, for the cell of a table, which has no room for it. */
export function createDialogButton(
  panel: MapPanel,
  numbers: HTMLElement | undefined,
  name: string,
  translate: Translate,
): HTMLElement {
  const texts = placeTexts(translate);

  function open(): void {
    const dialog = withAttributes(make('dialog', 'map-dialog'), { 'aria-label': name });
    const close = textButton(texts('closeMap'), () => dialog.close());
    dialog.append(make('div', 'heading', make('span', 'title', name), close), numbers ?? '', panel.element);
    dialog.addEventListener('close', () => {
      // The event comes late, and the map may be in a new dialog by then.
      if (dialog.contains(panel.element)) panel.setOpen(false);
      dialog.remove();
    });
    button.after(dialog);
    dialog.showModal();
    panel.setOpen(true);
  }

  const button = iconButton('open', `${texts('showMap')}: ${name}`, open);
  button.querySelector('path')?.setAttribute('d', PIN);
  return withAttributes(button, { 'aria-haspopup': 'dialog' });
}
