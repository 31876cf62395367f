import { iconButton } from '../../../../dom/buttons.js';
import { addDescription, removeDescription } from '../../../../dom/descriptions.js';
import { make, newId, withAttributes } from '../../../../dom/elements.js';
import { JSONEditor } from '../../../../engine/json-editor.js';
import { fileTexts } from '../../../../locales/features/files.js';
import type { FieldFacts } from '../../../../present/field-kinds.js';
import { encodingOf } from '../../../../present/files/file-rules.js';
import { clear, removeKey } from '../../../../record/operations.js';
import type { Json } from '../../../../source/json.js';
import { storedFileCard, type FileCard } from '../../../files/file-card.js';
import { widgetFrom } from '../../field/widget.js';
import { FileChooser } from './chooser.js';
import { destinationAt } from './destination.js';
import { fileStyles } from './file.styles.js';

export function fits({ field }: FieldFacts): boolean {
  return encodingOf(field) !== undefined;
}

/** A file whose content is in the record, as a data URL or as base64. */
export default class EmbeddedFileWidget extends widgetFrom(JSONEditor.AbstractEditor) {
  static override readonly styles = fileStyles;

  readonly #chooser = new FileChooser(this.host, () => destinationAt(this.host));
  readonly #text = fileTexts(this.session.translate);
  #card: FileCard | undefined;
  #shown: { value: Json | undefined; chosen: File | undefined } | undefined;

  override build(): void {
    const { description } = this.schema;
    const chooser = this.#chooser;
    const help = description ? this.theme.getDescription(description) : undefined;
    this.label = this.theme.getFormInputLabel(this.getTitle());
    this.control = this.theme.getFormControl(this.label, chooser.element, help, this.infoButton);
    if (this.host.isReadOnly) this.#labelZone(this.label as HTMLElement);
    else this.#labelInput(this.label as HTMLElement, help);
    this.container.append(this.control);
    chooser.takeDropsOn(this.control);
  }

  override show(isReplaced: boolean): void {
    super.show(isReplaced);
    const { value } = this.field;
    const chosen = typeof value === 'string' ? this.#chooser.transfers.chosen.get(value) : undefined;
    const isSame = this.#shown && this.#shown.value === value && this.#shown.chosen === chosen;
    this.#shown = { value, chosen };
    if (!isSame) this.#showCard(chosen);
    this.#chooser.showTransfer();
  }

  override destroy(): void {
    this.#chooser.destroy();
    super.destroy();
  }

  /** With no input, the field is a group that holds the file. */
  #labelZone(label: HTMLElement): void {
    withAttributes(label, { id: newId(), for: undefined });
    const attributes = {
      role: 'group',
      tabindex: -1,
      'aria-labelledby': this.host.options.bareName ? undefined : label.id,
    };
    this.input = withAttributes(this.#chooser.element, attributes);
  }

  #labelInput(label: HTMLElement, help: HTMLElement | undefined): void {
    const { element, input, rulesId } = this.#chooser;
    element.removeAttribute('aria-describedby');
    this.input = withAttributes(input, { id: newId(), 'aria-describedby': `${rulesId} ${help?.id ?? ''}`.trim() });
    label.setAttribute('for', input.id);
  }

  #showCard(chosen: File | undefined): void {
    const { field, host } = this;
    const chooser = this.#chooser;
    if (this.#card) chooser.removeKeepingFocus(this.#card.element);
    // In bare base64 an empty file is "", which is also what a new row holds.
    const isEmpty = field.value === undefined || field.value === null || (field.value === '' && !chosen);
    const card = isEmpty ? undefined : storedFileCard(field, this.session, chosen);
    this.#describeBy(card);
    this.#card = card;
    chooser.setCaption(this.#text(card ? 'replaceFile' : 'chooseFile'));
    if (host.isReadOnly)
      return chooser.element.replaceChildren(card?.element ?? make('span', 'file-hint', this.#text('noFileChosen')));
    if (!card) return;
    // A value of another type has the field's own buttons.
    if (typeof field.value === 'string') card.element.append(this.#removeButton(card.name ?? host.name));
    chooser.element.prepend(card.element);
  }

  /** A screen reader hears from the input itself only that no file is chosen. */
  #describeBy(card: FileCard | undefined): void {
    if (this.#card) removeDescription(this.input, this.#card.about);
    if (card) addDescription(this.input, card.about);
  }

  #removeButton(name: string): HTMLElement {
    return iconButton('remove', this.#text('removeValue', { name }), () => {
      const { value, isRow } = this.field;
      if (value === '') this.#chooser.transfers.chosen.forget(value);
      this.#chooser.transfers.cancel(this.host.path);
      this.host.edit(value === '' && !isRow ? removeKey : clear);
      this.form.announce(this.#text('fileRemoved', { name }));
    });
  }
}
