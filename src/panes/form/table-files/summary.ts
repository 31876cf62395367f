/** Whether an import can be made as it stands, and what to tell the person about it. */

import { titleAt } from '../../../sheets/table/fields.js';
import type { ImportPlan, ImportPreview } from '../../../sheets/table/import-plan.js';
import type { ImportMode } from '../../../sheets/table/import-rows.js';
import { lostPaths } from '../../../sheets/table/same-rows.js';
import type { ListLayout } from '../layouts/list.js';
import type { ColumnItem, ImportTranslate } from './column-item.js';

export function mostRowsAfterImport(table: ListLayout): number {
  const maxItems = table.field.schema.number('maxItems') ?? Infinity;
  return table.mayAdd ? maxItems : Math.min(maxItems, table.drawnCount);
}

export function hasRoom(table: ListLayout, { records }: ImportPreview, mode: ImportMode): boolean {
  return records.length + (mode === 'add' ? table.rows.length : 0) <= mostRowsAfterImport(table);
}

/** What the person has to settle first. */
export function obstacleTo(
  plan: ImportPlan,
  preview: ImportPreview,
  items: readonly ColumnItem[],
  translate: ImportTranslate,
): string | undefined {
  const contested = items.find(({ source }) => plan.hasRival(source))?.source.column;
  if (contested) return translate('importDuplicate', { field: contested.header });
  const unanswered = items.find(({ source }) => plan.isUnanswered(source));
  if (unanswered) return translate('importUnanswered', { column: unanswered.name });
  if (items.length && !preview.paths.length) return translate('importNoField');
  return preview.records.length ? undefined : translate('importNoRows');
}

/** Nothing if all cells fit. */
export function describeMisfits({ misfits }: ImportPreview, translate: ImportTranslate): string[] {
  const count = [...misfits.values()].reduce((sum, rows) => sum + rows.length, 0);
  return count ? [translate('importMisfits', { count })] : [];
}

export function describeCounts(plan: ImportPlan, preview: ImportPreview, translate: ImportTranslate): string {
  const sentences = [translate('importRows', { count: preview.records.length })];
  const leftOut = plan.matching.columns.length - preview.paths.length;
  if (leftOut) sentences.push(translate('importLeftOut', { count: leftOut }));
  const misfits = describeMisfits(preview, translate);
  if (misfits.length) sentences.push(...misfits, translate('importMisfitsKept'));
  return sentences.join(' ');
}

export function describeLosses(table: ListLayout, preview: ImportPreview, translate: ImportTranslate): string {
  const list = table.host.current();
  const titles = lostPaths(list, preview).map((path) => titleAt(list, path, translate));
  return titles.length ? translate('importLoses', { fields: titles.join(', ') }) : '';
}
