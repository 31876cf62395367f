import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { download } from '../../dom/files.js';
import { outputTexts } from '../../locales/features/output.js';
import type { Helper } from '../../render/helpers/helper.js';
import { modelOf } from '../../render/model.js';
import type { OutputFile } from '../../render/output.js';
import { resolveUrl } from '../../schema/documents.js';
import { fetchBytes } from '../../schema/fetch.js';
import { asError } from '../../source/as-error.js';
import { decode } from '../../source/decode.js';
import { InputError } from '../../source/input-error.js';
import { parseStrict } from '../../source/strict.js';
import { allowsEval } from '../../validate/allows-eval.js';
import type { SchemaForm } from '../schema-form/element.js';
import { BaseElement } from '../shared/base-element.js';
import { baseStyles } from '../shared/base.styles.js';
import { renderButton, renderShowMore } from '../shared/buttons.js';
import { errorText } from '../shared/error-text.js';
import { iconPart } from '../shared/icon.js';
import { LatestLoad } from '../shared/latest-load.js';
import { OutputError } from './output-error.js';
import { outputStyles } from './output.styles.js';
import { runTemplates, warningTexts, type TemplateResult as Rendered } from '../../render/run.js';

const PAUSE_MS = 60;
const FILES_AT_ONCE = 20;

async function fetchTemplate(url: string): Promise<[name: string, text: string]> {
  const answer = await fetchBytes(url);
  const { text } = decode(answer.bytes);
  // A template may well be HTML, but one that a redirect led to is a login page.
  if (answer.url !== url && /^\s*<!doctype html/i.test(text) && !text.includes('{{'))
    throw new InputError('webPage', {}, url);
  return [decodeURIComponent(new URL(url).pathname.split('/').at(-1) ?? ''), text];
}

/**
 * Shows the files that templates make of a form's record, live, each to copy or download.
 *
 * @tagname schema-output
 * @attr {string} for - The `id` of a `<schema-form>`, or of a `<form>` that holds one.
 * @attr {string} src - The URLs of templates and partials, with spaces between them.
 * @csspart file - One file, with its name and buttons.
 * @csspart content - Its text.
 * @csspart failure - Why there are no files.
 */
