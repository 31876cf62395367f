import { withAttributes } from '../../../dom/elements.js';
import { showTitle } from '../../../dom/title.js';
import type { EditorBase, EditorClass, EngineSchema } from '../../../engine/engine-types.js';
import type { Theme } from '../../../engine/theme.js';
import { blocksWhileEmpty } from '../../../present/required.js';
import type { RecordField } from '../../../record/field.js';
import type { SchemaNode } from '../../../schema/node.js';
import type { EditingSession } from '../../../session/session.js';
import { copyJson } from '../../../source/copy.js';
import type { Path } from '../../../source/path.js';
import type { ValidationError } from '../../../validate/error.js';
import type { FieldHost } from './field-host.js';
import type { FormContext } from './form-context.js';
import { resumeRenaming } from './rename-key.js';
import type { CSSResult } from 'lit';

/** How much room a widget takes in its group: one column, a checkbox's, a whole line, or a section of its own. */
export type WidgetSize = 'cell' | 'check' | 'line' | 'section';

/** A widget is an editor of json-editor that shows one field of the record, and keeps no value of its own. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an alias could not refer to itself
export interface Widget extends InstanceType<ReturnType<typeof widgetFrom>> {}

export interface WidgetClass extends EditorClass {
  /** Added to the form when the widget is first drawn. */
  readonly styles: readonly CSSResult[];
  stockSchema(host: FieldHost): EngineSchema;
  signature(host: FieldHost): string;
}

export type InfoButton = HTMLElement & { note: HTMLElement };

/** Tells one list of subschemas from another. */
export function idsOf(nodes: readonly SchemaNode[]): string {
  return nodes.map((node) => node.id).join();
}

/** Subclasses one of json-editor's editors so that it reads from the record, and invents and cleans nothing. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the class below is the type
export function widgetFrom(Stock: typeof EditorBase) {
  return class extends Stock {
    static readonly styles: readonly CSSResult[] = [];

    /** What the stock class gets to see of the schema: nothing that would make it limit or change the text. */
    static stockSchema({ field, options }: FieldHost): EngineSchema {
      return { description: options.bareName ? undefined : field.schema.description };
    }

    /** A text that differs whenever the widget has to be built anew, and `show` is not enough. */
    static signature({ field }: FieldHost): string {
      return `${field.schema.type} ${field.isRequired} ${idsOf(field.schema.parts)}`;
    }

    declare theme: Theme;
    /** What an error is tied to, and what takes the focus. */
    declare input: HTMLElement;
    declare label: HTMLElement | undefined;
    declare control: HTMLElement;
    declare infoButton: InfoButton | undefined;
    readonly host: FieldHost = this.options.host;
    readonly form: FormContext = this.host.form;
    readonly session: EditingSession = this.form.session;

    get field(): RecordField {
      return this.host.field;
    }

    get size(): WidgetSize {
      return 'cell';
    }

    /** Where the buttons to move or remove the value go. */
    get toolHolder(): HTMLElement {
      return this.input.closest('.line') ?? this.container;
    }

    /** Where the selects for a branch or a type go. */
    get switcherHolder(): HTMLElement {
      return this.toolHolder;
    }

    /** Whether it draws its members without child fields, and so shows their errors too. */
    get holdsMembers(): boolean {
      return false;
    }

    /** For a group: the keys of its members, in the order in which they are drawn. */
    get shownKeys(): readonly string[] | undefined {
      return undefined;
    }

    /** Whether it must hear of every change of the errors, not only of its own. */
    get marksMembers(): boolean {
      return false;
    }

    override preBuild(): void {
      const { infoText } = this.field.schema.options;
      // A table has the note in the heading of the column.
      const isTableCell = this.host.options.bareName && !this.field.isRow;
      if (typeof infoText !== 'string' || !infoText || isTableCell) return;
      this.infoButton = this.theme.getInfoButton(
        infoText,
        this.session.translate('moreAbout', { name: this.getTitle() }),
      );
    }

    /** The stock method would also set a default, and follow the schema's links. */
    override postBuild(): void {
      this.register();
      resumeRenaming(this.host);
      if (this.size === 'section') return;
      withAttributes(this.input, { 'aria-label': this.host.options.bareName });
      this.showRequired();
    }

    override destroy(): void {
      // The stock method removes its container, which here belongs to the host.
      Reflect.set(this, 'container', null);
      super.destroy();
    }

    override getTitle(): string {
      return this.host.title;
    }

    /** Whether it is marked as required. That can change with any edit, as when its optional group is begun. */
    override isRequired(): boolean {
      const { field } = this;
      const mayBeEmptied = this.session.store.keepsEmptyText(field.path) && field.schemaSet.fits('');
      return !mayBeEmptied && blocksWhileEmpty(field);
    }

    override getValue(): unknown {
      const { value } = this.field;
      return value && copyJson(value).value;
    }

    override setValue(value: unknown): void {
      this.host.store(value === undefined ? undefined : copyJson(value));
    }

    /** A finished edit of the stock input. Nothing bubbles: no parent rebuilds a value from its children. */
    override change(): void {}

    /** The stock method would hand the input to a global Cleave or IMask. */
    afterInputReady(): void {}

    /** Shows the field's value. `isReplaced`: it may be another value altogether, so typing in progress is over. */
    show(_isReplaced: boolean): void {
      if (this.label) showTitle(this.label, this.getTitle(), this.field.schema.titleMarkup);
      this.showRequired();
    }

    /** Puts the star on the label or takes it off, and tells screen readers the same. */
    showRequired(): void {
      const isRequired = this.isRequired();
      const canBeRequired = this.size !== 'check' && this.input.matches('input, select, textarea, [role="radiogroup"]');
      this.label?.classList.toggle('required', isRequired);
      withAttributes(this.input, { 'aria-required': canBeRequired && isRequired });
    }

    /** Shows the field's errors, or with no text takes them away. */
    showMessage(text: string, _errors?: readonly ValidationError[]): void {
      if (text) this.theme.addInputError(this.input, text);
      else this.theme.removeInputError(this.input);
    }

    /** Shows the doubts about the value. It is called when errors are shown, so that nothing moves under a click. */
    showNotes(): void {}

    /** The input at a path at or below the field's. With `reveal`, it is drawn and opened first. */
    find(_path: Path, _reveal: boolean): HTMLElement | undefined {
      return this.input;
    }
  };
}
