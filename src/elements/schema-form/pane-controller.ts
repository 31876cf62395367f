import type { ReactiveController } from 'lit';
import { focusedIn, make } from '../../dom/elements.js';
import type { FormOptions } from '../../engine/options.js';
import type { Pane, PaneClass, PaneContext } from '../../panes/pane.js';
import type { SessionChange } from '../../session/notifier.js';
import type { Path } from '../../source/path.js';
import type { FormProperties } from './properties.js';

type PaneServices = Pick<PaneContext, 'session' | 'announce'> & { options(): FormOptions };

/** Keeps the pane of the current mode drawn and in step with the session. The focus outlasts a change of pane. */
export class PaneController implements ReactiveController {
  /** Where the pane draws. */
  readonly surface = make('div');
  #pane: Pane | undefined;
  /** Where the focus was in a pane that has been taken down. */
  #focusedPath: Path | undefined;

  constructor(
    private readonly host: FormProperties,
    private readonly services: PaneServices,
  ) {
    host.addController(this);
    host.observe(['isDisabled'], () => this.#pane?.setDisabled?.(host.isDisabled));
    host.observe(['readonly'], (_, hasChanged) => {
      if (hasChanged) this.#pane?.refresh();
    });
    services.session.subscribe((change) => this.#onChange(change));
  }

  get hasFocus(): boolean {
    return focusedIn(this.surface) !== undefined;
  }

  /** Draws this kind of pane, unless it is the one that is drawn. */
  show(Class: PaneClass): void {
    const { host, surface } = this;
    const { session, announce, options } = this.services;
    if (this.#pane?.constructor === Class || !host.isConnected) return;
    session.finishTyping();
    this.#takeDown();
    const styleRoot = host.renderRoot as ShadowRoot;
    const pane = new Class({
      session,
      surface,
      styleRoot,
      announce,
      options: options(),
      isReadOnly: () => host.readOnly,
    });
    this.#pane = pane;
    pane.setDisabled?.(host.isDisabled);
    pane.setConnected?.(true);
    // Which errors are listed depends on the mode.
    session.errors.show();
    if (this.#focusedPath) this.focusAt(this.#focusedPath);
    this.#focusedPath = undefined;
  }

  elementAt(path: Path, reveal: boolean): HTMLElement | undefined {
    return this.#pane?.elementAt(path, reveal);
  }

  focusAt(path: Path): void {
    this.host.renderNow();
    this.#pane?.focusAt(path);
  }

  hostConnected(): void {
    this.#pane?.setConnected?.(true);
  }

  hostDisconnected(): void {
    if (this.#pane?.setConnected) this.#pane.setConnected(false);
    else this.#takeDown();
  }

  #onChange({ rebuilt, redraw, errorsShown }: SessionChange): void {
    if (rebuilt) this.#takeDown();
    if (redraw) this.#pane?.refresh(redraw === 'all' ? undefined : redraw);
    if (errorsShown) this.#pane?.showErrors?.();
  }

  #takeDown(): void {
    const pane = this.#pane;
    this.#pane = undefined;
    this.#focusedPath ??= pane?.pathOf?.(focusedIn(this.surface) ?? null);
    pane?.destroy();
  }
}
