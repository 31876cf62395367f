import { freeKeyFor } from '../../../builder/operations.js';
import { changeSettings, type FieldSettings } from '../../../builder/settings.js';
import type { SchemaDocument } from '../../../builder/text/document.js';
import { exactAt, putExact } from '../../../source/exact-value.js';
import type { JsonObject } from '../../../source/json.js';
import { parseStrict } from '../../../source/strict.js';
import type { SchemaFormEditEvent } from '../../schema-form/events.js';
import { createInnerForm } from '../../schema-lint/preview.js';
import type { LintProperties } from '../../schema-lint/properties.js';
import type { Workspace } from '../workspace.js';
import { SettingsForm } from './settings-form.js';

/**
 * The settings as they were opened. Each edit is made on this schema and not on the last edit's, so that passing through
 * another kind loses nothing, and setting a value back gives the same text again.
 */
interface Opened {
  form: SettingsForm;
  document: SchemaDocument;
  settings: FieldSettings;
  /** The record as it was last written. An input with an error keeps its value from here. */
  written: JsonObject;
  keyFollowsTitle: boolean;
}

/** The form that holds the open field's settings. */
export class SettingsPanel {
  readonly element = createInnerForm();
  #opened: Opened | undefined;
  #shownFor: unknown[] = [];

  constructor(
    private readonly host: LintProperties,
    private readonly workspace: Workspace,
    private readonly onRefused: () => void,
  ) {
    const { element } = this;
    Object.assign(element, { errorTable: 'never', outline: 'never' });
    element.setAttribute('part', 'settings');
    element.onValidate = (record: Partial<FieldSettings>) => this.#opened?.form.errorsIn(record) ?? [];
    element.addEventListener('input', (event) => this.#onInput(event));
    element.addEventListener('change', () => workspace.finishTyping());
    element.addEventListener('schema-form-validate', () => host.requestUpdate());
  }

  /** Why what it shows is not all in the schema. */
  get blocker(): string | undefined {
    return this.#opened && this.element.dirty && this.element.errors.length
      ? this.element.validationMessage
      : undefined;
  }

  update(): void {
    const { host, workspace, element } = this;
    const { openField: field, document, revision, openedRoot } = workspace;
    const { translate } = host.localization;
    const inputs = [revision, translate];
    element.disabled = host.isDisabled;
    if (inputs.every((input, index) => input === this.#shownFor[index])) return;
    this.#shownFor = inputs;
    this.#opened = undefined;
    if (!field || !document) return;
    const form = new SettingsForm(field, host.profile, translate);
    const { record } = form;
    const isStored = openedRoot?.at(field.keys) !== undefined;
    const keyFollowsTitle =
      !isStored && field.parent !== undefined && field.key === freeKeyFor(field.title, field.siblings);
    this.#opened = { form, document, settings: form.settingsIn(record), written: record, keyFollowsTitle };
    element.schema = form.schema;
    // Without this, a record that equals the last one would keep that one's errors and history.
    element.value = undefined;
    element.value = record;
  }

  async selectTitle(): Promise<void> {
    await this.element.focusField('title');
    (this.element.shadowRoot?.activeElement as HTMLInputElement | null)?.select();
  }

  #onInput({ path }: SchemaFormEditEvent): void {
    const opened = this.#opened;
    if (!opened) return;
    const { form, document, settings } = opened;
    const [name] = path;
    if (name === 'key') opened.keyFollowsTitle = false;
    if (name === 'title' && opened.keyFollowsTitle) this.#deriveKey(form);
    opened.written = this.#validPart(opened);
    const edit = changeSettings(form.field, settings, form.settingsIn(opened.written), this.host.profile);
    if (!this.workspace.edit(edit, `setting ${name}`, document)) this.onRefused();
  }

  #deriveKey({ field }: SettingsForm): void {
    const { title } = this.element.value as Partial<FieldSettings>;
    if (title?.trim()) this.element.editor.getEditor('root.key')?.setValue(freeKeyFor(title, field.siblings));
  }

  #validPart({ form, written }: Opened): JsonObject {
    const record = parseStrict(this.element.toText())?.value as JsonObject;
    // The page's own check waits for a pause in the typing, so it is asked here.
    const errors = [...this.element.errors.filter(({ keyword }) => keyword), ...form.errorsIn(record)];
    for (const name of new Set(errors.map(({ path }) => String(path[0])))) {
      // A choice that is there twice is written once, and a default that is no longer among them is not written.
      if (name === 'choices' || name === 'defaultChoice') continue;
      const former = exactAt(written, name);
      if (former) putExact(record, name, former);
      else Reflect.deleteProperty(record, name);
    }
    return record;
  }
}
