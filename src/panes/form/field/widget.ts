import { setText, withAttributes } from '../../../dom/elements.js';
import type { EditorBase } from '../../../engine/engine-types.js';
import type { Session } from '../../../engine/options.js';
import type { Theme } from '../../../engine/theme.js';
import type { RecordField } from '../../../record/field.js';
import { copyJson } from '../../../source/copy.js';
import type { Path } from '../../../source/path.js';
import type { ValidationError } from '../../../validate/error.js';
import type { FieldHost } from './field-host.js';

/** How much room an editor takes in its group: one cell, a checkbox's, a whole line, or a section of its own. */
export type Layout = 'cell' | 'check' | 'line' | 'section';

/** An editor of json-editor that shows a value of the record, and keeps none of its own. */
export declare class FieldEditor extends EditorBase {
  theme: Theme;
  readonly host: FieldHost;
  readonly session: Session;
  get field(): RecordField;
  get layout(): Layout;
  /** What an error is tied to, and what takes the focus. */
  input: HTMLElement;
  label: HTMLElement | undefined;
  control: HTMLElement;
  get toolHolder(): HTMLElement;
  get switcherHolder(): HTMLElement;
  /** Whether it draws its members itself, and so shows their errors too. */
  get holdsMembers(): boolean;
  /** Whether it must hear of every change of the errors, not only of its own. */
  get marksMembers(): boolean;
  /** Shows the place's value. `isReplaced`: it may be another value altogether, so typing in progress is void. */
  show(isReplaced: boolean): void;
  showMessage(text: string, errors: readonly ValidationError[]): void;
  find(path: Path, reveal: boolean): HTMLElement | undefined;
  /** The button for `options.infoText`, if there is one. */
  createInfoButton(): (HTMLElement & { note: HTMLElement }) | undefined;
}

/** Subclasses one of json-editor's editors so that it reads from the record, and invents and cleans nothing. */
export function bound(Stock: typeof EditorBase): typeof FieldEditor {
  return class extends Stock {
    declare theme: Theme;
    declare input: HTMLElement;
    declare label: HTMLElement | undefined;
    declare control: HTMLElement;
    readonly host: FieldHost = this.options.host;
    readonly session: Session = this.host.session;

    get field(): RecordField {
      return this.host.field;
    }

    get layout(): Layout {
      return 'cell';
    }

    get toolHolder(): HTMLElement {
      return this.input.closest('.line') ?? this.container;
    }

    get switcherHolder(): HTMLElement {
      return this.toolHolder;
    }

    get holdsMembers(): boolean {
      return false;
    }

    get marksMembers(): boolean {
      return false;
    }

    override preBuild(): void {
      this.infoButton = this.createInfoButton();
    }

    /** The stock method would also set a default, and follow the schema's links. */
    override postBuild(): void {
      this.register();
      if (this.layout === 'section') return;
      const takesAria = this.input.matches('input, select, textarea, [role="radiogroup"]');
      withAttributes(this.input, {
        'aria-label': this.host.setting.bareName,
        'aria-required': takesAria && this.isRequired() && this.layout !== 'check',
      });
    }

    override destroy(): void {
      // The stock method removes its container, which here belongs to the field.
      Reflect.set(this, 'container', null);
      super.destroy();
    }

    override getTitle(): string {
      return this.host.title;
    }

    override isRequired(): boolean {
      return this.field.isRequired;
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

    show(): void {
      if (this.label) setText(this.label, this.getTitle());
    }

    showMessage(text: string): void {
      if (text) this.theme.addInputError(this.input, text);
      else this.theme.removeInputError(this.input);
    }

    find(): HTMLElement | undefined {
      return this.input;
    }

    createInfoButton(): (HTMLElement & { note: HTMLElement }) | undefined {
      const { infoText } = this.field.schema.options;
      if (typeof infoText !== 'string' || !infoText || (this.host.setting.bareName && !this.field.isRow))
        return undefined;
      return this.theme.getInfoButton(infoText, this.session.translate('moreAbout', { name: this.getTitle() }));
    }
  };
}
