/** Keeps track of the output files, so that none leaves the output folder or writes over another. */
export class OutputPaths {
  readonly #files = new Set<string>();
  readonly #folders = new Set<string>();

  /** The path in its plain form. Throws if it cannot be used. */
  claim(given: string): string {
    const parts = given.split('/').filter((part) => part !== '.' && part !== '');
    const shown = JSON.stringify(given);
    if (!parts.length || given.endsWith('/')) throw new Error(`The output file ${shown} has no name.`);
    if (/^(\/|[a-z]:)|\\/i.test(given) || parts.includes('..'))
      throw new Error(`The output file ${shown} would lie outside the output folder.`);
    if (/\p{Cc}/u.test(given) || parts.some((part) => new TextEncoder().encode(part).length > 255))
      throw new Error(`The output file ${shown} has a control character or is too long. Use the filename helper.`);

    // Many disks do not tell upper case from lower.
    const keys = parts.map((_, index) =>
      parts
        .slice(0, index + 1)
        .join('/')
        .normalize('NFC')
        .toLowerCase(),
    );
    const own = keys.pop() as string;
    if (this.#files.has(own) || this.#folders.has(own) || keys.some((folder) => this.#files.has(folder)))
      throw new Error(`The output file ${shown} clashes with another. Each needs its own path.`);
    this.#files.add(own);
    for (const folder of keys) this.#folders.add(folder);
    return parts.join('/');
  }
}
