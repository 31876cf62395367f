import { html, nothing, type TemplateResult } from 'lit';
import { isFixable } from '../../lint/run.js';
import { lintTexts } from '../../locales/features/lint.js';
import type { Translate } from '../../locales/translate.js';
import { renderButton } from '../shared/buttons.js';
import { iconPart } from '../shared/icon.js';
import type { CheckedSchema } from './checking.js';

export interface VerdictActions {
  applyFixes(renameKeys: boolean): void;
  download(): void;
}

function summaryOf(errors: number, warnings: number, translate: Translate): string {
  const text = lintTexts(translate);
  const verdict = text(errors ? 'schemaRefused' : 'schemaAccepted');
  const counts: string[] = [];
  if (errors) counts.push(text('lintErrors', { count: errors }));
  if (warnings) counts.push(text('lintWarnings', { count: warnings }));
  return counts.length ? `${verdict} (${counts.join(', ')})` : verdict;
}

/** Whether the schema can be used. `failure` is why it could not even be linted. */
export function renderVerdict(
  checked: CheckedSchema | undefined,
  failure: Error | undefined,
  translate: Translate,
): TemplateResult {
  const results = checked?.results ?? [];
  const errors = results.filter(({ finding }) => finding.severity === 'error').length;
  const text = failure?.message ?? (checked && summaryOf(errors, results.length - errors, translate));
  const isRefused = errors > 0 || failure !== undefined;
  const icon = iconPart(isRefused ? 'alert' : 'check');
  return html`<span role="status" tabindex="-1" class=${isRefused ? 'refused' : 'accepted'}
    >${text ? icon : nothing}${text}</span
  >`;
}

export function renderButtons(
  { results, source }: CheckedSchema,
  actions: VerdictActions,
  translate: Translate,
): TemplateResult {
  // YAML is not rewritten.
  const withFixes =
    source.syntax === 'json' ? results.filter(({ report }) => report.isFixedInText ?? report.fixes) : [];
  const fixes = withFixes.filter(isFixable).length;
  const renames = withFixes.length - fixes;
  const text = lintTexts(translate);
  const fixButton = renderButton(text('applyFixes', { count: fixes }), () => actions.applyFixes(false), {
    isPrimary: true,
  });
  const renameButton = renderButton(text('renameKeys', { count: renames }), () => actions.applyFixes(true), {
    tooltip: text('renameWarning'),
  });
  const downloadButton = renderButton(translate('download'), actions.download, { icon: 'download' });
  return html`${fixes ? fixButton : nothing} ${renames ? renameButton : nothing} ${downloadButton}`;
}
