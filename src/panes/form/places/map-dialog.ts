import { textButton } from '../../../dom/buttons.js';
import { make, withAttributes } from '../../../dom/elements.js';
import type { MapPanel } from '../../../dom/map-panel.js';
import { placeTexts } from '../../../locales/features/places.js';
import type { Translate } from '../../../locales/translate.js';

/** A button that opens the map in a dialog, for the cell of a table, which has no room for it. */
export function createMapDialog(
  panel: MapPanel,
  numbers: HTMLElement | undefined,
  name: string,
  translate: Translate,
): HTMLElement[] {
  const texts = placeTexts(translate);
  const dialog = withAttributes(make('dialog', 'map-dialog'), { 'aria-label': name });
  const close = textButton(texts('closeMap'), () => dialog.close());
  dialog.append(make('div', 'heading', make('span', 'title', name), close), numbers ?? '', panel.element);
  dialog.addEventListener('close', () => panel.setOpen(dialog.open));

  const open = textButton(texts('showMap'), () => {
    dialog.showModal();
    panel.setOpen(true);
  });
  withAttributes(open, { 'aria-haspopup': 'dialog', 'aria-label': `${texts('showMap')}: ${name}` });
  return [open, dialog];
}