export class SchemaOutput extends BaseElement {
  /** @internal */
  static override styles: CSSResultGroup = [baseStyles, outputStyles];

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'for', 'src'];
  }

  readonly #fetched = new LatestLoad<Record<string, string>>(() => this.#schedule(), { status: 'ready', value: {} });
  #listeners: AbortController | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** @internal */
  @state() private result: Rendered | Error | undefined;
  /** @internal */
  @state() private listedFiles = FILES_AT_ONCE;
  /** @internal */
  @state() private announcement = '';

  /** Templates as texts by file name, besides those of `src`. */
  @property({ attribute: false }) accessor templates: Record<string, string> | undefined;

  /** The page's own helpers, by name. */
  @property({ attribute: false }) accessor helpers: Record<string, Helper> | undefined;

  /** The values that `global_parameter` reads. */
  @property({ attribute: false }) accessor globals: Record<string, unknown> | undefined;

  constructor() {
    super();
    this.observe(['for', 'templates', 'helpers', 'globals'], () => this.#schedule());
    this.observe(['src'], () => this.#fetchTemplates());
  }

  /** The files as they are shown. */
  get files(): OutputFile[] {
    return this.result instanceof Error ? [] : (this.result?.files.map((file) => ({ ...file })) ?? []);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#listeners = new AbortController();
    const onEvent = (event: Event): void => {
      if (event.target === this.#form) this.#schedule();
    };
    for (const type of ['input', 'schema-form-ready', 'schema-form-validate'])
      this.getRootNode().addEventListener(type, onEvent, { capture: true, signal: this.#listeners.signal });
    this.#schedule();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listeners?.abort();
  }

  /** @internal */
  protected override render(): TemplateResult {
    const translate = outputTexts(this.localization.translate);
    const result = this.result;
    const files = this.files.slice(0, this.listedFiles);
    const left = this.files.length - files.length;
    const printed = result instanceof Error ? '' : result?.console;
    const warnings = result && !(result instanceof Error) ? warningTexts(result) : [];
    return html`<div class="frame">
      ${result ? nothing : html`<div class="loading" part="loading" role="status">${translate('loading')}</div>`}
      ${
        result instanceof Error
          ? html`<div class="notice failure" part="failure" role="alert">
              ${iconPart('alert')}
              <div>
                <strong>${translate('outputFailed')}</strong>
                <p>${errorText(result, translate)}</p>
              </div>
            </div>`
          : nothing
      }
      ${warnings.map((warning) => html`<div class="notice">${iconPart('info')}<bdi lang="en">${warning}</bdi></div>`)}
      ${files.map((file) => this.#renderFile(file))} ${renderShowMore(left, translate, () => this.#showMore())}
      ${printed ? html`<div class="notice">${iconPart('info')}${printed}</div>` : nothing}
      <div class="unseen" role="status">${this.announcement}</div>
    </div>`;
  }

  get #form(): SchemaForm | undefined {
    const target = (this.getRootNode() as Partial<Document>).getElementById?.(this.getAttribute('for') ?? '');
    return (
      (target?.localName === 'schema-form' ? (target as SchemaForm) : target?.querySelector('schema-form')) ?? undefined
    );
  }

  #renderFile({ path, content }: OutputFile): TemplateResult {
    const translate = outputTexts(this.localization.translate);
    const name = path.split('/').at(-1) as string;
    const button = (icon: 'copy' | 'download', act: (event: Event) => void): TemplateResult =>
      renderButton(translate(icon), act, { icon, label: `${translate(icon)} ${path}` });
    const copy = (event: Event): void => void this.#copy(content, event.currentTarget as Element);
    return html`<div class="file" part="file">
      <div class="head">
        <span class="name">${path}</span>
        <span class="actions">${button('copy', copy)} ${button('download', () => download(name, content))}</span>
      </div>
      <pre part="content" tabindex="0" role="group" aria-label=${path} dir="ltr">${content}</pre>
    </div>`;
  }

  #showMore(): void {
    this.listedFiles += FILES_AT_ONCE;
  }

  /** A page without HTTPS has no clipboard. The text is then selected, for the person to copy. */
  async #copy(content: string, button: Element): Promise<void> {
    try {
      await navigator.clipboard.writeText(content);
      this.announcement = outputTexts(this.localization.translate)('copied');
    } catch {
      getSelection()?.selectAllChildren(button.closest('.file')?.querySelector('pre') as Node);
      this.announcement = outputTexts(this.localization.translate)('selected');
    }
  }

  #fetchTemplates(): void {
    const addresses = this.getAttribute('src')?.match(/\S+/g) ?? [];
    const urls = addresses.map((address) => resolveUrl(address, this.baseURI));
    this.#fetched.load(async () => Object.fromEntries(await Promise.all(urls.map(fetchTemplate))));
  }

  #schedule(): void {
    if (this.#timer !== undefined) return;
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      this.announcement = '';
      try {
        if (this.isConnected) this.result = this.#run();
      } catch (error) {
        this.result = asError(error);
      }
    }, PAUSE_MS);
  }

  #run(): Rendered | undefined {
    const form = this.#form;
    const { value: fetched, error } = this.#fetched;
    const { templates, helpers, globals } = this;
    if (!allowsEval()) throw new OutputError('outputNeedsEval');
    if (error) throw error;
    if (!form) throw new OutputError('outputNoForm', { id: this.getAttribute('for') ?? '' });
    const root = form.rootField;
    const exact = root && parseStrict(form.toText());
    if (!fetched || !root || !exact) return undefined;
    if (!Object.keys({ ...fetched, ...templates }).length) throw new OutputError('outputNoTemplate');
    return runTemplates({ ...fetched, ...templates }, modelOf(exact), {
      documents: [exact.value],
      helpers,
      globals,
      root,
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'schema-output': SchemaOutput;
  }
}
