import { BaseElement } from './base-element.js';

/** The members that every native form control has. */
export abstract class FormControl extends BaseElement {
  static readonly formAssociated = true;

  /** @internal */
  readonly internals = this.attachInternals();
  /**
   * Disabled by its own attribute or by a fieldset.
   * @internal
   */
  isDisabled = false;

  /** The name under which it is posted. */
  get name(): string {
    return this.getAttribute('name') ?? '';
  }

  set name(name: string) {
    this.setOrRemove('name', name);
  }

  /** A disabled control cannot be edited, and is not posted. */
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }

  set disabled(disabled: boolean) {
    this.setFlag('disabled', disabled);
  }

  /** The form that it belongs to. */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  /** Its labels in the page. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  /** Its own tag name, as for other custom controls. */
  get type(): string {
    return this.localName;
  }

  /** As on native controls. */
  get validity(): ValidityState {
    return this.internals.validity;
  }

  /** The first error, in words. */
  get validationMessage(): string {
    return this.internals.validationMessage;
  }

  /** Whether it can block a submit. */
  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  /** Whether it may be submitted. It shows nothing and moves no focus. */
  checkValidity(): boolean {
    return this.internals.checkValidity();
  }

  /** Whether it may be submitted. It shows the errors and focuses the first. */
  reportValidity(): boolean {
    return this.internals.reportValidity();
  }

  /** @internal */
  formDisabledCallback(isDisabled: boolean): void {
    this.isDisabled = isDisabled;
    this.requestUpdate();
  }
}
