import { DrawScheduler } from '../dom/draw-scheduler.js';
import { forceFocus, withAttributes } from '../dom/elements.js';
import { FieldHost, type Marked } from '../panes/form/field/field-host.js';
import { registerEditors } from '../panes/form/widget-table.js';
import type { Pane } from '../panes/pane.js';
import { weightOf } from '../present/weight.js';
import type { Change } from '../record/store.js';
import { copyJson } from '../source/copy.js';
import { startsWith, type Path } from '../source/path.js';
import type { EditorBase, EngineSchema } from './engine-types.js';
import { JSONEditor } from './json-editor.js';
import type { Session } from './options.js';
import { Theme } from './theme.js';

JSONEditor.defaults.themes['schema-form'] = Theme;
registerEditors();

/** json-editor, made to draw a record that it does not own. It never builds a value from its inputs. */
export class Engine extends JSONEditor implements Pane {
  declare theme: Theme;
  readonly scheduler = new DrawScheduler();
  /** All that is drawn and can show an error, by element. */
  readonly marked = new Map<Element, Marked>();
  /** The drawn fields that depend on values elsewhere in the record. */
  readonly watchers = new Set<FieldHost>();
  /** Where a person is typing. Nothing on the way there is rebuilt, so no input goes from under the cursor. */
  typingAt: Path | undefined;
  /** While inputs are swapped, the focus leaves them although the person has not. */
  isRedrawing = false;
  readonly #root: FieldHost;
  #change: Change | undefined;

  constructor(
    element: HTMLElement,
    readonly session: Session,
  ) {
    const template = { compile: session.store.compile };
    super(element, {
      ...session.options,
      schema: {},
      theme: 'schema-form',
      template,
      iconlib: undefined,
      use_name_attributes: false,
      form_name_root: 'root',
      disable_theme_rules: true,
    });
    this.ready = true;
    this.root = { path: 'root', formname: 'root' };
    withAttributes(this.root_container, { 'data-schemaid': 'root', 'data-schemapath': 'root' });
    // The element fires its own, one for each edit.
    for (const type of ['input', 'change'])
      this.root_container.addEventListener(type, (event) => event.stopPropagation());
    this.root_container.addEventListener('focusout', (event) => this.#onFocusOut(event));
    this.scheduler.renewBudget(weightOf(session.store.root.schemaSet, session.store.value));
    this.#root = new FieldHost(this, session.store.root);
    this.root_container.append(this.#root.element);
  }

  /** The schema is loaded already, and the stock method would build and validate the whole form at once. */
  override async load(): Promise<void> {}

  override expandSchema(schema: EngineSchema): EngineSchema {
    return schema;
  }

  override expandRefs(schema: EngineSchema): EngineSchema {
    return schema;
  }

  override getValue(): unknown {
    return copyJson(this.session.store.value).value;
  }

  /** A custom editor may watch a field that is not drawn, so the answer comes from the record. */
  override getEditor(path: string): Pick<EditorBase, 'getValue'> {
    const getValue = (): unknown => {
      const { value } = this.session.store.root.at(path.split('.').slice(1));
      return value && copyJson(value).value;
    };
    const drawn = super.getEditor(path);
    return drawn ? (Object.create(drawn, { getValue: { value: getValue } }) as EditorBase) : { getValue };
  }

  override unregisterEditor(editor: EditorBase): this {
    Reflect.deleteProperty(Reflect.get(this, 'editors') ?? {}, editor.path);
    return this;
  }

  override onChange(): void {
    this.trigger('change');
  }

  override destroy(): void {
    this.isRedrawing = true;
    this.#root.destroy();
    this.scheduler.stop();
    this.root_container.remove();
    this.ready = false;
  }

  setDisabled(isDisabled: boolean): void {
    if (this.root_container.hasAttribute('disabled') === isDisabled) return;
    this.root_container.toggleAttribute('disabled', isDisabled);
    this.refresh();
  }

  setConnected(isConnected: boolean): void {
    if (isConnected) this.scheduler.start();
    else this.scheduler.stop();
  }

  refresh(change?: Change, isTyping = false): void {
    this.#change = change;
    this.typingAt = isTyping ? change?.path : undefined;
    this.#redraw(() => {
      this.#root.update(this.session.store.root);
      for (const host of [...this.watchers]) if (this.watchers.has(host)) host.update(host.current());
    });
    for (const path of Object.keys(this.watchlist ?? {})) this.notifyWatchers(path);
    this.onChange();
  }

  /** Whether the value at a path may be another one altogether, so that what its input remembers is void. */
  isReplaced(path: Path): boolean {
    return (
      this.isRedrawing && (!this.#change || (this.#change.shift !== undefined && startsWith(path, this.#change.path)))
    );
  }

  /** Whether the field at a path needs an update even if its value is the same. */
  isAffected(path: Path): boolean {
    return this.isReplaced(path) || (this.#change !== undefined && startsWith(this.#change.path, path));
  }

  showErrors(): void {
    for (const marked of this.marked.values()) marked.showErrors();
  }

  elementAt(path: Path, reveal: boolean): HTMLElement {
    const { store } = this.session;
    if (!reveal) return this.#root.find(path, false);
    const { picks } = store.root;
    store.showBranchesOf(path);
    if (store.root.picks !== picks) this.refresh({ path, changedText: false });
    this.scheduler.renewBudget();
    return this.#root.find(store.root.at(path).path, true);
  }

  focusAt(path: Path): void {
    const target = this.elementAt(path, true);
    forceFocus(target, { preventScroll: true });
    const { top, bottom } = target.getBoundingClientRect();
    // The label above the input and the error below it should be seen too.
    target.scrollIntoView({
      block: top < 60 || bottom > innerHeight - 60 ? 'center' : 'nearest',
      inline: 'nearest',
      behavior: 'instant',
    });
  }

  pathOf(element: Element | null): Path | undefined {
    for (let node = element; node; node = node.parentElement)
      if (this.marked.has(node)) return this.marked.get(node)?.path;
    return undefined;
  }

  #redraw(work: () => void): void {
    const wasRedrawing = this.isRedrawing;
    this.isRedrawing = true;
    this.scheduler.renewBudget();
    try {
      work();
    } finally {
      this.isRedrawing = wasRedrawing;
    }
  }

  #onFocusOut({ target, relatedTarget }: FocusEvent): void {
    if (this.isRedrawing) return;
    const { typingAt } = this;
    this.typingAt = undefined;
    this.session.finishTyping();
    const path = this.pathOf(target as Element);
    const next = this.pathOf(relatedTarget as Element | null);
    if (path && !(next && startsWith(next, path))) this.session.leave(path);
    // What was held back for the typing is drawn once the focus has arrived.
    if (typingAt)
      setTimeout(() => this.ready && !this.typingAt && this.refresh({ path: typingAt, changedText: false }));
  }
}
