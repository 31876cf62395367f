import { html, nothing, type TemplateResult } from 'lit';
import { builderTexts } from '../../locales/features/builder.js';
import type { Translate } from '../../locales/translate.js';
import type { LintProperties } from '../schema-lint/properties.js';
import { renderIconButton } from '../shared/buttons.js';
import { iconPart } from '../shared/icon.js';

/** It is put in words when it is drawn, so that it follows the language. */
type Words = (translate: Translate) => string;

/** What came of a person's last file or refused edit. It stands until it is closed, or another takes its place. */
export class Notice {
  #shown: { isFailure: boolean; heading: Words; points: Words[] } | undefined;

  constructor(private readonly host: LintProperties) {}

  show(heading: Words, points: Words[]): void {
    this.#shown = { isFailure: false, heading, points };
    this.host.requestUpdate();
  }

  showFailure(heading: Words): void {
    this.#shown = { isFailure: true, heading, points: [] };
    this.host.requestUpdate();
  }

  showError(error: Error & { localized?: Words }): void {
    this.showFailure((translate) => error.localized?.(translate) ?? error.message);
  }

  clear(): void {
    this.#shown = undefined;
    this.host.requestUpdate();
  }

  render(): TemplateResult | typeof nothing {
    if (!this.#shown) return nothing;
    const { translate } = this.host.localization;
    const { isFailure, heading, points } = this.#shown;
    const close = (): void => {
      this.clear();
      this.host.focus();
    };
    return html`<div class="notice ${isFailure ? 'failure' : ''}" part="notice" role="alert">
      ${iconPart(isFailure ? 'alert' : 'info')}
      <div>
        ${heading(translate)}
        ${
          points.length
            ? html`<ul>
                ${points.map((point) => html`<li>${point(translate)}</li>`)}
              </ul>`
            : nothing
        }
      </div>
      ${renderIconButton('remove', builderTexts(translate)('builderClose'), close)}
    </div>`;
  }
}
