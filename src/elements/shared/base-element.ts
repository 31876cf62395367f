import { LitElement, type PropertyValues } from 'lit';
import { addMessages, translatorFor } from '../../locales/languages.js';
import { english, type Messages, type Translate } from '../../locales/translate.js';
import { Latest } from './latest.js';

const connected = new Set<BaseElement>();

function inheritedLanguage(element: Element | undefined): string {
  if (!element) return '';
  return (
    element.closest('[lang]')?.getAttribute('lang') ??
    inheritedLanguage((element.getRootNode() as Partial<ShadowRoot>).host)
  );
}

/** What the elements share: the page's language and colour scheme, and properties set before they were defined. */
export abstract class BaseElement extends LitElement {
  /** @internal */
  readonly wording = new Latest<Translate>(() => this.wordingChanged(), { status: 'ready', value: english });
  /** @internal */
  translator: Translate = english;
  /** @internal */
  language = 'en';
  #languageObserver: MutationObserver | undefined;
  #probe: HTMLElement | undefined;

  /** Adds a language, or rewords some texts of one, for all elements on the page. */
  static addMessages(language: string, messages: Partial<Messages>): void {
    addMessages(language, messages);
    for (const element of connected) element.#readLanguage(true);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    connected.add(this);
    for (const name of Object.keys(this)) {
      if (!this.#hasSetter(name)) continue;
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    this.#languageObserver = new MutationObserver(() => this.#readLanguage());
    for (const root of new Set([this.getRootNode(), this.ownerDocument]))
      this.#languageObserver.observe(root, { attributeFilter: ['lang'], subtree: true });
    this.#readLanguage(this.translator === english);
    if (this.#probe) this.#matchColorScheme();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    connected.delete(this);
    this.#languageObserver?.disconnect();
  }

  /** @internal */
  protected override firstUpdated(changed: PropertyValues): void {
    super.firstUpdated(changed);
    // No event tells of a page's change of theme, but a transition on the inherited colour does.
    this.#probe = this.renderRoot.appendChild(Object.assign(document.createElement('span'), { className: 'probe' }));
    this.#probe.addEventListener('transitionend', () => this.#matchColorScheme());
    this.#matchColorScheme();
  }

  /** @internal */
  protected wordingChanged(): void {
    this.translator = this.wording.value ?? this.translator;
    this.requestUpdate();
  }

  /**
   * Vue gives a bare boolean attribute as "".
   * @internal
   */
  protected setFlag(name: string, isOn: unknown): void {
    this.toggleAttribute(name, Boolean(isOn) || isOn === '');
  }

  /** @internal */
  protected setOrRemove(name: string, value: string | number | null | undefined): void {
    if (value === null || value === undefined) this.removeAttribute(name);
    else this.setAttribute(name, String(value));
  }

  #hasSetter(name: string): boolean {
    for (
      let owner: object | null = Object.getPrototypeOf(this);
      owner && owner !== LitElement.prototype;
      owner = Object.getPrototypeOf(owner)
    ) {
      if (Object.getOwnPropertyDescriptor(owner, name)?.set) return true;
    }
    return false;
  }

  #readLanguage(isForced = false): void {
    const language = inheritedLanguage(this) || 'en';
    if (language === this.language && !isForced) return;
    this.language = language;
    this.wording.load(() => translatorFor(language));
  }

  /** Many dark pages do not declare `color-scheme`. Light text gives them away. */
  #matchColorScheme(): void {
    const { color } = getComputedStyle(this.#probe as Element);
    const [first = 0, second = 0, third = 0] = color.match(/[\d.]+(?=[ ,)])/g)?.map(Number) ?? [];
    const lightness = /^(ok)?l/.test(color)
      ? first / (color.startsWith('ok') ? 1 : 100)
      : (0.3 * first + 0.6 * second + 0.1 * third) / (color.startsWith('rgb') ? 255 : 1);
    const frame = this.renderRoot.querySelector<HTMLElement>('.frame');
    frame?.style.setProperty('color-scheme', lightness > 0.6 ? 'dark' : '');
  }
}
