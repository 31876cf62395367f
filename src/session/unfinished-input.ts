import type { Translate } from '../locales/translate.js';
import { isDateOrTime, isHidden } from '../present/field-kinds.js';
import { applies } from '../record/dependencies.js';
import type { RecordField } from '../record/field.js';
import { PathMap } from '../record/path-map.js';
import type { Change } from '../record/store.js';
import type { Json } from '../source/json.js';
import { samePath, startsWith, type Path } from '../source/path.js';
import type { ValidationError } from '../validate/error.js';

/** The kinds, with their messages. One path can have several. */
const MESSAGES = {
  /** Half a date or a time. */
  date: 'unfinishedDate',
  /** The name of a key to add to the group. */
  newKey: 'unfinishedKey',
  /** The key's new name. */
  rename: 'unfinishedKey',
  /** Rows pasted into the list, while the code that reads them loads. */
  paste: 'stillChecking',
} as const;

/** A `file` is being read or uploaded. Its message loads with the code for files, and so comes as its `text`. */
export type UnfinishedKind = keyof typeof MESSAGES | 'file';

/** It stays the same object when its row moves, so an input can tell its own from another row's. */
export interface Unfinished {
  /** What was typed. A native picker does not say. */
  readonly text: string;
  /** What the record held at the path when the typing began. */
  readonly stored: Json | undefined;
}

/** Whether a field has an input that a person can use, as far as its own level of the record decides. */
function isEditable(field: RecordField): boolean {
  const { parent, schema, step, value } = field;
  if (isHidden(schema) || schema.readOnly || !applies(field)) return false;
  if (!parent) return true;
  if (!field.isRow) return parent.schema.type === 'object';
  return parent.schema.type === 'array' && (value !== undefined || (step as number) < parent.schema.tupleLength);
}

/** @deferred */
function canBeFinished(kind: UnfinishedKind, { stored }: Unfinished, field: RecordField): boolean {
  if (!field.lineage().every(isEditable)) return false;
  if (kind === 'date') return isDateOrTime(field.schema) && field.value === stored;
  if (kind === 'file') return field.schema.type === 'array' || field.value === stored;
  if (kind === 'paste') return true;
  if (kind === 'newKey') return field.schema.type === 'object' && field.schema.takesFreeKeys;
  return !field.isDeclared && field.parent?.schema.takesFreeKeys === true;
}

/** What a person has begun to enter, and the record cannot hold yet. The record keeps its value meanwhile. */
export class UnfinishedInput {
  /** Where the person's last action was, if it left something unfinished. Undo takes that back first. */
  latest: Path | undefined;
  readonly #byKind = new Map<UnfinishedKind, PathMap<Unfinished>>();

  get isEmpty(): boolean {
    return [...this.#byKind.values()].every((entries) => entries.size === 0);
  }

  at(kind: UnfinishedKind, path: Path): Unfinished | undefined {
    return this.#byKind.get(kind)?.get(path);
  }

  all(kind: UnfinishedKind): PathMap<Unfinished> | undefined {
    return this.#byKind.get(kind);
  }

  errors(translate: Translate): ValidationError[] {
    return [...this.#byKind].flatMap(([kind, entries]) =>
      entries.entries().map(([path, { text }]): ValidationError => {
        const wording = kind === 'file' ? { message: text, keyword: kind } : { message: translate(MESSAGES[kind]) };
        return { type: 'error', path: [...path], ...wording };
      }),
    );
  }

  set(kind: UnfinishedKind, path: Path, entry: Unfinished | undefined): void {
    const entries = this.#byKind.get(kind) ?? new PathMap<Unfinished>();
    this.#byKind.set(kind, entry ? entries.with(path, entry) : entries.without(path));
    this.latest = kind === 'paste' ? undefined : entry && path;
  }

  clear(): void {
    this.#byKind.clear();
    this.latest = undefined;
  }

  /** Ends what the person's last action left unfinished, and gives its path. */
  undo(): Path | undefined {
    const { latest } = this;
    this.latest = undefined;
    if (latest) this.#keep((path) => !samePath(path, latest));
    return latest;
  }

  /** Follows rows and keys that move, and ends what the edit has deleted or cleared. */
  afterEdit({ path: edited, shift }: Change, root: RecordField): void {
    this.latest = undefined;
    if (shift) {
      for (const [kind, entries] of this.#byKind) {
        // A paste is ended at the path where it began.
        if (kind !== 'paste') this.#byKind.set(kind, entries.shifted(shift));
      }
    } else {
      const isInClearedGroup = (path: Path): boolean =>
        path.length > edited.length && startsWith(path, edited) && root.at(edited).value === undefined;
      this.#keep((path) => !isInClearedGroup(path));
    }
  }

  /** Ends what has no input any more, as it would block the submit for good. */
  dropUnreachable(root: RecordField): void {
    this.#keep((path, kind, entry) => canBeFinished(kind, entry, root.at(path)));
  }

  #keep(isKept: (path: Path, kind: UnfinishedKind, entry: Unfinished) => boolean): void {
    for (const [kind, entries] of this.#byKind) {
      const kept = entries.entries().filter(([path, entry]) => isKept(path, kind, entry));
      this.#byKind.set(kind, new PathMap(kept));
    }
  }
}
