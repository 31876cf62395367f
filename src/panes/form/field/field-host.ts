import { adoptStyles } from '../../../dom/adopt-styles.js';
import { firstInput, focusedIn, make, newId, withAttributes } from '../../../dom/elements.js';
import { dottedPath } from '../../../engine/engine-schema.js';
import type { FormOptions } from '../../../engine/options.js';
import { factsOf, isComputed, isHidden } from '../../../present/field-kinds.js';
import { headerOf } from '../../../present/header.js';
import { isBegunOrNeeded } from '../../../present/required.js';
import { dependenciesHold, dependenciesOf } from '../../../record/dependencies.js';
import type { RecordField } from '../../../record/field.js';
import { clear, set, type Operation } from '../../../record/operations.js';
import type { ResolvedSchema } from '../../../schema/resolved-schema.js';
import type { ExactValue } from '../../../source/exact-value.js';
import { own } from '../../../source/json.js';
import { toPointer, type Path, type Step } from '../../../source/path.js';
import { FieldTools } from './field-tools.js';
import type { ErrorTarget, FormContext } from './form-context.js';
import { errorsOfMissingGroup } from './missing-group.js';
import type { Widget, WidgetClass } from './widget.js';

/** A longer description would make a tower of its column. */
const LONGEST_HELP_IN_COLUMN = 240;

export interface FieldHostOptions {
  /** The element to draw in, such as a table's cell. By default a new `div`. */
  element?: HTMLElement;
  /** In a table or a plain list, a heading elsewhere names the field. This is then its name for screen readers. */
  bareName?: string | undefined;
  /** Drawn in a section, so the groups around it in the record may have no host around it. */
  isPlaced?: boolean;
  /** Set for a key that the schema does not name. With no `to`, the key is removed. */
  onKeyChange?: ((from: string, to: string | undefined) => void) | undefined;
}

function dependsOnOthers(schema: ResolvedSchema): boolean {
  return (
    Boolean(schema.get('watch') ?? schema.get('vars')) || schema.parts.some((part) => dependenciesOf(part).length > 0)
  );
}

function isReadOnlyByHint({ schema, parent }: RecordField): boolean {
  return schema.hints.readOnly ?? (parent !== undefined && isReadOnlyByHint(parent));
}

/** One field on the screen. It outlives its widget, which is swapped when the value or the schema asks for another. */
export class FieldHost implements ErrorTarget {
  readonly element: HTMLElement;
  readonly path: Path;
  /** Missing while the field is hidden. */
  widget: Widget | undefined;
  /** Set by a layout that takes some of the fields below this one out of their groups. */
  drawsElsewhere: ((member: FieldHost) => boolean) | undefined;
  readonly #tools: FieldTools = new FieldTools(this);
  #pointer: string | undefined;
  #signature: string | undefined;
  #shownMessage = '';
  /** Hidden by the schema, but drawn because it has an error to correct. */
  #isForced = false;
  /** Read-only by a hint, but editable because it has had an error to correct. */
  #isUnlocked = false;

  constructor(
    readonly form: FormContext,
    /** As of the last update. Its value is current; its ancestors' may not be. */
    public field: RecordField,
    readonly parent?: FieldHost,
    readonly options: FieldHostOptions = {},
  ) {
    this.path = field.path;
    this.element = withAttributes(options.element ?? make('div'), { part: 'field' });
    this.element.classList.add('field');
    if (options.bareName) this.element.classList.add('bare');
    form.errorTargets.set(this.element, this);
    form.scheduler.budget--;
    form.scheduler.drawn++;
    this.update(field);
  }

  get pointer(): string {
    this.#pointer ??= toPointer(this.path);
    return this.#pointer;
  }

  get title(): string {
    return headerOf(this.field, this.form.session);
  }

  /** What a screen reader calls it, and so the name to use in the labels of its buttons. */
  get name(): string {
    return this.options.bareName ?? this.title;
  }

  get isReadOnly(): boolean {
    return this.form.isReadOnly() || this.#isLockedBySchema() || this.#isLockedByHint();
  }

  /** An option of json-editor, from the schema or else from the element. */
  option(name: keyof FormOptions): unknown {
    return this.field.schema.options[name] ?? this.form.options[name];
  }

  /** The field as the record now stands, ancestors included. */
  current(): RecordField {
    return this.form.session.store.root.at(this.path);
  }

  /** Draws a member of this field. The widget that asks puts it in the page, updates it and destroys it. */
  createChild(field: RecordField, options?: FieldHostOptions): FieldHost {
    return new FieldHost(this.form, field, this, options);
  }

  edit(operation: Operation, isTyping = false): void {
    if (!this.isReadOnly) this.form.session.edit(this.path, operation, isTyping);
  }

  /** Stores a value, or with none empties the field. */
  store(exact: ExactValue | undefined, isTyping = false): void {
    this.edit(exact ? set(exact) : clear, isTyping);
  }

  /** Updates it from its parent's field, unless nothing about it can have changed. */
  updateFrom(parent: RecordField): void {
    const before = this.field;
    const step = before.step as Step;
    const isSameValue = own(parent.value, step) === before.value;
    const isSameSchema = parent.schema === before.parent?.schema && parent.schema.child(step) === before.schemaSet;
    // The stars of an optional group come when it is begun.
    const hasSameStars = isBegunOrNeeded(parent) === isBegunOrNeeded(before.parent as RecordField);
    const isUnchanged = isSameValue && isSameSchema && hasSameStars;
    if (!isUnchanged || this.form.redraw.isAffected(this.path)) this.update(parent.child(step));
  }

  /** Draws it again although the record is the same, as when a section is opened. */
  refresh(): void {
    this.form.scheduler.renewBudget();
    this.update(this.current());
  }

