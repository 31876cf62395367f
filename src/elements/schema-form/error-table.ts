import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import type { Translate } from '../../locales/translate.js';
import { titleTrail } from '../../present/labels.js';
import type { RecordField } from '../../record/field.js';
import type { ValidationError } from '../../validate/error.js';
import { iconPart } from '../shared/icon.js';

const ROWS_AT_ONCE = 50;

/** The list of errors below the form. Each row leads to its field. */
export class ErrorTable {
  #rows = ROWS_AT_ONCE;

  constructor(
    private readonly goTo: (error: ValidationError) => void,
    private readonly host: ReactiveControllerHost,
  ) {}

  render(errors: ValidationError[], root: RecordField, translate: Translate): TemplateResult | typeof nothing {
    if (!errors.length) {
      this.#rows = ROWS_AT_ONCE;
      return nothing;
    }
    const left = errors.length - this.#rows;
    const row = (error: ValidationError): TemplateResult =>
      html`<tr part="error-row" @click=${() => this.goTo(error)}>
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
      ${left > 0 ? html`<button type="button" class="button" part="button" @click=${() => this.#showMore()}>${translate('showMore', { count: left })}</button>` : nothing}
    </div>`;
  }

  #showMore(): void {
    this.#rows += ROWS_AT_ONCE;
    this.host.requestUpdate();
  }
}
