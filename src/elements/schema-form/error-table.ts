import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { adoptStyles } from '../../dom/adopt-styles.js';
import { titleTrail } from '../../present/labels.js';
import { isRejectedEmptyText, pathToCorrect } from '../../record/corrections.js';
import { removeKeys } from '../../record/operations.js';
import { PathMap } from '../../record/path-map.js';
import type { EditingSession } from '../../session/session.js';
import { valueAt, type Path } from '../../source/path.js';
import type { ValidationError } from '../../validate/error.js';
import { renderButton, renderShowMore } from '../shared/buttons.js';
import { iconPart } from '../shared/icon.js';
import { errorTableStyles } from './error-table.styles.js';
import type * as ConvertButton from './convert-button.js';

const ROWS_AT_ONCE = 50;
/** The keywords that a value of the wrong type fails. */
const TYPE_KEYWORDS = ['type', 'enum', 'const', 'oneOf', 'anyOf'];

/** The list of errors below the form. Each row leads to its field. @deferred */
export class ErrorTable {
  #rows = ROWS_AT_ONCE;
  #convertButton: typeof ConvertButton | undefined;
  #isRequested = false;

  constructor(
    private readonly host: ReactiveElement & { readonly isLocked: boolean },
    private readonly session: Pick<EditingSession, 'errors' | 'store' | 'translate' | 'edit'>,
    private readonly focusAt: (path: Path) => void,
  ) {
    adoptStyles(host.renderRoot as ShadowRoot, errorTableStyles);
  }

  render(): TemplateResult | typeof nothing {
    const { store, translate } = this.session;
    const { root } = store;
    const errors = this.session.errors.shown.listed;
    if (!errors.length) {
      this.#rows = ROWS_AT_ONCE;
      return nothing;
    }
    const left = errors.length - this.#rows;
    const removeAll = this.#renderRemoveAll(errors);
    const row = (error: ValidationError): TemplateResult =>
      html`<tr part="error-row" @click=${() => this.focusAt(pathToCorrect(root, error.path))}>
        <td><button type="button">${titleTrail(root.at(error.path), translate)}</button></td>
        <td>${error.message}</td>
      </tr>`;
    return html`<div class="error-table" part="error-table">
      <table>
        <caption>
          ${iconPart('alert')}${translate('problems', { count: errors.length })}
        </caption>
        <thead>
          <tr>
            <th scope="col"><span class="unseen">${translate('fieldColumn')}</span></th>
            <th scope="col"><span class="unseen">${translate('problemColumn')}</span></th>
          </tr>
        </thead>
        <tbody>
          ${errors.slice(0, this.#rows).map(row)}
        </tbody>
      </table>
      ${renderShowMore(left, translate, () => this.#showMore())} ${this.#renderConvert(errors, removeAll !== nothing)}
      ${removeAll}
    </div>`;
  }

  /** The count of the errors, for the top of the form. It leads to the first. */
  renderCount(): TemplateResult | undefined {
    const { errors, store, translate } = this.session;
    const { listed } = errors.shown;
    const [first] = listed;
    if (!first) return undefined;
    const goToFirst = (): void => this.focusAt(pathToCorrect(store.root, first.path));
    return html`<button type="button" class="error-count" part="error-count" @click=${goToFirst}>
      ${iconPart('alert')}${translate('problems', { count: listed.length })}
    </button>`;
  }

  /** Other editors store `""` for every field that was left empty, and a record may have dozens that are invalid. */
  #renderRemoveAll(errors: ValidationError[]): TemplateResult | typeof nothing {
    const { store, translate } = this.session;
    const ofEmptyTexts = errors.filter(({ path }) => valueAt(store.value, path) === '');
    const fields = new PathMap(ofEmptyTexts.map(({ path }) => [path, store.root.at(path)]));
    const paths = fields.entries().flatMap(([path, field]) => (isRejectedEmptyText(field) ? [path] : []));
    if (paths.length < 2 || this.host.isLocked) return nothing;
    const removeAll = (): void => {
      this.session.edit([], removeKeys(paths));
      this.host.focus();
    };
    return renderButton(translate('removeEmptyTexts', { count: paths.length }), removeAll);
  }

  #renderConvert(errors: ValidationError[], offersRemoveAll: boolean): TemplateResult | typeof nothing {
    const hasWrongType = errors.some(({ keyword = '' }) => TYPE_KEYWORDS.includes(keyword));
    if (!hasWrongType || this.host.isLocked) return nothing;
    if (!this.#isRequested) void this.#loadConvertButton();
    return this.#convertButton?.renderConvertButton(this.session, offersRemoveAll, () => this.host.focus()) ?? nothing;
  }

  /** Without it, each value can still be corrected in its own field. */
  async #loadConvertButton(): Promise<void> {
    this.#isRequested = true;
    this.#convertButton = await import('./convert-button.js').catch(() => undefined);
    this.host.requestUpdate();
  }

  #showMore(): void {
    this.#rows += ROWS_AT_ONCE;
    this.host.requestUpdate();
  }
}
