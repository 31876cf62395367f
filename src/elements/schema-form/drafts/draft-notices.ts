import { html, nothing, type TemplateResult } from 'lit';
import type { Translate } from '../../../locales/translate.js';
import { renderButton } from '../../shared/buttons.js';
import { iconPart } from '../../shared/icon.js';

export interface DraftOffer {
  /** Missing for edits that the browser kept for Back. */
  savedAt?: number;
  /** Whether the record has changed since the draft began. */
  isOutdated: boolean;
  restore(): void;
  discard(): void;
}

function timeText(time: number, language: string): string {
  // A page's `lang` may be any text, and `Intl` throws on one that is not well formed.
  const locale = /^[a-z]{2,3}(-[a-z]{2})?$/i.test(language) ? language : undefined;
  return new Date(time).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' });
}

export function renderStorageMessage(text: string): TemplateResult {
  return html`<div class="notice" part="draft" role="alert">${iconPart('alert')}${text}</div>`;
}

/** @deferred */
export function renderOffer(offer: DraftOffer, translate: Translate, language: string): TemplateResult {
  const { savedAt } = offer;
  const heading =
    savedAt === undefined ? translate('backOffer') : translate('draftOffer', { time: timeText(savedAt, language) });
  return html`<div class="notice" part="draft" role="status">
    ${iconPart('info')}
    <div>
      <strong>${heading}</strong>
      ${offer.isOutdated ? html`<p>${translate('draftOutdated')}</p>` : nothing}
      <p>
        ${renderButton(translate('restoreDraft'), offer.restore, { isPrimary: true })}
        ${renderButton(translate('discardDraft'), offer.discard)}
      </p>
    </div>
  </div>`;
}
