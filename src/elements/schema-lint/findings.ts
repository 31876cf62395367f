import { html, nothing, type TemplateResult } from 'lit';
import type { Result, LintedFile } from '../../lint/run.js';
import { lintTexts } from '../../locales/features/lint.js';
import type { Translate } from '../../locales/translate.js';
import { renderShowMore } from '../shared/buttons.js';

export const FINDINGS_AT_ONCE = 50;

export interface FindingsView {
  /** How many are listed. */
  shown: number;
  goTo(result: Result): void;
  showMore(): void;
}

/** Each finding with its source line: the errors, then the warnings. */
export function renderFindings(
  { source, results }: LintedFile,
  view: FindingsView,
  translate: Translate,
): TemplateResult | typeof nothing {
  const ordered = results.toSorted((a, b) => a.finding.severity.localeCompare(b.finding.severity));
  const left = results.length - view.shown;
  const item = (result: Result): TemplateResult => {
    const { finding, start, end } = result;
    const [before, after] = source.lines.excerpt(finding);
    const length = Math.max(1, end - start);
    return html`<li class=${finding.severity} part="finding">
      <div class="where">
        <strong>${lintTexts(translate)(finding.severity === 'error' ? 'lintError' : 'lintWarning')}</strong>
        <button type="button" @click=${() => view.goTo(result)}>
          ${translate('position', { line: finding.line, column: finding.column })}
        </button>
        <span class="rule">${finding.rule}</span>
      </div>
      <p lang="en">${finding.message}</p>
      ${(before + after).trim() ? html`<code dir="ltr">${before.trimStart()}<mark>${after.slice(0, length) || ' '}</mark>${after.slice(length)}</code>` : nothing}
    </li>`;
  };
  if (!results.length) return nothing;
  return html`<ol class="findings" part="findings">
      ${ordered.slice(0, view.shown).map(item)}
    </ol>
    ${renderShowMore(left, translate, () => view.showMore())}`;
}
