import { html, nothing, type TemplateResult } from 'lit';
import type { Translate } from '../../../locales/translate.js';
import { InputError } from '../../../source/input-error.js';
import { iconPart } from '../../shared/icon.js';
import { LintError } from './lint-gate.js';

const MOST_FINDINGS = 50;

/** Why there is no form. */
export interface Failure {
  of: 'schemaFailed' | 'valueFailed';
  error: Error;
}

export function localized(error: Error, translate: Translate): string {
  return error instanceof InputError ? error.localized(translate) : error.message;
}

export function renderFailure({ of, error }: Failure, translate: Translate): TemplateResult {
  const findings = error instanceof LintError ? error.findings.slice(0, MOST_FINDINGS) : [];
  const items = findings.map(
    ({ line, column, message, rule }) =>
      html`<li>${translate('position', { line, column })}: <span lang="en">${message} [${rule}]</span></li>`,
  );
  return html`<div class="notice failure" part="failure" role="alert" tabindex="-1">
    ${iconPart('alert')}
    <div>
      <strong>${translate(of)}</strong>
      <p>${localized(error, translate)}</p>
      ${
        items.length
          ? html`<ul>
              ${items}
            </ul>`
          : nothing
      }
    </div>
  </div>`;
}
