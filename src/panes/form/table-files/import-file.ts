/** The dialog that reads a file, and asks how to import it. */

import { adoptStyles } from '../../../dom/adopt-styles.js';
import { textButton } from '../../../dom/buttons.js';
import { make, newId, withAttributes } from '../../../dom/elements.js';
import { tableImportTexts } from '../../../locales/features/table-import.js';
import { checkSheetSize, readSheets, type ReadSheetsOptions } from '../../../sheets/read-sheets.js';
import type { Sheet } from '../../../sheets/sheet.js';
import type { ListLayout } from '../layouts/list.js';
import { reviewStyles } from '../widgets/lookup/review.styles.js';
import { importStyles } from './import.styles.js';
import { reasonOf } from './reason.js';
import { ImportReview } from './review.js';
import type { Finish } from './table-access.js';

const cancelled: Finish = () => undefined;

async function readFile(file: File, options: ReadSheetsOptions): Promise<readonly Sheet[]> {
  checkSheetSize(file.size, file.name);
  const bytes = new Uint8Array(await file.arrayBuffer());
  return readSheets(bytes, { file: file.name, ...options });
}

function openDialog({ form }: ListLayout, titleText: string, file: File, ...content: HTMLElement[]): HTMLDialogElement {
  const title = withAttributes(make('h2', '', titleText), { id: newId() });
  const source = make('p', 'source', make('bdi', '', file.name));
  const dialog = make('dialog', 'lookup-review table-import', title, source, ...content);
  withAttributes(dialog, { part: 'table-import', 'aria-labelledby': title.id });
  // Its keys must not undo an edit, submit the form, or close a page's own dialog around it.
  for (const type of ['keydown', 'keypress']) dialog.addEventListener(type, (event) => event.stopPropagation());
  adoptStyles(form.styleRoot, reviewStyles);
  adoptStyles(form.styleRoot, importStyles);
  form.engine.root_container.append(dialog);
  dialog.showModal();
  return dialog;
}

/** It changes nothing itself. `interruption` closes the dialog. */
export function askToImport(table: ListLayout, file: File, interruption: AbortSignal): Promise<Finish> {
  const translate = tableImportTexts(table.session.translate);
  const reading = new AbortController();
  const { signal } = reading;
  return new Promise((resolve) => {
    const close = (finish: Finish): void => {
      reading.abort();
      dialog.close();
      dialog.remove();
      resolve(finish);
    };
    const fail = (error: unknown): void => {
      const reason = reasonOf(error, table.session.translate);
      close(() => ({ text: translate('importFailed', { reason }), isFailure: true }));
    };
    const progress = make('progress');
    const waiting = make('label', 'reading', translate('importReading'), progress);
    const cancel = textButton(translate('cancel'), () => close(cancelled));
    const buttons = make('div', 'buttons', cancel);
    const dialog = openDialog(table, translate('importTitle', { table: table.host.name }), file, waiting, buttons);
    dialog.addEventListener('close', () => close(cancelled));
    interruption.addEventListener('abort', () => close(cancelled));

    const onProgress = (share: number): void => {
      progress.value = share;
    };
    const showReview = (sheets: readonly Sheet[]): void => {
      if (signal.aborted) return;
      const readAs = (encoding: string): Promise<readonly Sheet[]> => readFile(file, { signal, encoding });
      const review = new ImportReview(table, sheets, { readAs, close });
      waiting.replaceWith(review.element, review.summary);
      buttons.prepend(...review.buttons);
      review.focus();
    };
    readFile(file, { signal, onProgress }).then(showReview).catch(fail);
  });
}
