/** What the columns of a list's rows mean to a form. */

import type { Translate } from '../../locales/translate.js';
import { fieldTitle } from '../../present/labels.js';
import { withValues } from '../../record/edit.js';
import { RecordField } from '../../record/field.js';
import { withoutPasswords } from '../../record/passwords.js';
import { exactAt, type ExactValue } from '../../source/exact-value.js';
import { isContainer } from '../../source/json.js';
import type { Path } from '../../source/path.js';

export interface ImportedRows {
  records: readonly ExactValue[];
  /** The fields of a row that the file has a column for. */
  paths: readonly Path[];
}

export function rowsOf(list: RecordField): RecordField[] {
  return Array.isArray(list.value) ? list.value.map((_, index) => list.child(index)) : [];
}

/** A field of a row that holds nothing, so that what it says depends on no row. */
export function emptyField(list: RecordField, path: Path): RecordField {
  return RecordField.root(list.schema.child(0), path.length ? { value: {} } : undefined).at(path);
}

export function titleAt(list: RecordField, path: Path, translate: Translate): string {
  const [, ...trail] = emptyField(list, path).lineage();
  return (trail.length ? trail : [list]).map((field) => fieldTitle(field, translate)).join(' › ');
}

/** Whether any branch makes this field, or a group around it, a password. */
export function isSecret(list: RecordField, path: Path): boolean {
  const sample = 'sample';
  const row = withValues({ value: {} }, [[path, { value: sample }]]);
  return exactIn(withoutPasswords(RecordField.root(list.schema.child(0), row)), path)?.value !== sample;
}

/** The value at a path in a row, with its digits. */
export function exactIn(row: ExactValue | undefined, path: Path): ExactValue | undefined {
  let exact = row;
  for (const step of path) exact = exact && isContainer(exact.value) ? exactAt(exact.value, step) : undefined;
  return exact;
}
