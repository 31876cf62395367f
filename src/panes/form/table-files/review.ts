import { textButton } from '../../../dom/buttons.js';
import { firstInput, make, newId, withAttributes } from '../../../dom/elements.js';
import { tableImportTexts } from '../../../locales/features/table-import.js';
import { columnsOf } from '../../../sheets/records/columns.js';
import { chooseSheet } from '../../../sheets/records/header.js';
import type { Sheet } from '../../../sheets/sheet.js';
import { ImportPlan, type ImportPreview } from '../../../sheets/table/import-plan.js';
import { importRows, type ImportMode } from '../../../sheets/table/import-rows.js';
import type { ListLayout } from '../layouts/list.js';
import { localZone } from '../widgets/moment.js';
import { ColumnItem, type ImportTranslate } from './column-item.js';
import { reasonOf } from './reason.js';
import { selectOf } from './select.js';
import {
  describeCounts,
  describeLosses,
  describeMisfits,
  hasRoom,
  mostRowsAfterImport,
  obstacleTo,
} from './summary.js';
import { mayReplace, type Finish, type TransferReport } from './table-access.js';

const OFFERED_HEADER_ROWS = 10;
const WINDOWS_ENCODINGS = [1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257].map((page) => `Windows-${page}`);
const ENCODINGS = [...WINDOWS_ENCODINGS, 'Macintosh', 'ISO-8859-2', 'KOI8-R', 'GB18030', 'Big5', 'Shift_JIS', 'EUC-KR'];

interface ReviewContext {
  /** Reads the file again, in another encoding. */
  readAs(encoding: string): Promise<readonly Sheet[]>;
  close(finish: Finish): void;
}

/** What the dialog shows once the file is read: the matching to correct, and what the import would do. */
export class ImportReview {
  readonly element = make('div', 'matching');
  readonly summary = withAttributes(make('div', 'summary'), { role: 'status', id: newId() });
  readonly #translate: ImportTranslate;
  readonly #buttons = new Map<ImportMode, HTMLButtonElement>();
  readonly #headerSetting = make('label');
  readonly #list = make('ul');
  #plan!: ImportPlan;
  #preview!: ImportPreview;
  #items: ColumnItem[] = [];
  #encoding: string | undefined;

  constructor(
    private readonly table: ListLayout,
    sheets: readonly Sheet[],
    private readonly context: ReviewContext,
  ) {
    const translate = tableImportTexts(table.session.translate);
    this.#translate = translate;
    if (table.mayAdd) this.#addButton('add', translate('importAdd'));
    if (mayReplace(table) && table.drawnCount > 0) this.#addButton('replace', translate('importReplace'));
    this.buttons[0]?.classList.add('primary');

    const { columns } = columnsOf(table.field.schema.child(0));
    const sheet = chooseSheet(sheets, columns).sheet ?? sheets.find(({ isHidden }) => !isHidden) ?? sheets[0];
    if (!sheet) throw new Error(translate('importNoRows'));
    const settings = make('div', 'settings', this.#sheetSetting(sheets, sheet), this.#headerSetting);
    if (sheet.guessedEncoding) settings.append(...this.#encodingSetting(sheet.guessedEncoding));
    const captions = (['importFileColumn', 'importField'] as const).map((key) => make('span', '', translate(key)));
    this.element.append(settings, make('div', 'captions', ...captions), this.#list);
    this.#openSheet(sheet);
  }

  get buttons(): HTMLButtonElement[] {
    return [...this.#buttons.values()];
  }

  focus(): void {
    firstInput(this.element)?.focus();
  }

  #addButton(mode: ImportMode, text: string): void {
    const button = textButton(text, () => this.context.close(() => this.#apply(mode)));
    this.#buttons.set(mode, withAttributes(button, { 'aria-describedby': this.summary.id }));
  }

  /** A hidden sheet is none that the person knows of, such as the choices of a workbook's dropdowns. */
  #sheetSetting(sheets: readonly Sheet[], chosen: Sheet): HTMLElement | undefined {
    const options = sheets
      .filter((sheet) => !sheet.isHidden || sheet === chosen)
      .map((sheet) => [sheet, sheet.name] as const);
    if (options.length < 2) return undefined;
    const select = selectOf(options, chosen, (sheet) => this.#openSheet(sheet));
    return make('label', '', this.#translate('importSheet'), select);
  }

  #encodingSetting(guess: string): HTMLElement[] {
    const options = [...new Set([guess, ...ENCODINGS])].map((name) => [name, name] as const);
    const select = selectOf(options, guess, (encoding) => void this.#readAs(encoding));
    const remark = make('p', 'remark', this.#translate('importGuessed', { encoding: guess }));
    return [make('label', '', this.#translate('importEncoding'), select), remark];
  }

  async #readAs(encoding: string): Promise<void> {
    this.#encoding = encoding;
    for (const button of this.buttons) button.disabled = true;
    try {
      const [sheet] = await this.context.readAs(encoding);
      if (sheet && encoding === this.#encoding) this.#openSheet(sheet);
    } catch (error) {
      if (encoding !== this.#encoding) return;
      this.#headerSetting.replaceChildren();
      this.#list.replaceChildren();
      this.summary.replaceChildren(make('p', 'obstacle', reasonOf(error, this.table.session.translate)));
    }
  }

  #openSheet(sheet: Sheet): void {
    const translate = this.#translate;
    this.#match(sheet);
    const { headerRow } = this.#plan.matching;
    const length = Math.min(sheet.rows.length, headerRow + 1 + OFFERED_HEADER_ROWS);
    const rows = Array.from({ length }, (_, row) => [row, translate('importHeaderRow', { number: row + 1 })] as const);
    const select = selectOf([[-1, translate('importNoHeader')], ...rows], headerRow, (row) => this.#match(sheet, row));
    this.#headerSetting.replaceChildren(translate('importHeader'), select);
  }

  #match(sheet: Sheet, headerRow?: number): void {
    const plan = new ImportPlan(this.table.host.current(), sheet, headerRow);
    this.#plan = plan;
    this.#items = plan.matching.columns.map(
      (source) => new ColumnItem(plan, source, this.#translate, () => this.#show()),
    );
    this.#list.replaceChildren(...this.#items.map(({ element }) => element));
    this.#show();
  }

  #show(): void {
    const { table } = this;
    const translate = this.#translate;
    const preview = this.#plan.preview({ zoneAt: localZone });
    this.#preview = preview;
    for (const item of this.#items) item.show(preview);
    const obstacle = obstacleTo(this.#plan, preview, this.#items, translate);
    for (const [mode, button] of this.#buttons) button.disabled = Boolean(obstacle) || !hasRoom(table, preview, mode);

    const isTooLong = [...this.#buttons.keys()].some((mode) => !hasRoom(table, preview, mode));
    const canReplace = this.#buttons.get('replace')?.disabled === false;
    const lines = [
      make('p', '', describeCounts(this.#plan, preview, translate)),
      make('p', 'remark', canReplace && describeLosses(table, preview, translate)),
      make('p', 'obstacle', isTooLong && translate('importTooMany', { count: mostRowsAfterImport(table) })),
      make('p', 'obstacle', obstacle),
    ];
    this.summary.replaceChildren(...lines.filter((line) => line.textContent));
  }

  #apply(mode: ImportMode): TransferReport {
    const preview = this.#preview;
    this.table.host.edit(importRows(preview, mode));
    const done = this.#translate('importDone', { count: preview.records.length });
    return { text: [done, ...describeMisfits(preview, this.#translate)].join(' ') };
  }
}
