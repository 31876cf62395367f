/** A schema or record as a page gives it: as an address, as text, or as a value. */
export type Given = { url: string } | { text: string } | { value: unknown };

/** One of the two things that markup can give: by a URL attribute, a text attribute, or a child script. */
export class MarkupSource {
  #lastAttribute: string | undefined;
  #scriptText: string | undefined;

  constructor(
    private readonly host: HTMLElement,
    private readonly urlAttribute: string,
    private readonly textAttribute: string,
    private readonly scriptType: string,
  ) {}

  /** The attribute that was set last wins, and any attribute wins over a script. Blank ones do not count. */
  get given(): Given | undefined {
    for (const name of [this.#lastAttribute ?? this.textAttribute, this.textAttribute, this.urlAttribute]) {
      const text = this.host.getAttribute(name);
      if (text?.trim()) return name === this.urlAttribute ? { url: text } : { text };
    }
    return this.#scriptText === undefined ? undefined : { text: this.#scriptText };
  }

  noteAttribute(name: string): void {
    this.#lastAttribute = name;
  }

  /** True if the child script's text is new. */
  readScript(): boolean {
    const text = this.host.querySelector(`:scope > script[type="${this.scriptType}"]`)?.textContent;
    const before = this.#scriptText;
    // A framework that takes the script away again does not mean to empty the form.
    if (text?.trim()) this.#scriptText = text;
    return this.#scriptText !== before;
  }
}

/** Resolves once the page's markup has been read. Before that, a child script may be missing or cut short. */
export function documentParsed(): Promise<unknown> {
  if (document.readyState !== 'loading') return Promise.resolve();
  return new Promise((resolve) => document.addEventListener('readystatechange', resolve, { once: true }));
}
