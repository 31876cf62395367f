import { firstInput, make, newId, setText, withAttributes } from '../../../dom/elements.js';
import { icon } from '../../../dom/icons.js';
import { JSONEditor } from '../../../engine/json-editor.js';
import type { Path, Step } from '../../../source/path.js';
import { bound, type Layout } from '../field/widget.js';

/** Absent groups inside absent groups are drawn open to this depth. Through `$ref` they can multiply without end. */
const MAX_OPEN_ABSENT_DEPTH = 4;

/** A group or a list: a heading, and members that are not drawn until it is open. */
export abstract class SectionEditor extends bound(JSONEditor.AbstractEditor) {
  protected readonly body = make('div', 'body');
  readonly #heading = make('div', 'heading');
  readonly #switchers = make('div', 'switchers');
  #toggle: HTMLButtonElement | undefined;
  #description: HTMLElement | undefined;
  #descriptionText: string | undefined;
  #isOpen = true;
  #hasBody = false;

  protected abstract buildBody(): void;
  protected abstract showBody(isReplaced: boolean): void;
  /** Looks among the members. `step` is the next one of `path`. */
  protected abstract findMember(step: Step, path: Path, reveal: boolean): HTMLElement | undefined;

  override get layout(): Layout {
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
    const isEndless = field.isEndless(MAX_OPEN_ABSENT_DEPTH);
    const collapsed = host.option('disable_collapse') === true || !field.parent ? undefined : host.option('collapsed');
    this.label = withAttributes(make('span', 'title'), { id: newId(), part: field.parent ? 'group-title' : 'title' });
    if (isEndless || typeof collapsed === 'boolean') {
      this.#isOpen = !(isEndless || collapsed);
      this.#toggle = withAttributes(make('button', 'toggle', icon('open'), this.label), { type: 'button' });
      this.#toggle.addEventListener('click', () => this.#setOpen(!this.#isOpen));
    }
    this.#heading.append(this.#toggle ?? this.label, ...(this.infoButton ? [this.infoButton] : []));
    const kind = field.schema.type === 'array' ? 'list' : 'group';
    this.input = make(
      'div',
      `section ${kind}${field.parent ? '' : ' root'}`,
      this.#heading,
      this.infoButton?.note,
      this.#switchers,
      this.body,
    );
    withAttributes(this.input, { role: 'group', part: kind, 'aria-labelledby': this.label.id });
    this.container.append(this.input);
  }

  override show(isReplaced: boolean): void {
    const { field } = this;
    const label = this.label as HTMLElement;
    const isUntitledRoot = !field.parent && !field.schema.title && !field.schema.get('headerTemplate');
    setText(label, isUntitledRoot ? '' : this.getTitle());
    label.classList.toggle('required', this.isRequired());
    this.#showDescription(this.host.setting.bareName ? undefined : field.schema.text('description'));
    this.#toggle?.setAttribute('aria-expanded', String(this.#isOpen));
    this.body.hidden = this.#switchers.hidden = !this.#isOpen;
    if (this.#isOpen && !this.#hasBody) {
      this.#hasBody = true;
      this.buildBody();
    }
    if (this.#hasBody) this.showBody(isReplaced);
  }

  override showMessage(text: string): void {
    if (text) this.theme.addInputError(this.input, text, this.#switchers);
    else this.theme.removeInputError(this.input);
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

  #setOpen(isOpen: boolean): void {
    this.#isOpen = isOpen;
    this.host.engine.scheduler.renewBudget();
    this.host.update(this.host.current());
  }

  #showDescription(text: string | undefined): void {
    if (text === this.#descriptionText) return;
    this.#description?.remove();
    this.#descriptionText = text;
    this.#description = text ? this.theme.getDescription(text) : undefined;
    if (this.#description) this.#switchers.before(this.#description);
  }
}
