import type { ReactiveController, ReactiveElement } from 'lit';
import { translatorFor } from '../../locales/languages.js';
import { english, type Translate } from '../../locales/translate.js';
import { LatestLoad } from './latest-load.js';

const connected = new Set<LanguageController>();

/** `lang` is inherited through shadow roots too. */
function inheritedLanguage(element: Element | undefined): string {
  if (!element) return '';
  const nearest = element.closest('[lang]')?.getAttribute('lang');
  return nearest ?? inheritedLanguage((element.getRootNode() as Partial<ShadowRoot>).host);
}

/** Follows the language of the page around an element, and loads its texts. */
export class LanguageController implements ReactiveController {
  language = 'en';
  /** While another language loads, it is still the one before. */
  translate: Translate = english;
  readonly #texts = new LatestLoad<Translate>(() => this.#onLoad(), { status: 'ready', value: english });
  #observer: MutationObserver | undefined;

  constructor(
    private readonly host: ReactiveElement,
    private readonly onChange: () => void,
  ) {
    host.addController(this);
  }

  /** After the page has added or reworded texts. */
  static reloadAll(): void {
    for (const controller of connected) controller.#read(true);
  }

  get isLoading(): boolean {
    return !this.#texts.value;
  }

  hostConnected(): void {
    const { host } = this;
    connected.add(this);
    this.#observer = new MutationObserver(() => this.#read(false));
    for (const root of new Set([host.getRootNode(), host.ownerDocument])) {
      this.#observer.observe(root, { attributeFilter: ['lang'], subtree: true });
    }
    // The first time, even English is loaded: the page may have reworded it.
    this.#read(this.translate === english);
  }

  hostDisconnected(): void {
    connected.delete(this);
    this.#observer?.disconnect();
  }

  #read(isForced: boolean): void {
    const language = inheritedLanguage(this.host) || 'en';
    if (language === this.language && !isForced) return;
    this.language = language;
    this.#texts.load(() => translatorFor(language));
  }

  #onLoad(): void {
    this.translate = this.#texts.value ?? this.translate;
    this.onChange();
  }
}
