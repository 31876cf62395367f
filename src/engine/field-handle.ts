/* eslint-disable @typescript-eslint/no-explicit-any -- only the page knows its record's type */
import { isNumeric } from '../present/field-kinds.js';
import type { RecordField } from '../record/field.js';
import { readNumber } from '../record/numbers.js';
import { clear, set, type Operation } from '../record/operations.js';
import type { EditingSession } from '../session/session.js';
import { copyJson } from '../source/copy.js';
import { adoptDigits } from '../source/exact-value.js';
import { equal, isContainer } from '../source/json.js';
import type { Path, Step } from '../source/path.js';
import { dottedPath, engineSchemaOf } from './engine-schema.js';
import type { EngineSchema } from './engine-types.js';

/** What the handles of one element share. */
export interface HandleContext<Editor> {
  readonly editor: Editor;
  readonly session: EditingSession;
  /** Makes the edit of a `setValue`. */
  apply(field: RecordField, operation: Operation): void;
  lock(path: Path, isLocked: boolean): void;
}

/**
 * The field at the steps of a dotted path, if the record or the schema has it. A key may itself hold dots.
 * @deferred
 */
export function knownField(parent: RecordField, steps: string[]): RecordField | undefined {
  if (!steps.length) return parent;
  for (let count = 1; count <= steps.length; count++) {
    const field = parent.at([steps.slice(0, count).join('.')]);
    const isKnown = field.value !== undefined || field.isDeclared || (field.step as number) < parent.schema.tupleLength;
    const found = isKnown && knownField(field, steps.slice(count));
    if (found) return found;
  }
  return undefined;
}

/** What setting a value comes to. Nothing, if the field has that value. */
function operationFor(field: RecordField, value: unknown): Operation | undefined {
  if (value === undefined || value === '')
    return field.value === undefined || field.value === value ? undefined : clear;
  const number = typeof value === 'string' && isNumeric(field) ? readNumber(value, 'en') : undefined;
  const exact = number ?? copyJson(value);
  adoptDigits(exact.value, field.value);
  return equal(exact.value, field.value) ? undefined : set(exact);
}

/** What `getEditor` gives. It stands for a path of the record, whether or not that is drawn. @deferred */
export class FieldHandle<Editor extends { isEnabled(): boolean }> {
  readonly #context: HandleContext<Editor>;
  readonly #steps: Path;
  readonly jsoneditor: Editor;
  readonly path: string;
  readonly key: string;

  /** @internal */
  constructor(context: HandleContext<Editor>, steps: Path) {
    this.#context = context;
    this.jsoneditor = context.editor;
    this.#steps = steps;
    this.path = dottedPath(steps);
    this.key = String(steps.at(-1) ?? 'root');
  }

  get schema(): EngineSchema {
    return copyJson(engineSchemaOf(this.#field.schema)).value as EngineSchema;
  }

  get parent(): FieldHandle<Editor> | undefined {
    return this.#steps.length ? this.#handleAt(this.#steps.slice(0, -1)) : undefined;
  }

  /** The members of a group, by key. */
  get editors(): Record<string, FieldHandle<Editor>> {
    const { schema, extraKeys } = this.#field;
    return Object.fromEntries([...schema.keys, ...extraKeys].map((key) => [key, this.#child(key)]));
  }

  /** The rows of a list. */
  get rows(): FieldHandle<Editor>[] {
    const { value } = this.#field;
    return Array.isArray(value) ? value.map((_, index) => this.#child(index)) : [];
  }

  get value(): any {
    return this.getValue();
  }

  /** A copy of the value, or `undefined` if it is absent. */
  getValue(): any {
    const { value } = this.#field;
    return isContainer(value) ? copyJson(value).value : value;
  }

  /** `undefined` and `""` empty the field. */
  setValue(value: unknown): void {
    const field = this.#field;
    const operation = operationFor(field, value);
    if (operation) this.#context.apply(field, operation);
  }

  isEnabled(): boolean {
    return this.jsoneditor.isEnabled() && !this.#context.session.isLocked(this.#steps);
  }

  enable(): void {
    this.#context.lock(this.#steps, false);
  }

  /** Makes it read-only in the form. Its value is still posted. */
  disable(): void {
    this.#context.lock(this.#steps, true);
  }

  get #field(): RecordField {
    return this.#context.session.store.root.at(this.#steps);
  }

  #child(step: Step): FieldHandle<Editor> {
    return this.#handleAt([...this.#steps, step]);
  }

  #handleAt(steps: Path): FieldHandle<Editor> {
    return new FieldHandle(this.#context, steps);
  }
}
