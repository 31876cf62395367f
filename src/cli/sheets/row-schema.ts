import { english } from '../../locales/translate.js';
import { fieldTitle } from '../../present/labels.js';
import { RecordField } from '../../record/field.js';
import { columnsOf } from '../../sheets/records/columns.js';
import type { RecordColumn, UnheldField } from '../../sheets/records/types.js';
import { listFrom, type ExactValue } from '../../source/exact-value.js';
import type { Path } from '../../source/path.js';
import type { ValidationError } from '../../validate/error.js';
import type { Validator } from '../../validate/validator.js';
import { UsageError } from '../command.js';

export interface RecordError {
  /** The position of the record, from 0. Missing for an error of the whole list. */
  index: number | undefined;
  /** The path within the record. */
  path: Path;
  /** The titles that lead from the record to the field. Empty for the record itself. */
  field: string;
  error: ValidationError;
}

function recordError(error: ValidationError, index: number, record: RecordField, path: Path): RecordError {
  const fields = record.at(path).lineage().slice(record.lineage().length);
  return { index, path, field: fields.map((field) => fieldTitle(field, english)).join(' › '), error };
}

/** The schema of one record, or of a list of them, as that of a sheet's rows. */
export class RowSchema {
  readonly isList: boolean;
  readonly title: string | undefined;
  readonly columns: readonly RecordColumn[];
  readonly unheld: readonly UnheldField[];

  constructor(private readonly validator: Validator) {
    const root = RecordField.root(validator.schema.tree.root, undefined);
    this.isList = root.schema.type === 'array';
    this.title = root.schema.title;
    const row = this.isList ? root.child(0) : root;
    const { columns, unheld } = columnsOf(row.schemaSet);
    this.columns = columns;
    this.unheld = unheld;
  }

  /** Throws if no field of the schema can be a column. */
  checkHasColumns(): void {
    if (this.columns.length) return;
    throw new UsageError(
      ['The schema has no field that can be a column.', ...this.unheld.map(unheldMessage)].join('\n'),
    );
  }

  validate(records: readonly ExactValue[], onProgress: (share: number) => void): RecordError[] {
    if (this.isList) return this.#validateList(records);
    return records.flatMap((record, index) => {
      onProgress(index / records.length);
      const root = this.validator.rootOf(record);
      return this.validator.validate(root).map((error) => recordError(error, index, root, error.path));
    });
  }

  #validateList(records: readonly ExactValue[]): RecordError[] {
    const root = this.validator.rootOf({ value: listFrom(records) });
    return this.validator.validate(root).map((error) => {
      const [index, ...path] = error.path;
      const isInRecord = typeof index === 'number' && index < records.length;
      if (!isInRecord) return { index: undefined, path: [], field: '', error };
      return recordError(error, index, root.child(index), path);
    });
  }
}

const WHY_UNHELD: Record<UnheldField['reason'], string> = {
  nestedList: 'it is a list of groups or of lists',
  freeKeys: 'its keys are not named by the schema',
  recursion: 'it contains itself',
  tooManyColumns: 'it would take too many columns',
};

export function unheldMessage({ title, key, reason }: UnheldField): string {
  const name = key ? `"${title}" (${key})` : 'the record';
  return `A sheet cannot hold ${name}: ${WHY_UNHELD[reason]}.`;
}
