import { firstInput, make, newId, withAttributes } from '../../../dom/elements.js';
import { icon } from '../../../dom/icons.js';
import { showTitle } from '../../../dom/title.js';
import type { EngineSchema } from '../../../engine/engine-types.js';
import { JSONEditor } from '../../../engine/json-editor.js';
import { isLongForm } from '../../../present/form-length.js';
import type { Path, Step } from '../../../source/path.js';
import { widgetFrom, type WidgetSize } from '../field/widget.js';
import type { Fold } from '../long-form/fold.js';
import { loadedFolding, loadFolding } from '../long-form/load.js';
import { sectionStyles } from './section.styles.js';

/** Absent groups inside absent groups are drawn open to this depth. Through `$ref` they can multiply without end. */
const MAX_OPEN_ABSENT_DEPTH = 4;

/** A group or a list: a heading, and members that are not drawn until it is open. */
export abstract class SectionLayout extends widgetFrom(JSONEditor.AbstractEditor) {
  static override readonly styles = [sectionStyles];

  /** A section draws its own description, which may change with the branch. */
  static override stockSchema(): EngineSchema {
    return {};
  }

  protected readonly body = make('div', 'body');
  readonly #heading = make('div', 'heading');
  readonly #switchers = make('div', 'switchers');
  #toggle: HTMLButtonElement | undefined;
  #description: HTMLElement | undefined;
  #descriptionText: string | undefined;
  #isOpen = true;
  #hasBody = false;
  #fold: Fold | undefined;

  protected abstract buildBody(): void;
  protected abstract showBody(isReplaced: boolean): void;
  /** Looks among the members. `step` is the next one of `path`. */
  protected abstract findMember(step: Step, path: Path, reveal: boolean): HTMLElement | undefined;

  override get size(): WidgetSize {
    return 'section';
  }

  override get toolHolder(): HTMLElement {
    return this.#heading;
  }

  override get switcherHolder(): HTMLElement {
    return this.#switchers;
  }

  override build(): void {
    const { field, host } = this;
    const isRoot = !field.parent;
    this.label = withAttributes(make('span', 'title'), { id: newId(), part: isRoot ? 'title' : 'group-title' });
    const isEndless = field.isEndless(MAX_OPEN_ABSENT_DEPTH);
    const collapsed = host.option('disable_collapse') === true ? undefined : this.#collapsedOption();
    if (isEndless || typeof collapsed === 'boolean') this.#addToggle(!isEndless && !collapsed);
    this.#heading.append(this.#toggle ?? this.label);
    if (this.infoButton) this.#heading.append(this.infoButton);

    const kind = field.schema.type === 'array' ? 'list' : 'group';
    this.input = make('div', `section ${kind}`, this.#heading, this.infoButton?.note, this.#switchers, this.body);
    this.input.classList.toggle('root', isRoot);
    withAttributes(this.input, { role: 'group', part: kind, 'aria-labelledby': this.label.id });
    this.container.append(this.input);
    if (typeof collapsed === 'boolean' || isLongForm(field.root)) this.#startFold();
  }

  override show(isReplaced: boolean): void {
    const { field } = this;
    const label = this.label as HTMLElement;
    const isUntitledRoot = !field.parent && !field.schema.title && !field.schema.get('headerTemplate');
    const rootName = this.#toggle ? this.session.translate('wholeRecord') : '';
    showTitle(label, isUntitledRoot ? rootName : this.getTitle(), field.schema.titleMarkup);
    label.classList.toggle('required', this.isRequired());
    this.#showDescription(this.host.options.bareName ? undefined : field.schema.description);
    this.#followFold();
    const isPrinted = this.form.scheduler.isPrinting && !field.isEndless(MAX_OPEN_ABSENT_DEPTH);
    const isOpen = this.#isOpen || isPrinted;
    this.#toggle?.setAttribute('aria-expanded', String(isOpen));
    this.#fold?.show(this.#toggle, isOpen);
    this.body.hidden = !isOpen;
    this.#switchers.hidden = !isOpen;
    if (isOpen && !this.#hasBody) {
      this.#hasBody = true;
      this.buildBody();
    }
    if (this.#hasBody) this.showBody(isReplaced);
  }

  override showMessage(text: string): void {
    if (text) this.theme.addInputError(this.input, text, this.#switchers);
    else this.theme.removeInputError(this.input);
  }

  /** It is called whenever the shown errors change, also those of the members. */
  override showNotes(): void {
    if (this.#fold?.hidesError) this.host.refresh();
    else this.#fold?.showErrorCount(!this.body.hidden);
  }

  override find(path: Path, reveal: boolean): HTMLElement | undefined {
    if (reveal && !this.#isOpen) this.#setOpen(true);
    const step = path[this.host.path.length];
    if (!this.#isOpen) return this.#toggle;
    if (step !== undefined) return this.findMember(step, path, reveal) ?? this.input;
    return firstInput(this.#switchers) ?? this.ownTarget() ?? this.input;
  }

  /** What takes the focus when the section itself is asked for. */
  protected ownTarget(): HTMLElement | undefined {
    return firstInput(this.body);
  }

  /** The element's option is for the groups in the form. Only the root's own can fold the whole of it. */
  #collapsedOption(): unknown {
    const { parent, schema } = this.field;
    return parent ? this.host.option('collapsed') : schema.options.collapsed === true || undefined;
  }

  #addToggle(isOpen: boolean): HTMLElement {
    this.#isOpen = isOpen;
    this.#toggle = withAttributes(make('button', 'toggle', icon('open'), this.label), { type: 'button' });
    this.#toggle.addEventListener('click', () => this.#setOpen(!this.#isOpen));
    return this.#toggle;
  }

  #setOpen(isOpen: boolean): void {
    this.#isOpen = isOpen;
    this.#fold?.release();
    this.host.refresh();
  }

  #startFold(): void {
    const folding = loadedFolding();
    if (folding) {
      this.#fold = new folding.Fold(this.host, this.input);
      return;
    }
    void loadFolding().then(() => {
      if (!loadedFolding() || this.host.widget !== this) return;
      this.#startFold();
      this.host.refresh();
    });
  }

  #followFold(): void {
    const isOpen = this.#fold?.decide();
    if (isOpen === undefined) return;
    const staysFolded = !this.#isOpen && this.field.isEndless(MAX_OPEN_ABSENT_DEPTH);
    this.#isOpen = isOpen && !staysFolded;
    if (!this.#isOpen && !this.#toggle) this.#heading.prepend(this.#addToggle(false));
  }

  #showDescription(text: string | undefined): void {
    if (text === this.#descriptionText) return;
    this.#description?.remove();
    this.#descriptionText = text;
    this.#description = text ? this.theme.getDescription(text) : undefined;
    if (this.#description) this.#switchers.before(this.#description);
  }
}
