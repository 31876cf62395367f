import { firstInput, focusedIn, make, newId, withAttributes } from '../../../dom/elements.js';
import { dottedPath } from '../../../engine/engine-schema.js';
import type { Engine } from '../../../engine/engine.js';
import type { Session } from '../../../engine/options.js';
import { headerOf } from '../../../present/header.js';
import { templateOf } from '../../../record/computed.js';
import { dependenciesHold, dependenciesOf } from '../../../record/dependencies.js';
import type { RecordField } from '../../../record/field.js';
import { clear, set, type Operation } from '../../../record/operations.js';
import type { ExactValue } from '../../../source/exact-value.js';
import { own } from '../../../source/json.js';
import { startsWith, toPointer, type Path, type Step } from '../../../source/path.js';
import { editorFor } from '../widget-table.js';
import { FieldTools } from './field-tools.js';
import type { FieldEditor } from './widget.js';

/** Something drawn that shows the errors at its path. */
export interface Marked {
  readonly path: Path;
  showErrors(): void;
}

export interface FieldHostOptions {
  /** The editor that it is drawn in. */
  parent?: FieldEditor;
  element?: HTMLElement;
  /** In a table or a plain list, a heading elsewhere names it. This is then its name for screen readers. */
  bareName?: string;
  /** Set for a key that the schema does not name. */
  onKeyChange?: (from: string, to: string | undefined) => void;
}

/** One path on the screen. It outlives its editor, which is swapped when the value or the schema asks for another. */
export class FieldHost implements Marked {
  readonly element: HTMLElement;
  readonly path: Path;
  readonly session: Session;
  editor: FieldEditor | undefined;
  readonly #tools = new FieldTools(this);
  #pointer: string | undefined;
  #signature = '';
  #shownErrors = '';
  /** Hidden by the schema, but asked for. */
  #isForced = false;

  constructor(
    readonly engine: Engine,
    /** As of the last update. Its value is current; its ancestors' may not be. */
    public field: RecordField,
    readonly setting: FieldHostOptions = {},
  ) {
    this.path = field.path;
    this.session = engine.session;
    this.element = withAttributes(setting.element ?? make('div'), { part: 'field' });
    this.element.classList.add('field');
    if (setting.bareName) this.element.classList.add('bare');
    engine.marked.set(this.element, this);
    engine.scheduler.budget--;
    engine.scheduler.drawn++;
    this.update(field);
  }

  get pointer(): string {
    return (this.#pointer ??= toPointer(this.path));
  }

  get title(): string {
    return headerOf(this.field, this.session);
  }

  get isReadOnly(): boolean {
    return (
      this.session.readOnly ||
      this.field.schema.readOnly ||
      templateOf(this.field.schema) !== undefined ||
      (this.setting.parent?.host.isReadOnly ?? false)
    );
  }

  /** An option of json-editor, from the schema or else from the element. */
  option(name: string): unknown {
    return this.field.schema.options[name] ?? this.session.options[name];
  }

  current(): RecordField {
    return this.session.store.root.at(this.path);
  }

  edit(operation: Operation): void {
    if (!this.isReadOnly) this.session.edit(this.path, operation);
  }

  /** Stores a value, or with none empties the field. */
  store(exact: ExactValue | undefined, isTyping = false): void {
    if (this.isReadOnly) return;
    this.session.edit(this.path, exact ? set(exact) : clear, isTyping);
  }

  /** Updates it from its parent's place, unless nothing about it can have changed. */
  updateFrom(parent: RecordField): void {
    const step = this.field.step as Step;
    const { value, schemaSet, parent: formerParent } = this.field;
    const isSame =
      own(parent.value, step) === value &&
      parent.schema === formerParent?.schema &&
      parent.schema.child(step) === schemaSet;
    if (!isSame || this.engine.isAffected(this.path)) this.update(parent.child(step));
  }

  update(field: RecordField): void {
    const { engine } = this;
    const { schema } = field;
    this.field = field;
    if (schema.get('watch') ?? schema.get('vars') ?? schema.parts.some((part) => dependenciesOf(part).length))
      engine.watchers.add(this);
    const isHeld = this.editor !== undefined && engine.typingAt !== undefined && startsWith(engine.typingAt, this.path);
    if (!isHeld) this.#chooseEditor();
    this.editor?.show(engine.isReplaced(this.path));
    this.#tools.update(isHeld);
    this.showErrors();
  }

  showErrors(): void {
    const { editor } = this;
    const errors = editor ? this.session.errorsAt(this.pointer, editor.holdsMembers) : [];
    const text = errors.length ? [...new Set(errors.map((error) => error.message))].join(' ') : '';
    if (text !== this.#shownErrors || editor?.marksMembers) editor?.showMessage(text, errors);
    this.#shownErrors = text;
  }

  /** The input at a path at or below this one, or the nearest thing on the way. */
  find(path: Path, reveal: boolean): HTMLElement {
    if (reveal && !this.editor && this.session.errorsAt(this.pointer, true).length) {
      this.#isForced = true;
      this.update(this.current());
    }
    const target = this.editor?.find(path, reveal);
    return target && !target.matches(':disabled') ? target : this.element;
  }

  destroy(): void {
    this.editor?.destroy();
    this.editor = undefined;
    this.engine.marked.delete(this.element);
    this.engine.watchers.delete(this);
    this.engine.scheduler.drawn--;
    this.element.remove();
  }

  #isHidden(): boolean {
    const { schema } = this.field;
    return (
      !this.#isForced && (schema.options.hidden === true || schema.format === 'hidden' || !dependenciesHold(this.field))
    );
  }

  #chooseEditor(): void {
    const choice = this.#isHidden() ? undefined : editorFor(this);
    const signature = choice ? `${choice.signature} ${this.isReadOnly}` : '';
    this.element.classList.toggle('absent', !choice);
    if (signature === this.#signature) return;

    const focused = this.editor && focusedIn(this.element);
    this.editor?.destroy();
    this.element.replaceChildren();
    this.#signature = signature;
    this.#shownErrors = '';
    this.editor = undefined;
    if (!choice) return;

    const options = {
      jsoneditor: this.engine,
      schema: choice.schema,
      container: this.element,
      path: dottedPath(this.path),
      formname: newId(),
      parent: this.setting.parent,
      host: this,
    };
    const editor = (this.editor = this.engine.createEditor(choice.editorClass, options) as FieldEditor);
    this.element.dataset.layout = editor.layout;
    editor.preBuild();
    editor.build();
    editor.postBuild();
    if (!focused) return;
    editor.show(true);
    this.#tools.update(false);
    (focused.isConnected ? focused : firstInput(this.element))?.focus({ preventScroll: true });
  }
}
