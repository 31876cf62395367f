import { LitElement, type PropertyDeclaration } from 'lit';
import { addMessages } from '../../locales/languages.js';
import type { Messages } from '../../locales/messages.js';
import { declaredAttributes } from './attribute.js';
import { ColorSchemeController } from './color-scheme-controller.js';
import { LanguageController } from './language-controller.js';

/** `hasChanged` is false for an attribute that was set to the text that it had. */
export type Observer = (name: string, hasChanged: boolean) => void;

function hasOwnSetter(element: object, name: string): boolean {
  let owner: object | null = Object.getPrototypeOf(element);
  while (owner && owner !== LitElement.prototype) {
    if (Object.getOwnPropertyDescriptor(owner, name)?.set) return true;
    owner = Object.getPrototypeOf(owner);
  }
  return false;
}

/** What the elements share: the page's language and colour scheme, and how they react to their properties. */
export abstract class BaseElement extends LitElement {
  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...declaredAttributes(this.prototype)];
  }

  /** Adds a language, or rewords some texts of one, for all elements on the page. */
  static addMessages(language: string, messages: Partial<Messages>): void {
    addMessages(language, messages);
    LanguageController.reloadAll();
  }

  /** @internal */
  readonly localization = new LanguageController(this, () => this.requestUpdate('localization'));
  readonly #observers = new Map<string, Observer[]>();

  constructor() {
    super();
    new ColorSchemeController(this);
  }

  /**
   * Calls back as soon as one of these attributes or reactive properties is set. Lit's own update comes a microtask
   * later, and a form control's value, validity and `ready` must be right within the turn.
   * @internal
   */
  observe(names: string[], observer: Observer): void {
    for (const name of names) this.#observers.set(name, [...(this.#observers.get(name) ?? []), observer]);
  }

  /**
   * Renders what is pending without waiting for Lit's turn, so that it can take the focus.
   * @internal
   */
  renderNow(): void {
    if (this.isConnected) this.performUpdate();
  }

  /** @internal */
  override requestUpdate(name?: PropertyKey, before?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, before, options);
    if (typeof name === 'string') this.#tellObservers(name, true);
  }

  /** @internal */
  override attributeChangedCallback(name: string, before: string | null, now: string | null): void {
    this.requestUpdate();
    this.#tellObservers(name, before !== now);
  }

  /** @internal */
  override connectedCallback(): void {
    this.#adoptEarlyProperties();
    super.connectedCallback();
    // Lit adopts the early values of its own properties in the first update, and they belong with the others.
    if (!this.hasUpdated) this.renderNow();
  }

  #tellObservers(name: string, hasChanged: boolean): void {
    for (const observer of this.#observers.get(name) ?? []) observer(name, hasChanged);
  }

  /** A property that a page set before the element was defined would hide the class's setter. */
  #adoptEarlyProperties(): void {
    for (const name of Object.keys(this).filter((key) => hasOwnSetter(this, key))) {
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }
}
