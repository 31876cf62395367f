import { iconButton, textButton } from '../../../dom/buttons.js';
import { make } from '../../../dom/elements.js';
import { noteElement } from '../../../dom/note.js';
import { isSettled } from '../../../present/fixed.js';
import { createAddOns, type AddOn } from './add-ons.js';
import { buttonsFor, type FieldButton } from './field-buttons.js';
import type { FieldHost } from './field-host.js';
import { Switchers } from './switchers.js';
import type { Widget } from './widget.js';

/** What stands beside a field's input: selects to pick its branch or type, the buttons that it needs, and add-ons. */
export class FieldTools {
  #switchers: Switchers | undefined;
  #buttons: HTMLElement | undefined;
  #buttonsKey = '';
  #deprecation: HTMLElement | undefined;
  #addOns: AddOn[] | undefined;

  constructor(private readonly host: FieldHost) {}

  get firstButton(): HTMLElement | undefined {
    return this.#buttons?.querySelector('button') ?? undefined;
  }

  update(isTyping: boolean): void {
    const { widget, field } = this.host;
    if (!widget) return;
    const hasAlternatives = field.schema.resolvedUnions.length > 0 || field.schema.types.length > 1;
    if (hasAlternatives && !isSettled(field)) this.#switchers ??= new Switchers(this.host);
    this.#switchers?.update(widget.switcherHolder);
    this.updateButtons(isTyping);
    this.#markDeprecated(widget);
    this.#addOns ??= createAddOns(this.host, widget);
    for (const addOn of this.#addOns) addOn.update(isTyping);
  }

  showNotes(): void {
    for (const addOn of this.#addOns ?? []) addOn.showNotes?.();
  }

  /** The widget is about to go. */
  destroyAddOns(): void {
    for (const addOn of this.#addOns ?? []) addOn.destroy?.();
    this.#addOns = undefined;
  }

  updateButtons(isTyping: boolean): void {
    const { widget } = this.host;
    if (!widget) return;
    const buttons = buttonsFor(this.host);
    const key = buttons.map(({ label }) => label).join();
    // A value that is half typed is no leftover, and a button that came now would make the input narrower.
    const gainsCorrection = key.length > this.#buttonsKey.length && buttons.some((button) => button.icon !== 'add');
    const isTooEarly = isTyping && widget.size !== 'section' && gainsCorrection;
    if (key !== this.#buttonsKey && !isTooEarly) {
      this.#buttons?.remove();
      this.#buttons = buttons.length ? make('span', 'actions', ...buttons.map(createButton)) : undefined;
      this.#buttonsKey = key;
    }
    if (this.#buttons && this.#buttons.parentNode !== widget.toolHolder) widget.toolHolder.append(this.#buttons);
  }

  #markDeprecated(widget: Widget): void {
    const { schema } = this.host.field;
    // A deprecated branch says so in its list.
    const isDeprecated = schema.parts.some(
      (part) => part.keywords.deprecated === true && schema.originOf(part) !== 'branch',
    );
    if (!isDeprecated) return this.#deprecation?.remove();
    this.#deprecation ??= noteElement(this.host.form.session.translate('deprecated'));
    const line = widget.toolHolder;
    if (this.#deprecation.parentNode !== line.parentNode) line.after(this.#deprecation);
  }
}

function createButton({ icon: name, label, act }: FieldButton): HTMLElement {
  return name ? iconButton(name, label, act) : textButton(label, act);
}
