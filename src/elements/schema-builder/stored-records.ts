import { html, nothing, type TemplateResult } from 'lit';
import { affectedRecords, impactsOf, type Impact, type StoredRecord } from '../../builder/impact.js';
import { bytesOf } from '../../dom/files.js';
import { builderTexts } from '../../locales/features/builder.js';
import { copyJson } from '../../source/copy.js';
import { readRecordFile } from '../../source/read-records.js';
import { capitalized } from '../../source/words.js';
import type { LintProperties } from '../schema-lint/properties.js';
import { iconPart } from '../shared/icon.js';
import { RECORD_ENDINGS, renderFileButton } from './file-button.js';
import type { Workspace } from './workspace.js';

const MOST_NAMED = 10;

/** A list of records, or an object of them by name. */
export type GivenRecords = readonly unknown[] | Readonly<Record<string, unknown>>;

async function recordsOfFile(file: File): Promise<StoredRecord[]> {
  const { name } = file;
  const { records, isList } = await readRecordFile(await bytesOf(file), name);
  return records.map((exact, index) => ({ name: isList ? `${name} #${index + 1}` : name, exact }));
}

/** The warning that edits affect stored records, and which ones, if it has been given some. */
export class StoredRecords {
  #records: StoredRecord[] = [];
  #impacts: Impact[] = [];
  /** For each impact, the names of its records. Missing until they are known. */
  #affected: string[][] | undefined;

  constructor(
    private readonly host: LintProperties,
    private readonly workspace: Workspace,
    private readonly onError: (error: Error) => void,
  ) {}

  give(given: GivenRecords): void {
    const text = builderTexts(this.host.localization.translate);
    const nameOf = (key: string): string =>
      Array.isArray(given) ? text('impactRecord', { number: Number(key) + 1 }) : key;
    this.#records = Object.entries(given).map(([key, record]) => ({ name: nameOf(key), exact: copyJson(record) }));
    void this.update();
  }

  /** It is done along with the linting, and not at each keystroke. */
  async update(): Promise<void> {
    const { openedRoot, root } = this.workspace;
    const impacts = openedRoot && root ? impactsOf(openedRoot, root) : [];
    this.#impacts = impacts;
    this.#affected = undefined;
    this.host.requestUpdate();
    if (!root || !impacts.length || !this.#records.length) return;
    // A schema that cannot be loaded has findings that say why.
    const affected = await affectedRecords(impacts, this.#records, root, this.host.lintOptions?.refs).catch(
      () => undefined,
    );
    if (impacts !== this.#impacts) return;
    this.#affected = affected;
    this.host.requestUpdate();
  }

  render(): TemplateResult {
    const text = builderTexts(this.host.localization.translate);
    const choice = {
      accept: RECORD_ENDINGS,
      isMultiple: true,
      onFiles: (files: File[]) => void this.#read(files).catch(this.onError),
    };
    const warning = html`<div class="notice impact" part="impact">
      ${iconPart('alert')}
      <div>
        <strong>${text('impactHeading')}</strong>
        <ul>
          ${this.#impacts.map((impact, index) => this.#renderImpact(impact, this.#affected?.[index]))}
        </ul>
        ${renderFileButton(text('impactCheck'), choice)}
      </div>
    </div>`;
    return html`<div class="impacts" aria-live="polite">${this.#impacts.length ? warning : nothing}</div>`;
  }

  #renderImpact({ cause, field, now }: Impact, names: string[] | undefined): TemplateResult {
    const text = builderTexts(this.host.localization.translate);
    const values = { name: (now ?? field).title, from: field.keys.join('.'), to: now?.keys.join('.') ?? '' };
    const listed = names && `${names.slice(0, MOST_NAMED).join(', ')}${names.length > MOST_NAMED ? ', …' : ''}`;
    const records = names?.length
      ? text('impactSome', { count: names.length, total: this.#records.length, names: listed as string })
      : names && text('impactNone');
    return html`<li>${text(`impact${capitalized(cause) as Capitalize<typeof cause>}`, values)} ${records}</li>`;
  }

  async #read(files: File[]): Promise<void> {
    this.#records = (await Promise.all(files.map(recordsOfFile))).flat();
    await this.update();
  }
}
