import type { ListLayout } from '../layouts/list.js';

/** What an import or an export says at its end. */
export interface TransferReport {
  text: string;
  isFailure?: boolean;
}

/** Does what the person chose, once the dialog has closed. */
export type Finish = () => TransferReport | undefined;

export function mayReplace({ host }: ListLayout): boolean {
  return !host.isReadOnly && host.option('disable_array_delete') !== true;
}

export function mayImport(table: ListLayout): boolean {
  return !table.form.isDisabled && (table.mayAdd || (mayReplace(table) && table.drawnCount > 0));
}

/** Gives a function that tells whether the table still has the same rows, in the same row of the same record. */
export function watchTable({ host, session }: ListLayout): () => boolean {
  const identify = (): unknown[] => {
    const list = host.current();
    const rowsAround = list.lineage().filter(({ isRow }) => isRow);
    return [session.inputs?.record, list.value, ...rowsAround.map(({ value }) => value)];
  };
  const before = identify();
  return () => identify().every((part, index) => part === before[index]);
}
