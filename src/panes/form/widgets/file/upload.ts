import { iconButton } from '../../../../dom/buttons.js';
import { withAttributes } from '../../../../dom/elements.js';
import { fileTexts } from '../../../../locales/features/files.js';
import { isSecret, type FieldFacts } from '../../../../present/field-kinds.js';
import type { SchemaSet } from '../../../../schema/schema-tree.js';
import { own } from '../../../../source/json.js';
import { uploadedFileCard, type FileCard } from '../../../files/file-card.js';
import type { FieldHost } from '../../field/field-host.js';
import { TextWidget } from '../text.js';
import { FileChooser } from './chooser.js';
import { destinationAt } from './destination.js';
import { fileStyles } from './file.styles.js';
import { isUploadField, uploadSettingsOf } from './intake.js';

/** The page hears of each field once, however many rows have it. */
const warnedOf = new WeakSet<SchemaSet>();

export function fits({ field }: FieldFacts): boolean {
  const hasLineBreak = typeof field.value === 'string' && /[\r\n]/.test(field.value);
  return isUploadField(field) && !hasLineBreak;
}

function canUpload(host: FieldHost): boolean {
  return uploadSettingsOf(host.field, host).upload !== undefined;
}

function warnOfMissingFunction({ field, form, pointer }: FieldHost): void {
  if (warnedOf.has(field.schemaSet)) return;
  warnedOf.add(field.schemaSet);
  const name = own(field.schema.options.upload, 'upload_handler');
  const named = typeof name === 'string' ? `, or JSONEditor.defaults.callbacks.upload[${JSON.stringify(name)}]` : '';
  const message = `${pointer || '/'} is a plain URL input, because the page has no function that uploads. Set options.upload${named}.`;
  // The page's listener must not run while the form is being drawn.
  queueMicrotask(() => form.warn(message));
}

/** A URL that can be typed, or that the page's function gives for a file. */
export default class UploadWidget extends TextWidget {
  static override readonly styles = fileStyles;

  static override signature(host: FieldHost): string {
    return `${super.signature(host)} ${canUpload(host)}`;
  }

  #chooser: FileChooser | undefined;
  #card: FileCard | undefined;
  #shownUrl = '';

  override build(): void {
    super.build();
    const { host } = this;
    if (!host.isReadOnly && !canUpload(host)) return warnOfMissingFunction(host);
    const chooser = new FileChooser(host, () => destinationAt(host));
    const caption = fileTexts(this.session.translate)('uploadFile');
    chooser.setCaption(caption);
    withAttributes(chooser.input, { 'aria-label': `${caption}: ${host.name}` });
    chooser.takeDropsOn(this.control);
    this.input.closest('.line')?.after(chooser.element);
    this.#chooser = chooser;
  }

  override show(isReplaced: boolean): void {
    super.show(isReplaced);
    if (!this.#chooser) return;
    this.#showCard(this.#chooser);
    this.#chooser.showTransfer();
  }

  override destroy(): void {
    this.#chooser?.destroy();
    super.destroy();
  }

  #showCard(chooser: FileChooser): void {
    const { field, host, session } = this;
    const url = typeof field.value === 'string' && !isSecret(field) ? field.value : '';
    if (url === this.#shownUrl) return;
    this.#shownUrl = url;
    if (this.#card) chooser.removeKeepingFocus(this.#card.element);
    this.#card = uploadedFileCard(url, session, chooser.transfers.chosen.get(url));
    if (!this.#card) return;
    const { element, name = host.name } = this.#card;
    const remove = (): void => {
      host.store(undefined);
      this.form.announce(fileTexts(session.translate)('fileRemoved', { name }));
    };
    if (!host.isReadOnly) element.append(iconButton('remove', session.translate('removeValue', { name }), remove));
    chooser.element.prepend(element);
  }
}
