import { html, type TemplateResult } from 'lit';
import type { IconName } from '../../engine/icons.js';
import type { MessageKey } from '../../locales/wording.js';
import type { Place } from '../../record/place.js';
import { readValue } from '../../source/read-value.js';
import { asError } from '../../validate/error.js';
import { adoptStyles } from '../shared/adopt-styles.js';
import { bytesOf, download, takeChosenFile } from '../shared/files.js';
import { iconPart } from '../shared/icon.js';
import type { Controller } from './controller.js';
import type { Editing } from './editing.js';
import type { Mode } from './extras.js';
import { inWords } from './failure.js';
import { toolbarStyles } from './styles/toolbar.styles.js';

const MODE_NAMES: Record<Mode, MessageKey> = { form: 'modeForm', code: 'modeCode', view: 'modeView' };

/** A missing group stands for all the fields that it requires. */
function fieldsWithin(place: Place): number {
  const keys =
    place.shape.type === 'object' && !place.isRecursive && place.absentDepth < 4 ? [...place.shape.required] : [];
  return keys.reduce((sum, key) => sum + fieldsWithin(place.child(key)), 0) || 1;
}

async function openFile(controller: Controller, file: File | undefined): Promise<void> {
  if (!file) return;
  try {
    const cell = await readValue(await bytesOf(file), { file: file.name, yaml: /\.ya?ml$/i.test(file.name) });
    controller.live?.openAsEdit(cell);
  } catch (error) {
    controller.tell(`${controller.say('openFailed')} ${inWords(asError(error), controller.say)}`);
    controller.reportFailure(asError(error));
  }
}

export function renderToolbar(controller: Controller, editing: Editing): TemplateResult {
  const { element, isLocked, say } = controller;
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
      ${say(MODE_NAMES[mode])}
    </button>`;
  // A disabled button would lose the focus when the last step is undone.
  const button = (name: IconName, key: MessageKey, isOn: boolean, act: () => void): TemplateResult =>
    html`<button
      type="button"
      class="icon-button"
      part="icon-button"
      aria-label=${say(key)}
      title=${say(key)}
      aria-disabled=${!isOn}
      @click=${() => isOn && act()}
    >
      ${iconPart(name)}
    </button>`;

  return html`<div class="toolbar" part="toolbar">
    <div role="group" aria-label=${say('mode')}>${(['form', 'code', 'view'] as const).map(modeButton)}</div>
    <div role="group" aria-label=${say('actionsColumn')}>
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
      >${left ? say('requiredLeft', { count: left }) : say('noneRequiredLeft')}</span
    >
  </div>`;
}
