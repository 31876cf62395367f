const MOST_REMEMBERED = 100;

/** The files that a person has chosen, by the text stored for each. Bare base64 and a URL do not hold a file's name. */
export class ChosenFiles {
  readonly #files = new Map<string, File>();

  get(text: string): File | undefined {
    return this.#files.get(text);
  }

  remember(text: string, file: File): void {
    this.#files.set(text, file);
    const [oldest] = this.#files.keys();
    if (this.#files.size > MOST_REMEMBERED) this.forget(oldest as string);
  }

  forget(text: string): void {
    this.#files.delete(text);
  }
}
