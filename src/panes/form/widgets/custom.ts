import { firstInput, focusedIn, make, withAttributes } from '../../../dom/elements.js';
import { dottedPath, engineSchemaOf } from '../../../engine/engine-schema.js';
import type { EditorBase, EngineSchema } from '../../../engine/engine-types.js';
import { BuiltIn, type EditorRequest } from '../../../engine/engine.js';
import { JSONEditor } from '../../../engine/json-editor.js';
import { safeEditorClass } from '../../../engine/safe-editor.js';
import { blankOf } from '../../../record/defaults.js';
import { withValues } from '../../../record/edit.js';
import { copyJson } from '../../../source/copy.js';
import { exactAt, type ExactValue } from '../../../source/exact-value.js';
import { equal, isContainer, isObject, own, type Json } from '../../../source/json.js';
import type { Path, Step } from '../../../source/path.js';
import type { ValidationError } from '../../../validate/error.js';
import type { FieldHost } from '../field/field-host.js';
import { idsOf, widgetFrom, type WidgetSize } from '../field/widget.js';
import { childRequest } from './child-editor.js';
import { ChildFields } from './child-fields.js';
import { customStyles } from './custom.styles.js';

const TYPED_INPUTS = 'textarea, input:not([type="checkbox"], [type="radio"], [type="button"])';

const isBlank = (value: Json | undefined): boolean =>
  value === undefined || value === '' || (isContainer(value) && !Object.keys(value).length);

/** The stored value with only what the editor changed, so that keys it does not know survive. */
function withChanges(
  stored: ExactValue | undefined,
  before: Json | undefined,
  after: Json | undefined,
): ExactValue | undefined {
  if (after === undefined) return undefined;
  // What the editor made up for an absent value becomes real once a person works in it.
  if (!isObject(before) || !isObject(after) || !isObject(stored?.value)) return { value: after };
  const changedKeys = Object.keys({ ...before, ...after }).filter((key) => !equal(own(before, key), own(after, key)));
  return withValues(
    stored,
    changedKeys.map((key) => [[key], exactAt(after, key)]),
  );
}

/** Holds an editor that a page wrote for json-editor, and passes values between it and the record. */
export default class CustomWidget extends widgetFrom(JSONEditor.AbstractEditor) {
  static override readonly styles = [customStyles];

  static override stockSchema(): EngineSchema {
    return {};
  }

  static override signature({ field }: FieldHost): string {
    return `${field.schema.type} ${idsOf(field.schema.parts)}`;
  }

  /** Our own widgets, and the custom editor of a whole field, are built as they are asked for. */
  static #adaptChild(asked: EditorRequest): EditorRequest {
    const { host, parent } = asked.options;
    if (host || parent instanceof CustomWidget) return asked;
    let owner = parent as EditorBase | undefined;
    while (owner && !(owner instanceof CustomWidget)) owner = owner.parent as EditorBase | undefined;
    if (owner) return childRequest(owner.#children, asked);
    if (asked.Class === BuiltIn) throw new Error('createEditor needs the custom editor as its option "parent".');
    return asked;
  }

  readonly #children = new ChildFields(this.host, () => this.#isQuiet);
  #editor!: EditorBase;
  /** What the editor last gave. It may differ from the record, which only a person's change may touch. */
  #known: Json | undefined;
  #shown: Json | undefined;
  #isQuiet = false;

  override get size(): WidgetSize {
    return 'line';
  }

  override get holdsMembers(): boolean {
    return true;
  }

  /** Which errors are its own depends on which children it draws. */
  override get marksMembers(): boolean {
    return this.#children.isInUse;
  }

