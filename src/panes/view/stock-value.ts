import { make } from '../../dom/elements.js';
import type { PresentContext } from '../../present/context.js';
import { holdsSignature, isEpochField, RATING_FORMATS } from '../../present/stock-formats.js';
import { textOf } from '../../present/text.js';
import type { RecordField } from '../../record/field.js';

async function show(standIn: HTMLElement, field: RecordField, context: PresentContext): Promise<void> {
  // If that cannot load, the plain text stays.
  const module = await import('../stock/shown-value.js').catch(() => undefined);
  await module?.showInView(standIn, field, context);
}

/** A rating as stars, a signature as its image, and an integer date as a date. */
export function renderStockValue(field: RecordField, context: PresentContext): HTMLElement | undefined {
  const isSignature = holdsSignature(field);
  const isDate = isEpochField(field) && !field.schema.choices;
  const isRating = RATING_FORMATS.includes(field.schema.format ?? '');
  if (field.value === null || !(isSignature || isDate || isRating)) return undefined;
  const standIn = make('bdi', '', isSignature ? '…' : textOf(field.exact));
  void show(standIn, field, context);
  return standIn;
}
