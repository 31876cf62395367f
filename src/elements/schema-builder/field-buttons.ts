import { html, nothing, type TemplateResult } from 'lit';
import type { BuilderField } from '../../builder/field.js';
import type { IconName } from '../../dom/icons.js';
import { builderTexts } from '../../locales/features/builder.js';
import type { Translate } from '../../locales/translate.js';
import { iconPart } from '../shared/icon.js';
import type { FieldActions } from './actions.js';

/** It stays focusable while it does not apply, so that the focus is not lost at the end of a list. */
function iconButton(name: IconName, label: string, act: () => void, isOff = false): TemplateResult {
  return html`<button
    type="button"
    class="icon-button ${name}"
    part="icon-button"
    title=${label}
    aria-label=${label}
    aria-disabled=${isOff}
    @click=${act}
  >
    ${iconPart(name)}
  </button>`;
}

function textButton(label: string, act: () => void): TemplateResult {
  return html`<button type="button" class="button" part="button" @click=${act}>${label}</button>`;
}

/** A list of buttons, not a select: its arrow keys would move the field at each press. */
function renderMoveTo(field: BuilderField, root: BuilderField, actions: FieldActions, translate: Translate): unknown {
  const text = builderTexts(translate);
  const groups = root.descendants().filter((group) => group !== field.parent && actions.canHold(group, field));
  if (!groups.length) return nothing;
  const buttonFor = (group: BuilderField): TemplateResult =>
    textButton(group.parent ? group.title : text('builderTopLevel'), () =>
      actions.move(field, group, undefined, '.name'),
    );
  return html`<details class="move-to">
    <summary class="button" part="button">${text('builderMoveTo')}</summary>
    <div role="group" aria-label=${text('builderMoveTo')}>${groups.map(buttonFor)}</div>
  </details>`;
}

/** What can be done with the open field as a whole. */
export function renderFieldButtons(
  field: BuilderField,
  root: BuilderField,
  actions: FieldActions,
  translate: Translate,
): TemplateResult {
  const text = builderTexts(translate);
  const fields = field.parent?.children ?? [];
  const canUngroup = field.kind === 'group' && field.children.length > 0;
  return html`<div class="buttons">
    ${iconButton('up', text('builderUp'), () => actions.shift(field, -1, '.up'), field === fields[0])}
    ${iconButton('down', text('builderDown'), () => actions.shift(field, 1, '.down'), field === fields.at(-1))}
    ${iconButton('copy', text('builderCopy'), () => actions.copy(field))}
    ${iconButton('delete', text('builderDelete'), () => actions.delete(field))}
    ${actions.canGroup(field) ? textButton(text('builderGroup'), () => actions.group(field)) : nothing}
    ${canUngroup ? textButton(text('builderUngroup'), () => actions.ungroup(field)) : nothing}
    ${renderMoveTo(field, root, actions, translate)}
  </div>`;
}
