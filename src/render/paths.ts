/** A leading slash, a drive letter, or a backslash anywhere, which Windows takes for a slash. */
const ABSOLUTE_OR_WINDOWS_PATH = /^(\/|[a-z]:)|\\/i;
const CONTROL_CHARACTER = /\p{Cc}/u;
const MAX_NAME_BYTES = 255;

function pathError(path: string, problem: string): Error {
  return new Error(`The output file ${JSON.stringify(path)} ${problem}`);
}

/** The names of a path's folders and file. Throws if it is not a usable path inside the output folder. */
function namesIn(path: string): string[] {
  const names = path.split('/').filter((name) => name !== '.' && name !== '');
  if (!names.length || path.endsWith('/')) throw pathError(path, 'has no name.');
  const leavesFolder = ABSOLUTE_OR_WINDOWS_PATH.test(path) || names.includes('..');
  if (leavesFolder) throw pathError(path, 'would lie outside the output folder.');
  const isTooLong = names.some((name) => new TextEncoder().encode(name).length > MAX_NAME_BYTES);
  if (isTooLong || CONTROL_CHARACTER.test(path)) {
    throw pathError(path, 'has a control character or is too long. Use the filename helper.');
  }
  return names;
}

/** Many file systems ignore case, and how an accent is encoded. */
function comparablePath(names: string[]): string {
  return names.join('/').normalize('NFC').toLowerCase();
}

/** Keeps track of the output files, so that none leaves the output folder or overwrites another. */
export class OutputPaths {
  readonly #files = new Set<string>();
  readonly #folders = new Set<string>();

  /** Reserves a path, and gives it normalised. Throws if it cannot be used. */
  claim(path: string): string {
    const names = namesIn(path);
    const file = comparablePath(names);
    const folders = names.slice(0, -1).map((_, index) => comparablePath(names.slice(0, index + 1)));
    const isTaken = this.#files.has(file) || this.#folders.has(file);
    const isBelowFile = folders.some((folder) => this.#files.has(folder));
    if (isTaken || isBelowFile) throw pathError(path, 'clashes with another. Each needs its own path.');
    this.#files.add(file);
    for (const folder of folders) this.#folders.add(folder);
    return names.join('/');
  }
}
