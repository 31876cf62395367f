import { adoptStyles } from '../../dom/adopt-styles.js';
import { DrawScheduler } from '../../dom/draw-scheduler.js';
import { forceFocus } from '../../dom/elements.js';
import { Engine } from '../../engine/engine.js';
import type { FormOptions } from '../../engine/options.js';
import type { FieldFacts } from '../../present/field-kinds.js';
import { weightOf } from '../../present/weight.js';
import { nodesBelow } from '../../schema/reach.js';
import type { EditedPart } from '../../session/notifier.js';
import type { EditingSession } from '../../session/session.js';
import { samePath, startsWith, type Path } from '../../source/path.js';
import type { Pane, PaneContext } from '../pane.js';
import { chooseWidget } from './choose-widget.js';
import { FieldHost } from './field/field-host.js';
import { fieldStyles } from './field/field.styles.js';
import type { ErrorTarget, FormContext } from './field/form-context.js';
import { updateKeyInputs } from './field/key-input.js';
import { Redraw } from './field/redraw.js';
import { resumeRenaming } from './field/rename-key.js';
import type { WidgetClass } from './field/widget.js';
import { labelUnprinted } from './unprinted.js';

/** An input nearer than this to the window's edge would have its label or its error out of sight. */
const EDGE_PX = 60;

/** The record as inputs. */
export class FormPane implements Pane, FormContext {
  readonly session: EditingSession;
  readonly styleRoot: ShadowRoot;
  readonly options: FormOptions;
  readonly warn: PaneContext['warn'];
  readonly lookups: PaneContext['lookups'];
  readonly engine: Engine;
  readonly scheduler = new DrawScheduler(
    () => this.context.surface,
    () => this.#refreshSections(),
    (gaps) => labelUnprinted(gaps, this.session.translate),
  );
  readonly redraw = new Redraw();
  readonly errorTargets = new Map<Element, ErrorTarget>();
  readonly watchers = new Set<FieldHost>();
  readonly #root: FieldHost;

  constructor(private readonly context: PaneContext) {
    const { session, surface, styleRoot, options } = context;
    const { root } = session.store;
    this.session = session;
    this.styleRoot = styleRoot;
    this.options = options;
    this.warn = context.warn;
    this.lookups = context.lookups;
    this.engine = new Engine(surface, options, session, context.editor);
    adoptStyles(styleRoot, fieldStyles);

    const container = this.engine.root_container;
    // The element fires its own, one for each edit.
    for (const type of ['input', 'change']) container.addEventListener(type, (event) => event.stopPropagation());
    container.addEventListener('focusout', (event) => this.#onFocusOut(event));
    const fieldsInSchema = nodesBelow(root.schemaSet).length;
    this.scheduler.renewBudget(Math.max(fieldsInSchema, weightOf(root.schemaSet, root.value)));
    this.#root = new FieldHost(this, root);
    container.append(this.#root.element);
  }

  get isDisabled(): boolean {
    return this.engine.root_container.hasAttribute('disabled');
  }

  isReadOnly(): boolean {
    return this.context.isReadOnly();
  }

  announce(text: string): void {
    this.context.announce(text);
  }

  chooseWidget(facts: FieldFacts, onLoaded: () => void): WidgetClass {
    return chooseWidget(facts, this.engine, onLoaded);
  }

  refresh(edited?: EditedPart): void {
    this.scheduler.renewBudget();
    this.redraw.run(edited, () => {
      this.#root.update(this.session.store.root);
      // An update may destroy other watchers, or add some that are current already.
      for (const host of [...this.watchers]) {
        if (this.watchers.has(host)) host.update(host.current());
      }
      if (!edited?.isTyping) this.#showUnfinishedKeys();
    });
    this.engine.recordChanged();
  }

  showErrors(): void {
    for (const target of this.errorTargets.values()) {
      target.showErrors();
      if (target instanceof FieldHost) target.showNotes();
    }
  }

  elementAt(path: Path, reveal: boolean): HTMLElement {
    if (!reveal) return this.#find(path, false);
    this.session.showBranchesOf(path);
    this.scheduler.renewBudget();
    return this.#find(this.session.store.root.at(path).path, true);
  }

  focusAt(path: Path): void {
    const target = this.elementAt(path, true);
    forceFocus(target, { preventScroll: true });
    const { top, bottom } = target.getBoundingClientRect();
    const isNearEdge = top < EDGE_PX || bottom > innerHeight - EDGE_PX;
    target.scrollIntoView({ block: isNearEdge ? 'center' : 'nearest', inline: 'nearest', behavior: 'instant' });
  }

  pathOf(element: Element | null): Path | undefined {
    for (let node = element; node; node = node.parentElement) {
      const target = this.errorTargets.get(node);
      if (target) return target.path;
    }
    return undefined;
  }

  setDisabled(isDisabled: boolean): void {
    if (isDisabled === this.isDisabled) return;
    this.engine.root_container.toggleAttribute('disabled', isDisabled);
    this.refresh();
  }

  setConnected(isConnected: boolean): void {
    if (isConnected) this.scheduler.start();
    else this.scheduler.stop();
  }

  destroy(): void {
    this.redraw.run(undefined, () => {
      this.#root.destroy();
      this.engine.destroy();
    });
    this.scheduler.stop();
  }

  /** An unfinished name comes before the value's own input, since its error has to lead to it. */
  #find(path: Path, reveal: boolean): HTMLElement {
    const found = this.#root.find(path, reveal);
    const { unfinished } = this.session.errors;
    const kind = (['rename', 'newKey'] as const).find((candidate) => unfinished.at(candidate, path));
    if (!kind) return found;
    const inputs = this.#root.element.querySelectorAll<HTMLElement>(`.key-input.${kind} input`);
    return [...inputs].find((input) => samePath(this.pathOf(input) ?? [], path)) ?? found;
  }

  #refreshSections(): void {
    for (const target of [...this.errorTargets.values()]) {
      const isSection = target instanceof FieldHost && target.widget?.size === 'section';
      if (isSection) target.refresh();
    }
  }

  #showUnfinishedKeys(): void {
    updateKeyInputs(this.#root.element);
    if (this.session.errors.unfinished.isEmpty) return;
    for (const target of this.errorTargets.values()) {
      if (target instanceof FieldHost) resumeRenaming(target);
    }
  }

  #onFocusOut({ target, relatedTarget }: FocusEvent): void {
    if (this.redraw.isRunning) return;
    const { typingAt } = this.redraw;
    this.redraw.endTyping();
    this.session.finishTyping();
    const left = this.pathOf(target as Element);
    const entered = this.pathOf(relatedTarget as Element | null);
    const staysInside = left && entered && startsWith(entered, left);
    if (left && !staysInside) this.session.errors.leave(left);
    // The widgets that were kept for the typing are swapped once the focus has arrived.
    if (typingAt) setTimeout(() => this.#refreshAfterTyping(typingAt));
  }

  #refreshAfterTyping(path: Path): void {
    if (this.engine.ready && !this.redraw.typingAt) this.refresh({ path, isTyping: false });
  }
}