  override build(): void {
    const { engine } = this.form;
    engine.adaptChild = CustomWidget.#adaptChild;
    const schema = copyJson(engineSchemaOf(this.field.schema)).value as Record<string, Json>;
    const container = make('div');
    this.input = withAttributes(make('fieldset', 'custom', container), {
      role: 'none',
      disabled: this.host.isReadOnly && '',
    });
    this.container.append(this.input);
    this.#editor = engine.createEditor(safeEditorClass(engine.getEditorClass(schema)), {
      jsoneditor: engine,
      schema,
      container,
      path: this.path,
      parent: this,
    });
    Object.assign(this.#editor, {
      key: `${this.field.step ?? 'root'}`,
      getDefault: () => this.#given(),
      isRequired: () => this.isRequired(),
      drawChild: (...steps: Step[]) => this.#children.draw(steps).element,
      translateProperty: (text: string, variables?: unknown) => this.#translateText(text, variables),
    });
    this.#editor.theme.closest = (_: Element, selector: string) => this.#ancestorNamed(selector);
    this.#quietly(() => {
      this.#editor.preBuild();
      this.#editor.build();
      this.#editor.postBuild();
    });
  }

  override postBuild(): void {
    // The custom editor has registered itself under this path.
  }

  override destroy(): void {
    this.#isQuiet = true;
    this.#editor.destroy();
    this.#children.destroy();
    super.destroy();
  }

  override show(isReplaced: boolean): void {
    const isOutdated = isReplaced || this.field.value !== this.#shown;
    // As in json-editor, it hears of typing in a child when that is finished. It might move the input meanwhile.
    const { typingAt } = this.form.redraw;
    const isTypingInChild = typingAt !== undefined && this.#children.holding(typingAt) !== undefined;
    if (isOutdated && !this.#isQuiet && !isTypingInChild) this.#showValue();
    this.#children.update();
    if (this.#isQuiet) return;
    const isOff = this.host.isReadOnly || this.form.isDisabled;
    if (isOff && !this.#editor.disabled) this.#editor.disable();
    if (!isOff && this.#editor.disabled) this.#editor.enable();
  }

  override showMessage(_: string, all: readonly ValidationError[] = []): void {
    // A child field shows its own errors, and its input is not the place for others.
    const errors = all.filter(({ path }) => !this.#children.holding(path));
    const text = [...new Set(errors.map(({ message }) => message))].join(' ');
    const input = (this.#children.isInUse ? undefined : firstInput(this.input)) ?? this.input;
    this.theme.removeInputError(input);
    this.#editor.is_dirty = true;
    this.#editor.showValidationErrors(
      errors.map(({ path, keyword, message }) => ({ path: dottedPath(path), property: keyword, message })),
    );
    const isShown = errors.every(({ message }) => this.input.textContent.includes(message));
    if (!isShown) this.theme.addInputError(input, text, this.input);
  }

  override find(path: Path, reveal: boolean): HTMLElement | undefined {
    const child = this.#children.holding(path);
    if (child) return child.find(path, reveal);
    const key = path[this.host.path.length];
    return (
      [...this.input.querySelectorAll<HTMLElement>('[name]')].find((input) => input.getAttribute('name') === key) ??
      firstInput(this.input)
    );
  }

  /** The custom editor calls this through `onChange(true)`. */
  override onChildEditorChange(): void {
    const before = this.#known;
    if (this.#isQuiet || equal(before, this.#read())) return;
    const after = this.#read();
    const exact = withChanges(this.field.exact, before, after);
    const isTyping = focusedIn(this.input)?.matches(TYPED_INPUTS) ?? false;
    const stored = isBlank(exact?.value) ? undefined : exact;
    this.#quietly(() => this.host.store(stored, isTyping));
    // A callback of the page's may have answered with another value.
    const isAnswered = stored && this.field.value !== undefined && !equal(stored.value, this.field.value);
    if (isAnswered && this.host.widget === this) this.#showValue();
  }

  /** An editor may put its children in place anew, which takes the focus from them. */
  #showValue(): void {
    const focused = focusedIn(this.input);
    this.#children.unsaved.clear();
    this.#quietly(() => this.#editor.setValue(this.#given(), true));
    if (focused?.isConnected && !focusedIn(this.input)) focused.focus({ preventScroll: true });
  }

  /** The field's own texts are translated already. */
  #translateText(text: string, variables: unknown): string {
    const { title, description, options } = engineSchemaOf(this.field.schema);
    const ownTexts = [title, description, own(options, 'infoText'), own(options, 'enum_titles')].flat();
    if (!text || ownTexts.includes(text)) return text;
    return this.form.options.translateProperty?.(text, variables) ?? text;
  }

  /** The stock `watch` looks for ancestors in the DOM, which a row is not yet part of while it is built. */
  #ancestorNamed(selector: string): Element | undefined {
    const id = /"(.*)"/.exec(selector)?.[1];
    const ancestor =
      id === 'root'
        ? this.field.root
        : this.field.lineage().findLast(({ schema }) => (schema.get('id') ?? schema.get('$id')) === id);
    return ancestor && withAttributes(make('div'), { 'data-schemapath': dottedPath(ancestor.path) });
  }

  #given(): unknown {
    const { value, schema } = this.field;
    if (value !== undefined) return copyJson(value).value;
    return ['object', 'array', 'string'].includes(schema.type) ? blankOf(schema).value : undefined;
  }

  #read(): Json | undefined {
    const value: unknown = this.#editor.getValue();
    // An editor gives NaN for an empty number input.
    const text = JSON.stringify(value, (_, member: unknown) => (Number.isNaN(member) ? undefined : member)) as
      string | undefined;
    return text === undefined ? undefined : (JSON.parse(text) as Json);
  }

  #quietly(work: () => void): void {
    this.#isQuiet = true;
    try {
      work();
    } finally {
      this.#isQuiet = false;
    }
    this.#shown = this.field.value;
    this.#known = this.#read();
  }
}