  update(field: RecordField): void {
    const { redraw, watchers } = this.form;
    this.field = field;
    if (dependsOnOthers(field.schema)) watchers.add(this);
    const isTyping = this.widget !== undefined && redraw.isTypingWithin(this.path);
    if (!isTyping) this.#chooseWidget();
    this.widget?.show(redraw.isReplaced(this.path));
    this.#tools.update(isTyping);
    this.showErrors();
  }

  showErrors(): void {
    const { widget } = this;
    if (!widget) return;
    const { session } = this.form;
    const ownErrors = session.errors.shown.at(this.pointer, widget.holdsMembers);
    const errors =
      this.options.isPlaced && !ownErrors.length ? errorsOfMissingGroup(this.current(), session) : ownErrors;
    if (errors.length && this.#isLockedByHint()) {
      this.#isUnlocked = true;
      return this.update(this.current());
    }
    const message = errors.length ? [...new Set(errors.map((error) => error.message))].join(' ') : '';
    if (message !== this.#shownMessage || widget.marksMembers) widget.showMessage(message, errors);
    const hasChanged = message !== this.#shownMessage;
    this.#shownMessage = message;
    // A read-only field gets a button only while it has an error.
    if (hasChanged && this.isReadOnly) this.#tools.updateButtons(false);
  }

  showNotes(): void {
    this.widget?.showNotes();
    this.#tools.showNotes();
  }

  /** The input at a path at or below this one, or the nearest thing on the way. */
  find(path: Path, reveal: boolean): HTMLElement {
    const hidesAnError = !this.widget && this.form.session.errors.shown.at(this.pointer, true).length > 0;
    if (reveal && hidesAnError) {
      this.#isForced = true;
      this.update(this.current());
    }
    const target = this.widget?.find(path, reveal);
    const isLocked = path.length === this.path.length && (this.isReadOnly || this.field.schema.failure);
    // A field that cannot be typed in is corrected by its button.
    const button = isLocked ? this.#tools.firstButton : undefined;
    return button ?? (target && !target.matches(':disabled') ? target : this.element);
  }

  destroy(): void {
    this.#destroyWidget();
    this.form.errorTargets.delete(this.element);
    this.form.watchers.delete(this);
    this.form.scheduler.drawn--;
    this.element.remove();
  }

  #destroyWidget(): void {
    this.#tools.destroyAddOns();
    this.widget?.destroy();
    this.widget = undefined;
  }

  #isLockedBySchema(): boolean {
    const { field, parent } = this;
    const fields = this.options.isPlaced ? field.lineage() : [field];
    return (
      fields.some((own) => own.schema.readOnly || isComputed(own)) ||
      (parent !== undefined && parent.#isLockedBySchema())
    );
  }

  #isLockedByHint(): boolean {
    // A script's `disable()` counts as a hint does.
    const isLocked = isReadOnlyByHint(this.field) || this.form.session.isLocked(this.path);
    return isLocked && !this.#isWithinUnlocked();
  }

  #isWithinUnlocked(): boolean {
    return this.#isUnlocked || (this.parent !== undefined && this.parent.#isWithinUnlocked());
  }

  #isDrawnElsewhere(): boolean {
    for (let ancestor = this.parent; ancestor; ancestor = ancestor.parent) {
      if (ancestor.drawsElsewhere?.(this)) return true;
    }
    return false;
  }

  #widgetClass(): WidgetClass | undefined {
    const { field, form } = this;
    const isShown = this.#isForced || (!isHidden(field.schema) && dependenciesHold(field) && !this.#isDrawnElsewhere());
    if (!isShown) return undefined;
    const isReplaced = form.redraw.isReplaced(this.path);
    const wasMultiline = this.widget?.schema.format === 'textarea' && !isReplaced;
    const isInUse = this.widget !== undefined && (!isReplaced || focusedIn(this.element) !== undefined);
    const setting = { isCompact: Boolean(this.options.bareName), isInUse };
    return form.chooseWidget(factsOf(field, form.session, wasMultiline, setting), () => {
      const isStillDrawn = form.errorTargets.has(this.element);
      if (isStillDrawn) this.refresh();
    });
  }

  #chooseWidget(): void {
    const Class = this.#widgetClass();
    const signature = Class && `${Class.signature(this)} ${this.isReadOnly}`;
    this.element.classList.toggle('absent', !Class);
    if (Class === this.widget?.constructor && signature === this.#signature) return;

    const focused = this.widget && focusedIn(this.element);
    this.#destroyWidget();
    this.element.replaceChildren();
    this.#signature = signature;
    this.#shownMessage = '';
    if (!Class) return;
    const widget = this.#build(Class);
    if (!focused) return;
    // The focus needs an input to return to.
    widget.show(true);
    this.#tools.update(false);
    const target = focused.isConnected ? focused : firstInput(this.element);
    target?.focus({ preventScroll: true });
  }

  #build(Class: WidgetClass): Widget {
    const { engine, styleRoot } = this.form;
    for (const styles of Class.styles) adoptStyles(styleRoot, styles);
    const widget = engine.createEditor(Class, {
      jsoneditor: engine,
      schema: Class.stockSchema(this),
      container: this.element,
      path: dottedPath(this.path),
      formname: newId(),
      parent: this.parent?.widget,
      host: this,
    }) as Widget;
    this.widget = widget;
    const isCramped = widget.size === 'cell' && (this.field.schema.description?.length ?? 0) > LONGEST_HELP_IN_COLUMN;
    this.element.dataset.layout = isCramped ? 'line' : widget.size;
    widget.preBuild();
    widget.build();
    widget.postBuild();
    return widget;
  }
}
