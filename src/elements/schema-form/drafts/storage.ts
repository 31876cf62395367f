/** The stored form of drafts. A change of it needs a new version, and a migration from this one. */
const VERSION = 1;
const MOST_DRAFTS = 5;

export interface StoredDraft {
  /** One for each time that a page is opened, so that two tabs do not write over each other. */
  id: string;
  /** Milliseconds since 1970. */
  savedAt: number;
  /** A hash of the record that the edits started from. */
  base: string;
  /** The record as JSON text, without its passwords. */
  record: string;
  /** Text in the code mode that did not parse. */
  unparsed?: { text: string; message: string } | undefined;
  /** The JSON Pointers of the values that the form supplied. Without it, all are the person's. */
  supplied?: string[] | undefined;
}

/** The stored text is not drafts, or is those of a later release. */
export class DamagedError extends Error {
  constructor(readonly isNewer = false) {
    super('The stored draft cannot be read.');
  }
}

function isDraft(entry: Partial<StoredDraft> | null): entry is StoredDraft {
  const { id, base, record, savedAt, unparsed = { text: '', message: '' } } = entry ?? {};
  const hasTexts = [id, base, record, unparsed?.text, unparsed?.message].every((text) => typeof text === 'string');
  const hasTime = !Number.isNaN(new Date(savedAt ?? NaN).getTime());
  const supplied = entry?.supplied ?? [];
  const hasPointers = Array.isArray(supplied) && supplied.every((pointer) => typeof pointer === 'string');
  return hasTexts && hasTime && hasPointers;
}

/** The drafts under one `autosave` key, newest first. Each method throws if the storage is blocked, full or damaged. */
export class DraftStorage {
  readonly #name: string;

  constructor(key: string) {
    this.#name = `schema-form:draft:${key}`;
  }

  read(): StoredDraft[] {
    const text = localStorage.getItem(this.#name);
    if (text === null) return [];
    let stored: { version?: unknown; drafts?: unknown } | null;
    try {
      stored = JSON.parse(text) as typeof stored;
    } catch {
      throw new DamagedError();
    }
    if (stored?.version !== VERSION || !Array.isArray(stored.drafts) || !stored.drafts.every(isDraft))
      throw new DamagedError(Number(stored?.version) > VERSION);
    return stored.drafts;
  }

  /** Takes out the drafts that are done with, and puts `draft` first. */
  update(isDone: (stored: StoredDraft) => boolean, draft?: StoredDraft): void {
    const drafts = [...(draft ? [draft] : []), ...this.#readOrNone().filter((stored) => !isDone(stored))].slice(
      0,
      MOST_DRAFTS,
    );
    if (drafts.length) localStorage.setItem(this.#name, JSON.stringify({ version: VERSION, drafts }));
    else localStorage.removeItem(this.#name);
  }

  /** Damaged text may be written over. A later release's drafts may not. */
  #readOrNone(): StoredDraft[] {
    try {
      return this.read();
    } catch (error) {
      if (error instanceof DamagedError && !error.isNewer) return [];
      throw error;
    }
  }
}
