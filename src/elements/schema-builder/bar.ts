import { html, type TemplateResult } from 'lit';
import { builderTexts } from '../../locales/features/builder.js';
import { toolbarTexts } from '../../locales/features/toolbar.js';
import type { Translate } from '../../locales/translate.js';
import { renderIconButton } from '../shared/buttons.js';
import { RECORD_ENDINGS, renderFileButton } from './file-button.js';
import type { Workspace } from './workspace.js';

interface BarActions {
  showsText: boolean;
  show(showsText: boolean): void;
  openSchema(files: File[]): void;
  startFrom(files: File[]): void;
}

export function renderBar(workspace: Workspace, actions: BarActions, translate: Translate): TemplateResult {
  const text = builderTexts(translate);
  const toolbarText = toolbarTexts(translate);
  const { canUndo, canRedo } = workspace.history;
  const tab = (label: string, showsText: boolean): TemplateResult =>
    html`<button
      type="button"
      class="tab"
      part="tab"
      aria-pressed=${showsText === actions.showsText}
      @click=${() => actions.show(showsText)}
    >
      ${label}
    </button>`;
  const step = (direction: 'undo' | 'redo', isPossible: boolean): TemplateResult =>
    renderIconButton(direction, toolbarText(direction), () => workspace.step(direction), isPossible);
  return html`<div class="toolbar" part="toolbar">
    <div role="group" aria-label=${toolbarText('mode')}>${tab(text('builderFields'), false)}${tab('JSON', true)}</div>
    <div role="group" class="steps">${step('undo', canUndo)}${step('redo', canRedo)}</div>
    ${renderFileButton(text('builderStart'), { accept: `${RECORD_ENDINGS},.csv,.tsv,.xlsx`, isMultiple: true, onFiles: actions.startFrom })}
    ${renderFileButton(text('builderOpen'), { accept: `${RECORD_ENDINGS},.txt`, isMultiple: false, onFiles: actions.openSchema })}
  </div>`;
}
