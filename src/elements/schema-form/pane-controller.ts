import type { ReactiveController } from 'lit';
import { focusedIn, make } from '../../dom/elements.js';
import type { FormOptions } from '../../engine/options.js';
import { FieldHost } from '../../panes/form/field/field-host.js';
import { FormPane } from '../../panes/form/form-pane.js';
import type { Pane, PaneClass, PaneContext, PaneSection } from '../../panes/pane.js';
import type { RecordField } from '../../record/field.js';
import type { SessionChange } from '../../session/notifier.js';
import type { Json } from '../../source/json.js';
import { samePath, type Path } from '../../source/path.js';
import { caretOf, restoreCaret, type Caret } from './caret.js';
import { SchemaFormWarningEvent } from './events.js';
import type { FormProperties } from './properties.js';

type PaneServices = Pick<PaneContext, 'session' | 'announce'> & { options(): FormOptions };

interface Focus {
  path: Path;
  caret: Caret | undefined;
  selection: Pane['selection'];
  /** The value that the input showed. */
  value: Json | undefined;
}

/** Keeps the pane of the current mode drawn and in step with the session. The focus outlasts a change of pane. */
export class PaneController implements ReactiveController {
  /** Where the pane draws. */
  readonly surface = make('div');
  #pane: Pane | undefined;
  #lastClass: PaneClass | undefined;
  /** The record as the pane last drew it. */
  #drawn: RecordField | undefined;
  /** The pane's options. They stay one object, so that the pane sees the page's latest closures. */
  #options: FormOptions = {};
  /** Where the focus was in a pane that has been taken down. */
  #focus: Focus | undefined;

  constructor(
    private readonly host: FormProperties,
    private readonly services: PaneServices,
  ) {
    host.addController(this);
    host.observe(['isDisabled'], () => this.#pane?.setDisabled?.(host.isDisabled));
    host.observe(['readonly'], (_, hasChanged) => {
      if (hasChanged) this.#pane?.refresh();
    });
    host.observe(['options'], () => Object.assign(this.#options, services.options()));
    services.session.subscribe((change) => this.#onChange(change));
  }

  get hasFocus(): boolean {
    return focusedIn(this.surface) !== undefined;
  }

  get sections(): PaneSection[] | undefined {
    return this.#pane?.sections;
  }

  /** Draws this kind of pane, unless it is the one that is drawn. */
  show(Class: PaneClass): void {
    const { host, surface } = this;
    const { session, announce, options } = this.services;
    if (this.#pane?.constructor === Class || !host.isConnected) return;
    const isSameMode = Class === this.#lastClass;
    if (!isSameMode) session.finishTyping();
    this.#takeDown();
    this.#lastClass = Class;
    this.#options = { ...options() };
    const styleRoot = host.renderRoot as ShadowRoot;
    const pane = new Class({
      session,
      surface,
      styleRoot,
      announce,
      options: this.#options,
      editor: host.editor,
      isReadOnly: () => host.readOnly,
      lookups: () => host.lookups,
      warn: (message) => host.dispatchEvent(new SchemaFormWarningEvent(message)),
    });
    this.#pane = pane;
    pane.setDisabled?.(host.isDisabled);
    pane.setConnected?.(true);
    // Which errors are listed depends on the mode.
    session.errors.show();
    const focus = this.#focus;
    this.#focus = undefined;
    if (focus) this.focusAt(focus.path);
    if (focus && isSameMode) this.#restoreSelection(pane, focus);
  }

  elementAt(path: Path, reveal: boolean): HTMLElement | undefined {
    return this.#pane?.elementAt(path, reveal);
  }

  pathOf(element: Element | null): Path | undefined {
    return this.#pane?.pathOf?.(element);
  }

  /** The keys of a group in the form, in the order on the screen. It is the same list until that changes. */
  keysAt(path: Path): readonly string[] | undefined {
    if (!(this.#pane instanceof FormPane)) return undefined;
    // The groups that are asked for are the outermost, which come first.
    for (const target of this.#pane.errorTargets.values()) {
      if (target instanceof FieldHost && samePath(target.path, path)) return target.widget?.shownKeys;
    }
    return undefined;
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
    if (redraw) this.#drawn = this.services.session.store.root;
    if (redraw) this.#pane?.refresh(redraw === 'all' ? undefined : redraw);
    if (errorsShown) this.#pane?.showErrors?.();
  }

  #takeDown(): void {
    const pane = this.#pane;
    this.#pane = undefined;
    this.#focus ??= pane && this.#focusIn(pane);
    pane?.destroy();
  }

  #focusIn(pane: Pane): Focus | undefined {
    const focused = focusedIn(this.surface);
    const path = pane.pathOf?.(focused ?? null);
    if (!path) return undefined;
    // A key that is being renamed, or a search, is not the input that the path leads back to.
    const caret = pane.elementAt(path, false) === focused ? caretOf(focused) : undefined;
    return { path, caret, selection: pane.selection, value: this.#drawn?.at(path).value };
  }

  #restoreSelection(pane: Pane, { path, caret, selection, value }: Focus): void {
    if (selection) pane.selection = selection;
    const isSameValue = value === this.services.session.store.root.at(path).value;
    if (caret) restoreCaret(focusedIn(this.surface), caret, isSameValue);
  }
}
