import { html, nothing, type TemplateResult } from 'lit';
import type { EditingSession } from '../../session/session.js';
import { hasDeferredCode } from '../../source/deferred.js';
import { ErrorTable } from './error-table.js';
import type { FormState } from './form-state.js';
import { renderFailure, renderScriptFailure } from './loading/failure.js';
import type { FormLoader } from './loading/form-loader.js';
import type { OptionalParts } from './loading/optional-parts.js';
import type { Notices } from './notices.js';
import { Overview } from './overview.js';
import type { PaneController } from './pane-controller.js';
import type { FormProperties } from './properties.js';
import type { ToolbarHost } from './toolbar/toolbar.js';

interface FrameParts {
  loader: FormLoader;
  state: FormState;
  session: EditingSession;
  panes: PaneController;
  notices: Notices;
  /** The offers to restore unsaved edits. */
  renderOffers(): unknown[];
}

/** What the element draws around its pane: the sign of loading or a failure, the bars above, and the error table. */
export class Frame {
  /** While another mode loads, the toolbar stays, and so keeps the focus. */
  renderToolbar: OptionalParts['renderToolbar'];
  #errorTable: ErrorTable | undefined;
  readonly #overview: Overview;

  constructor(
    private readonly host: FormProperties & ToolbarHost,
    private readonly parts: FrameParts,
  ) {
    const { session, panes } = parts;
    this.#overview = new Overview(host, session, panes);
  }

  render(): TemplateResult {
    const { loader, state, session, panes, notices } = this.parts;
    const { translate } = this.host.localization;
    const loadState = loader.state;
    const { surface } = panes;
    const isLoading = loadState.status === 'loading';
    // A schema given as a value loads within the turn. The old form stays for that moment, so that it keeps the focus.
    surface.hidden = loadState.status === 'failed' || (isLoading && loadState.isSlow);
    const hasForm = !surface.hidden && session.inputs !== undefined;
    const { scriptError } = state;
    return html`<div class="frame" aria-busy=${isLoading}>
      ${isLoading && !hasForm ? html`<div class="loading" part="loading" role="status" tabindex="-1">${translate('loading')}</div>` : nothing}
      ${loadState.status === 'failed' ? renderFailure(loadState, translate) : nothing}
      ${scriptError ? renderScriptFailure(scriptError, translate) : nothing} ${hasForm ? this.#renderBars() : nothing}
      ${notices.renderNotice()} ${surface} ${state.isReady ? this.#shownErrorTable?.render() : nothing}
      ${notices.renderAnnouncement()}
    </div>`;
  }

  #renderBars(): unknown[] {
    const { session, notices, renderOffers } = this.parts;
    const showError = (notice: string, error: Error): void => notices.showError(notice, error);
    const errorCount = this.#shownErrorTable?.renderCount();
    return [
      this.renderToolbar?.({ host: this.host, session, showError, hasErrorCount: errorCount !== undefined }),
      ...renderOffers(),
      this.#overview.render(errorCount),
    ];
  }

  get #shownErrorTable(): ErrorTable | undefined {
    const { session, panes } = this.parts;
    const { errorTable, mode } = this.host;
    // A page to read has no table until a submit is blocked.
    const isForReading = errorTable === 'auto' && mode === 'view' && !session.errors.shown.showsAll;
    if (errorTable === 'never' || isForReading || !hasDeferredCode()) return undefined;
    this.#errorTable ??= new ErrorTable(this.host, session, (path) => panes.focusAt(path));
    return this.#errorTable;
  }
}
