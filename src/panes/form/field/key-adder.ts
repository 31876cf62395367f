import { textButton } from '../../../dom/buttons.js';
import { withAttributes } from '../../../dom/elements.js';
import { startingValue } from '../../../record/defaults.js';
import { accept } from '../../../record/operations.js';
import { UNANSWERED } from '../../../schema/picks.js';
import type { FieldHost } from './field-host.js';
import { keyInput } from './key-input.js';

function takesNewKeys(group: FieldHost): boolean {
  const { schema } = group.field;
  const isUnanswered = schema.resolvedUnions.some(({ role, index }) => role.kind === 'picker' && index === UNANSWERED);
  const isLocked = group.isReadOnly || group.option('disable_properties') === true;
  return schema.type === 'object' && schema.takesFreeKeys && !isUnanswered && !isLocked;
}

/**
 * The way to add a key to a group. A map has an input. A group with fields of its own has a quiet button for it.
 * @deferred
 */
export class KeyAdder {
  #element: HTMLElement | undefined;
  #kind: 'input' | 'button' | undefined;
  #isAskedFor = false;

  constructor(
    private readonly group: FieldHost,
    private readonly holder: HTMLElement,
  ) {}

  /** The input, if it is what there is to do in the group. */
  get input(): HTMLElement | undefined {
    return this.#element?.querySelector('input') ?? undefined;
  }

  update(): void {
    const kind = this.#wantedKind();
    if (kind === this.#kind) return;
    this.#kind = kind;
    this.#element?.remove();
    this.#element = undefined;
    if (!kind) return;
    this.#element = kind === 'input' ? this.#createInput() : this.#createButton();
    this.holder.append(this.#element);
  }

  #wantedKind(): 'input' | 'button' | undefined {
    const { field, form, path } = this.group;
    if (!takesNewKeys(this.group)) return undefined;
    // An unfinished name blocks the submit, so its input has to be there, and stay when it is emptied.
    if (form.session.errors.unfinished.at('newKey', path)) this.#isAskedFor = true;
    return this.#isAskedFor || !field.schema.keys.size ? 'input' : 'button';
  }

  #createInput(): HTMLElement {
    const { translate } = this.group.form.session;
    const onAccept = (key: string): void => this.#add(key);
    return keyInput(this.group, { label: translate('newKey'), action: translate('addKey'), onAccept });
  }

  #createButton(): HTMLElement {
    const { form, widget } = this.group;
    const button = textButton(form.session.translate('addOtherField'), () => this.#showInput(), 'add');
    button.classList.add('add-key');
    return withAttributes(button, { 'aria-describedby': widget?.label?.id });
  }

  #showInput(): void {
    this.#isAskedFor = true;
    this.update();
    this.input?.focus();
  }

  #add(key: string): void {
    const { field, form } = this.group;
    const path = [...this.group.path, key];
    const start = startingValue(field.schema.child(key));
    if (start) form.session.edit(path, accept(start));
    form.focusAt(path);
  }
}
