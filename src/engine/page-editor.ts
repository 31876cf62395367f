/* eslint-disable @typescript-eslint/no-explicit-any -- only the page knows its record's type */
import type { RecordField } from '../record/field.js';
import type { Operation } from '../record/operations.js';
import type { SessionChange } from '../session/notifier.js';
import type { EditingSession } from '../session/session.js';
import { copyJson } from '../source/copy.js';
import { hasDeferredCode } from '../source/deferred.js';
import { equal } from '../source/json.js';
import type { ValidationError } from '../validate/error.js';
import { Callbacks, type Callback } from './callbacks.js';
import { dottedPath } from './engine-schema.js';
import type { EngineError } from './engine-types.js';
import { FieldHandle, knownField, type HandleContext } from './field-handle.js';
import type { FormOptions } from './options.js';

/** What it needs of the element. */
interface EditorHost extends EventTarget {
  value: any;
  readOnly: boolean;
  readonly options: FormOptions;
  readonly errors: ValidationError[];
  readonly ready: Promise<void>;
}

/** What a page's code knows as its instance of json-editor. It works on the record, and so in every mode. */
export class PageEditor {
  readonly #host: EditorHost;
  readonly #session: EditingSession;
  readonly #context: HandleContext<PageEditor>;
  readonly #listeners = new Callbacks();
  readonly #watchers = new Callbacks();
  /** The record as the callbacks last heard of it. */
  #told: RecordField | undefined;
  /** The change that the watchers are being told of. */
  #cause: SessionChange | undefined;
  /** Stands for the schema that `ready` was last fired for. */
  #readyFor: unknown;
  #changeEvent: 'due' | 'firing' | undefined;

  /** @internal */
  constructor(host: EditorHost, session: EditingSession) {
    this.#host = host;
    this.#session = session;
    this.#context = {
      editor: this,
      session,
      apply: (field, operation) => this.#apply(field, operation),
      lock: (path, isLocked) => session.setLocked(path, isLocked, this.#isCalling),
    };
    session.subscribe((change) => this.#onChange(change));
    host.addEventListener('schema-form-ready', () => this.#onReady());
  }

  /** Whether the form has been drawn. */
  get ready(): boolean {
    return this.#readyFor !== undefined;
  }

  get promise(): Promise<void> {
    return this.#host.ready;
  }

  get root(): FieldHandle<PageEditor> | undefined {
    return this.getEditor('root');
  }

  getValue(): any {
    return this.#host.value;
  }

  /** Opens a record, as the element's `value` does. In a callback that answers an edit, it is a part of that edit. */
  setValue(value: unknown): this {
    if (this.#isCalling && this.#session.isEdited) this.root?.setValue(value);
    else this.#host.value = value;
    return this;
  }

  /** The field at a path such as `root.rows.0.name`, or `undefined` if neither the schema nor the record has it. */
  getEditor(path: string): FieldHandle<PageEditor> | undefined {
    const isOpen = this.#session.inputs && hasDeferredCode();
    const field = isOpen ? this.#fieldAt(path, this.#session.store.root) : undefined;
    return field && new FieldHandle(this.#context, field.path);
  }

  /** Calls back when the value at or below a path has changed. Typing counts once it is finished. */
  watch(path: string, callback: () => void): this {
    this.#watchers.add(path, callback);
    return this;
  }

  unwatch(path: string, callback?: () => void): this {
    this.#watchers.remove(path, callback);
    return this;
  }

  /** Listens for `ready`, `change`, `addRow`, `copyRow`, `moveRow`, `deleteRow` or `deleteAllRows`. */
  on(event: string, callback: Callback): this {
    this.#listeners.add(event, callback);
    // An element in the markup may be ready before the page's script runs.
    if (event === 'ready' && this.ready) queueMicrotask(() => this.#listeners.call(event, this, undefined, [callback]));
    return this;
  }

  off(event?: string, callback?: Callback): this {
    this.#listeners.remove(event, callback);
    return this;
  }

  /** The errors of the record or of another value, at once, in json-editor's form. */
  validate(value?: unknown): EngineError[] {
    const isOther = value !== undefined && this.#session.inputs;
    const errors = isOther ? this.#session.errors.schemaErrorsOf(value) : this.#host.errors;
    return errors.map(({ path, keyword, message }) => ({ path: dottedPath(path), property: keyword, message }));
  }

  isEnabled(): boolean {
    return !this.#host.readOnly;
  }

  enable(): void {
    this.#host.readOnly = false;
  }

  /** Sets the element's `readonly`, so the record is still posted. */
  disable(): void {
    this.#host.readOnly = true;
  }

  /** Removes all callbacks. The element stays. */
  destroy(): void {
    this.#listeners.remove();
    this.#watchers.remove();
  }

  #apply(field: RecordField, operation: Operation): void {
    // A watcher that empties the city when the country changes must not do so in a record that brings both.
    const isSettled = this.#cause?.isFromHistory ?? (this.#cause?.opened && field.value !== undefined);
    if (!isSettled) this.#session.editByScript(field.path, operation, this.#isCalling);
  }

  get #isCalling(): boolean {
    return this.#listeners.isCalling || this.#watchers.isCalling;
  }

  #fieldAt(path: string, root: RecordField): RecordField | undefined {
    const [name, ...steps] = String(path).split('.');
    const isFromRoot = name === 'root' || name === this.#host.options?.form_name_root;
    return isFromRoot ? knownField(root, steps) : undefined;
  }

  /** Another mode or language is no new start: a callback that loads the record would take the edits away. */
  #onReady(): void {
    const schema = this.#session.inputs?.schema.evaluator;
    if (schema === this.#readyFor) return;
    this.#readyFor = schema;
    this.#listeners.call('ready', this);
    this.#fireChange();
  }

  #onChange(change: SessionChange): void {
    const session = this.#session;
    const { path = [], rowEvents = [] } = change;
    for (const event of rowEvents) {
      const row =
        'index' in event ? new FieldHandle(this.#context, [...path, event.index]) : copyJson(event.value).value;
      this.#listeners.call(event.name, this, row);
    }
    if (!session.inputs || session.isTyping) return;
    const before = this.#told;
    const after = session.store.root;
    // The callbacks hear of the edits before `ready` all at once, when they can use `getEditor`.
    if (before && !hasDeferredCode()) return;
    this.#told = after;
    if (!before || equal(before.value, after.value)) return;

    const outerCause = this.#cause;
    this.#cause ??= change;
    for (const watched of [...this.#watchers.byName.keys()]) {
      const isSame = equal(this.#fieldAt(watched, before)?.value, this.#fieldAt(watched, after)?.value);
      if (!isSame) this.#watchers.call(watched, this);
    }
    this.#cause = outerCause;
    this.#fireChange();
  }

  /** Once for all that a script changes in one go. What a `change` callback sets, the others hear of at once. */
  #fireChange(): void {
    if (this.#changeEvent === 'firing') return this.#listeners.call('change', this);
    if (this.#changeEvent) return;
    this.#changeEvent = 'due';
    queueMicrotask(() => {
      this.#changeEvent = 'firing';
      this.#listeners.call('change', this);
      this.#changeEvent = undefined;
    });
  }
}
