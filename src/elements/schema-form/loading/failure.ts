import { html, nothing, type TemplateResult } from 'lit';
import type { Finding } from '../../../lint/options.js';
import type { Translate } from '../../../locales/translate.js';
import { errorText } from '../../shared/error-text.js';
import { iconPart } from '../../shared/icon.js';
import { LintError } from './lint-gate.js';
import type { Failed } from './load-state.js';

const MOST_FINDINGS = 50;

function renderFinding({ line, column, message, rule }: Finding, translate: Translate): TemplateResult {
  return html`<li>${translate('position', { line, column })}: <span lang="en">${message} [${rule}]</span></li>`;
}

/** Why there is no form. */
export function renderFailure({ heading, error }: Failed, translate: Translate): TemplateResult {
  const findings = error instanceof LintError ? error.findings.slice(0, MOST_FINDINGS) : [];
  const items = findings.map((finding) => renderFinding(finding, translate));
  return html`<div class="notice failure" part="failure" role="alert" tabindex="-1">
    ${iconPart('alert')}
    <div>
      <strong>${translate(heading)}</strong>
      <p>${errorText(error, translate)}</p>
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

/** The form is drawn and takes edits, but cannot check them. */
export function renderScriptFailure(error: Error, translate: Translate): TemplateResult {
  return html`<div class="notice failure" part="failure" role="alert">
    ${iconPart('alert')}${errorText(error, translate)} ${translate('entriesKept')}
  </div>`;
}
