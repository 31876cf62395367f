import { textButton } from '../../../dom/buttons.js';
import { make, withAttributes } from '../../../dom/elements.js';
import { takeChosenFile } from '../../../dom/files.js';
import type { IconName } from '../../../dom/icons.js';
import { tableFileTexts } from '../../../locales/features/table-files.js';
import type { AddOn } from '../field/add-ons.js';
import type { FieldHost } from '../field/field-host.js';
import type { Widget } from '../field/widget.js';
import TableLayout from '../layouts/table/table.js';
import { onDroppedFiles } from '../widgets/file/drop-target.js';
import { mayBeFile } from '../../../present/file-fields.js';
import { tableFileStyles } from './add-on.styles.js';
import type { ExportFormat } from './export-file.js';
import { mayImport, watchTable, type TransferReport } from './table-access.js';

const ACCEPTED_FILES = '.csv,.tsv,.tab,.txt,.xlsx,text/csv,text/tab-separated-values';

/** A table's buttons to import and export a file, and its drop target. All the rest loads when it is used. */
export default class TableFiles implements AddOn {
  static readonly styles = [tableFileStyles];

  /** A table whose rows are files takes a dropped file as a row. */
  static appliesTo({ widget, field }: FieldHost): boolean {
    return (
      widget instanceof TableLayout &&
      (widget.rowSchema.type === 'object' || !field.schema.child(0).nodes.some(mayBeFile))
    );
  }

  readonly #table: TableLayout;
  readonly #translate: ReturnType<typeof tableFileTexts>;
  readonly #bar: HTMLElement;
  readonly #importButton: HTMLButtonElement;
  #chooser: HTMLInputElement | undefined;
  #note: { element: HTMLElement; isCurrent: () => boolean } | undefined;
  #running: { controller: AbortController; isCurrent: () => boolean } | undefined;
  #isExporting = false;

  constructor(host: FieldHost, widget: Widget) {
    const translate = tableFileTexts(host.form.session.translate);
    this.#table = widget as TableLayout;
    this.#translate = translate;
    this.#importButton = this.#button(translate('tableImport'), () => this.#choose(), 'upload');
    const exportButtons = (['CSV', 'xlsx'] as const).map((format) =>
      this.#button(translate('tableExport', { format }), () => void this.#export(format), 'download'),
    );
    this.#bar = withAttributes(make('div', 'table-files', ...exportButtons), { part: 'table-files' });
    onDroppedFiles(
      widget.input,
      () => this.#bar.offsetHeight > 0 && mayImport(this.#table),
      (files) => this.#takeDropped(files),
    );
  }

  update(): void {
    const table = this.#table;
    // A folded table has no body until it is opened.
    const body = table.input.querySelector(':scope > .body:not(:empty)');
    if (!this.#bar.parentNode) body?.append(this.#bar);
    this.#bar.hidden = !table.rows.length && !mayImport(table);
    if (!mayImport(table)) this.#importButton.remove();
    else if (!this.#importButton.parentNode) this.#bar.prepend(this.#importButton);
    if (this.#note && !this.#note.isCurrent()) this.#say(undefined);
    if (this.#running && !this.#running.isCurrent()) this.#interrupt();
  }

  destroy(): void {
    if (this.#running) this.#interrupt();
  }

  #button(text: string, action: () => void, icon: IconName): HTMLButtonElement {
    return withAttributes(textButton(text, action, icon), { 'aria-describedby': this.#table.label?.id });
  }

  /** The input is there only while a file is chosen, so that it is never taken for a field of the table. */
  #choose(): void {
    const chooser = withAttributes(make('input'), { type: 'file', accept: ACCEPTED_FILES, hidden: true });
    chooser.addEventListener('cancel', () => chooser.remove());
    chooser.addEventListener('change', (event) => {
      const file = takeChosenFile(event);
      chooser.remove();
      if (file) void this.#import(file);
    });
    this.#chooser?.remove();
    this.#chooser = chooser;
    this.#bar.append(chooser);
    chooser.click();
  }

  #takeDropped([file, another]: File[]): void {
    if (another) this.#say({ text: this.#translate('tableOneFile'), isFailure: true });
    else if (file) void this.#import(file);
  }

  async #import(file: File): Promise<void> {
    const table = this.#table;
    this.#running?.controller.abort();
    this.#say(undefined);
    // The dialog returns the focus to where it was, and leaving a field ends the typing in it.
    this.#importButton.focus({ preventScroll: true });
    const isSameTable = watchTable(table);
    const isCurrent = (): boolean => isSameTable() && mayImport(table);
    const controller = new AbortController();
    const { signal } = controller;
    this.#running = { controller, isCurrent };

    const module = await import('./import-file.js').catch(() => undefined);
    if (signal.aborted) return;
    const finish = module ? await module.askToImport(table, file, signal) : () => this.#unavailable();
    if (signal.aborted) return;
    if (!isCurrent()) return this.#interrupt();
    this.#running = undefined;
    this.#say(finish());
  }

  #interrupt(): void {
    this.#running?.controller.abort();
    this.#running = undefined;
    this.#say({ text: this.#translate('tableChanged'), isFailure: true });
  }

  async #export(format: ExportFormat): Promise<void> {
    if (this.#isExporting) return;
    const list = this.#table.host.current();
    this.#isExporting = true;
    this.#show({ text: this.#translate('tableExporting') });
    const module = await import('./export-file.js').catch(() => undefined);
    const report = module ? await module.exportFile(list, format, this.#translate) : this.#unavailable();
    this.#isExporting = false;
    this.#say(report);
  }

  #unavailable(): TransferReport {
    return { text: this.#translate('tableFilesUnavailable'), isFailure: true };
  }

  #say(report: TransferReport | undefined): void {
    this.#show(report);
    if (report && !report.isFailure) this.#table.form.announce(report.text);
  }

  /** The note stays until the table's rows change. */
  #show(report: TransferReport | undefined): void {
    this.#note?.element.remove();
    this.#note = undefined;
    if (!report) return;
    const element = make('div', 'table-files-note', report.text);
    withAttributes(element, { part: 'note', role: report.isFailure && 'alert' });
    this.#note = { element, isCurrent: watchTable(this.#table) };
    this.#bar.after(element);
    element.scrollIntoView({ block: 'nearest' });
  }
}
