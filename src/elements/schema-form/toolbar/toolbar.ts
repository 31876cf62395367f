import { html, type TemplateResult } from 'lit';
import { adoptStyles } from '../../../dom/adopt-styles.js';
import { bytesOf, download, takeChosenFile } from '../../../dom/files.js';
import { toolbarTexts } from '../../../locales/features/toolbar.js';
import type { Mode } from '../../../panes/pane.js';
import { countLeftToFill } from '../../../present/left-to-fill.js';
import type { EditingSession } from '../../../session/session.js';
import { asError } from '../../../source/as-error.js';
import { readValue } from '../../../source/read-value.js';
import { stringify } from '../../../source/stringify.js';
import { renderIconButton } from '../../shared/buttons.js';
import { errorText } from '../../shared/error-text.js';
import { toolbarStyles } from './toolbar.styles.js';

const MODE_NAMES = { form: 'modeForm', code: 'modeCode', view: 'modeView' } as const;

/** What the toolbar uses of the element. */
export interface ToolbarHost {
  mode: Mode;
  readonly name: string;
  readonly isLocked: boolean;
  readonly renderRoot: HTMLElement | DocumentFragment;
  undo(): void;
  redo(): void;
}

export interface ToolbarContext {
  host: ToolbarHost;
  session: Pick<EditingSession, 'translate' | 'store' | 'errors' | 'unparsed' | 'canUndo' | 'canRedo' | 'openAsEdit'>;
  /** Whether the count of errors stands just below, so that the toolbar need not repeat it. */
  hasErrorCount: boolean;
  showError(notice: string, error: Error): void;
}

/** What stands between the record and its save. It says that nothing is left only if nothing blocks. */
function statusOf({ session, hasErrorCount }: ToolbarContext): string {
  const { errors, store, translate, unparsed } = session;
  const { all } = errors;
  const left = unparsed ? 0 : countLeftToFill(store.root, all);
  if (left) return toolbarTexts(translate)('requiredLeft', { count: left });
  if (all.length) return hasErrorCount ? '' : translate('problems', { count: all.length });
  return errors.isPending ? '' : toolbarTexts(translate)('noneRequiredLeft');
}

async function openFile({ session, showError }: ToolbarContext, file: File | undefined): Promise<void> {
  if (!file) return;
  try {
    session.openAsEdit(await readValue(await bytesOf(file), { file: file.name, yaml: /\.ya?ml$/i.test(file.name) }));
  } catch (thrown) {
    const translate = toolbarTexts(session.translate);
    const error = asError(thrown);
    showError(`${translate('openFailed')} ${errorText(error, translate)}`, error);
  }
}

function downloadRecord({ host, session }: ToolbarContext): void {
  const text = session.unparsed?.text ?? `${stringify(session.store.exact, '  ')}\n`;
  download(`${host.name || 'record'}.json`, text);
}

function renderModeButton({ host, session }: ToolbarContext, mode: Mode): TemplateResult {
  const choose = (): void => {
    host.mode = mode;
  };
  return html`<button type="button" class="tab" part="tab" aria-pressed=${host.mode === mode} @click=${choose}>
    ${toolbarTexts(session.translate)(MODE_NAMES[mode])}
  </button>`;
}

export function renderToolbar(context: ToolbarContext): TemplateResult {
  const { host, session } = context;
  const translate = toolbarTexts(session.translate);
  const root = host.renderRoot as ShadowRoot;
  const mayEdit = !host.isLocked;
  const chooseFile = (): void => root.querySelector<HTMLElement>('.toolbar input')?.click();
  adoptStyles(root, toolbarStyles);

  return html`<div class="toolbar" part="toolbar">
    <div role="group" aria-label=${translate('mode')}>
      ${(['form', 'code', 'view'] as const).map((mode) => renderModeButton(context, mode))}
    </div>
    <div role="group" aria-label=${translate('actionsColumn')}>
      ${renderIconButton('undo', translate('undo'), () => host.undo(), mayEdit && session.canUndo)}
      ${renderIconButton('redo', translate('redo'), () => host.redo(), mayEdit && session.canRedo)}
      ${renderIconButton('upload', translate('openRecord'), chooseFile, mayEdit)}
      ${renderIconButton('download', translate('downloadRecord'), () => downloadRecord(context))}
    </div>
    <input
      type="file"
      accept=".json,.yaml,.yml"
      hidden
      @input=${(event: Event) => event.stopPropagation()}
      @change=${(event: Event) => openFile(context, takeChosenFile(event))}
    />
    <span class="left" part="required-count">${statusOf(context)}</span>
  </div>`;
}
