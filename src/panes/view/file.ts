import { make } from '../../dom/elements.js';
import type { PresentContext } from '../../present/context.js';
import { fileLabel } from '../../present/file-fields.js';
import type { RecordField } from '../../record/field.js';

async function showFile(standIn: HTMLElement, field: RecordField, context: PresentContext): Promise<void> {
  // If the card cannot load, the file's name stays.
  const module = await import('../files/file-card.js').catch(() => undefined);
  module?.showFileInView(standIn, field, context);
}

/** A file that the record holds, in place of its content. */
export function renderFile(field: RecordField, context: PresentContext): HTMLElement | undefined {
  const name = fileLabel(field);
  if (name === undefined) return undefined;
  const standIn = make('bdi', '', name || '…');
  void showFile(standIn, field, context);
  return standIn;
}
