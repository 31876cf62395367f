/** The buttons of the elements' own templates. `dom/buttons.ts` has those of the panes, which are not drawn by Lit. */

import { html, nothing, type TemplateResult } from 'lit';
import type { IconName } from '../../dom/icons.js';
import type { Translate } from '../../locales/translate.js';
import { iconPart } from './icon.js';

type Action = (event: Event) => void;

interface TextButtonSettings {
  icon?: IconName;
  isPrimary?: boolean;
  /** The name for a screen reader, where the text alone would not tell it from others. */
  label?: string;
  tooltip?: string;
}

export function renderButton(text: string, act: Action, settings: TextButtonSettings = {}): TemplateResult {
  const { icon, isPrimary, label, tooltip } = settings;
  return html`<button
    type="button"
    class=${isPrimary ? 'button primary' : 'button'}
    part="button"
    aria-label=${label ?? nothing}
    title=${tooltip ?? nothing}
    @click=${act}
  >
    ${icon ? iconPart(icon) : nothing}${text}
  </button>`;
}

/** It is never `disabled`, as it would then lose the focus at the last step of undo, or at the end of a list. */
export function renderIconButton(icon: IconName, label: string, act: Action, isEnabled = true): TemplateResult {
  return html`<button
    type="button"
    class="icon-button ${icon}"
    part="icon-button"
    aria-label=${label}
    title=${label}
    aria-disabled=${!isEnabled}
    @click=${isEnabled ? act : undefined}
  >
    ${iconPart(icon)}
  </button>`;
}

/** Below a list that leaves `count` entries out. Nothing if it leaves none out. */
export function renderShowMore(count: number, translate: Translate, act: Action): TemplateResult | typeof nothing {
  return count > 0 ? renderButton(translate('showMore', { count }), act) : nothing;
}
