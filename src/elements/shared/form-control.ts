import { state } from 'lit/decorators/state.js';
import { attribute, flag, text } from './attribute.js';
import { BaseElement } from './base-element.js';

/** An event that a listener on the control gets. Its shadow root hides any inner target. */
export type EventOn<Target, Type extends Event> = Type & { readonly target: Target; readonly currentTarget: Target };

export interface FormControl {
  addEventListener<Name extends keyof HTMLElementEventMap>(
    type: Name,
    listener: (this: this, event: EventOn<this, HTMLElementEventMap[Name]>) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
}

/** The members that every native form control has. */
export abstract class FormControl extends BaseElement {
  static readonly formAssociated = true;

  /** @internal */
  readonly internals = this.attachInternals();
  /**
   * Disabled by its own attribute or by a fieldset.
   * @internal
   */
  @state() isDisabled = false;

  /** The name under which it is posted. */
  @attribute('name', text) accessor name!: string;

  /** A disabled control cannot be edited, and is not posted. */
  @attribute('disabled', flag) accessor disabled!: boolean;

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
  }
}
