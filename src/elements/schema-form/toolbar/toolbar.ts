import { html, type TemplateResult } from 'lit';
import { adoptStyles } from '../../../dom/adopt-styles.js';
import { bytesOf, download, takeChosenFile } from '../../../dom/files.js';
import type { IconName } from '../../../dom/icons.js';
import type { MessageKey } from '../../../locales/translate.js';
import type { RecordField } from '../../../record/field.js';
import type { Editing } from '../../../session/session.js';
import { asError } from '../../../source/as-error.js';
import { readValue } from '../../../source/read-value.js';
import { iconPart } from '../../shared/icon.js';
import type { Controller } from '../controller.js';
import { localized } from '../loading/failure.js';
import type { Mode } from '../loading/optional-parts.js';
import { toolbarStyles } from './toolbar.styles.js';

const MODE_NAMES: Record<Mode, MessageKey> = { form: 'modeForm', code: 'modeCode', view: 'modeView' };

/** A missing group stands for all the fields that it requires. */
function fieldsWithin(field: RecordField): number {
  const keys =
    field.schema.type === 'object' && !field.isRecursive && field.absentDepth < 4 ? [...field.schema.required] : [];
  return keys.reduce((sum, key) => sum + fieldsWithin(field.child(key)), 0) || 1;
}

async function openFile(controller: Controller, file: File | undefined): Promise<void> {
  if (!file) return;
  try {
    const exact = await readValue(await bytesOf(file), { file: file.name, yaml: /\.ya?ml$/i.test(file.name) });
    controller.live?.openAsEdit(exact);
  } catch (error) {
    controller.tell(`${controller.translate('openFailed')} ${localized(asError(error), controller.translate)}`);
    controller.reportFailure(asError(error));
  }
}

export function renderToolbar(controller: Controller, editing: Editing): TemplateResult {
  const { element, isLocked, translate } = controller;
  const { store, validation } = editing;
  const root = element.renderRoot as ShadowRoot;
  adoptStyles(root, toolbarStyles);
  const left = validation.errors.reduce(
    (sum, { keyword, path }) => sum + (keyword === 'required' ? fieldsWithin(store.root.at(path)) : 0),
    0,
  );

  const modeButton = (mode: Mode): TemplateResult =>
    html`<button
      type="button"
      class="tab"
      part="tab"
      aria-pressed=${element.mode === mode}
      @click=${() => (element.mode = mode)}
    >
      ${translate(MODE_NAMES[mode])}
    </button>`;
  // A disabled button would lose the focus when the last step is undone.
  const button = (name: IconName, key: MessageKey, isOn: boolean, act: () => void): TemplateResult =>
    html`<button
      type="button"
      class="icon-button"
      part="icon-button"
      aria-label=${translate(key)}
      title=${translate(key)}
      aria-disabled=${!isOn}
      @click=${() => isOn && act()}
    >
      ${iconPart(name)}
    </button>`;

  return html`<div class="toolbar" part="toolbar">
    <div role="group" aria-label=${translate('mode')}>${(['form', 'code', 'view'] as const).map(modeButton)}</div>
    <div role="group" aria-label=${translate('actionsColumn')}>
      ${button('undo', 'undo', !isLocked && element.canUndo, () => element.undo())}
      ${button('redo', 'redo', !isLocked && element.canRedo, () => element.redo())}
      ${button('upload', 'openRecord', !isLocked, () => root.querySelector<HTMLElement>('.toolbar input')?.click())}
      ${button('download', 'downloadRecord', true, () => download(`${element.name || 'record'}.json`, editing.unparsed?.text ?? `${element.toText(2)}\n`))}
    </div>
    <input
      type="file"
      accept=".json,.yaml,.yml"
      hidden
      @input=${(event: Event) => event.stopPropagation()}
      @change=${(event: Event) => openFile(controller, takeChosenFile(event))}
    />
    <span class="left" part="required-count"
      >${left ? translate('requiredLeft', { count: left }) : translate('noneRequiredLeft')}</span
    >
  </div>`;
}
