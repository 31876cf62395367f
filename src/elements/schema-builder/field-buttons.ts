import { html, nothing, type TemplateResult } from 'lit';
import type { BuilderField } from '../../builder/field.js';
import { builderTexts } from '../../locales/features/builder.js';
import type { Translate } from '../../locales/translate.js';
import { renderButton, renderIconButton } from '../shared/buttons.js';
import type { FieldActions } from './actions.js';

/** A list of buttons, not a select: its arrow keys would move the field at each press. */
function renderMoveTo(field: BuilderField, root: BuilderField, actions: FieldActions, translate: Translate): unknown {
  const text = builderTexts(translate);
  const groups = root.descendants().filter((group) => group !== field.parent && actions.canHold(group, field));
  if (!groups.length) return nothing;
  const buttonFor = (group: BuilderField): TemplateResult =>
    renderButton(group.parent ? group.title : text('builderTopLevel'), () =>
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
    ${renderIconButton('up', text('builderUp'), () => actions.shift(field, -1, '.up'), field !== fields[0])}
    ${renderIconButton('down', text('builderDown'), () => actions.shift(field, 1, '.down'), field !== fields.at(-1))}
    ${renderIconButton('copy', text('builderCopy'), () => actions.copy(field))}
    ${renderIconButton('delete', text('builderDelete'), () => actions.delete(field))}
    ${actions.canGroup(field) ? renderButton(text('builderGroup'), () => actions.group(field)) : nothing}
    ${canUngroup ? renderButton(text('builderUngroup'), () => actions.ungroup(field)) : nothing}
    ${renderMoveTo(field, root, actions, translate)}
  </div>`;
}
