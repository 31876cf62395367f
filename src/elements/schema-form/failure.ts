import { html, nothing, type TemplateResult } from 'lit';
import type { Wording } from '../../locales/wording.js';
import { InputError } from '../../source/input-error.js';
import { iconPart } from '../shared/icon.js';
import { LintError } from './lint-gate.js';

const MOST_FINDINGS = 50;

/** Why there is no form. */
export interface Failure {
  of: 'schemaFailed' | 'valueFailed';
  error: Error;
}

export function inWords(error: Error, say: Wording): string {
  return error instanceof InputError ? error.inWords(say) : error.message;
}

export function renderFailure({ of, error }: Failure, say: Wording): TemplateResult {
  const findings = error instanceof LintError ? error.findings.slice(0, MOST_FINDINGS) : [];
  const items = findings.map(
    ({ line, column, message, rule }) =>
      html`<li>${say('position', { line, column })}: <span lang="en">${message} [${rule}]</span></li>`,
  );
  return html`<div class="notice failure" part="failure" role="alert" tabindex="-1">
    ${iconPart('alert')}
    <div>
      <strong>${say(of)}</strong>
      <p>${inWords(error, say)}</p>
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
