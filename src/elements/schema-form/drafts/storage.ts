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
  return hasTexts && hasTime;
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

  /** Takes out the drafts with these ids, and puts `draft` first. */
  update(ids: string[], draft?: StoredDraft): void {
    const drafts = [...(draft ? [draft] : []), ...this.#readOrNone().filter(({ id }) => !ids.includes(id))].slice(
      0,
      MOST_DRAFTS,
    );
    if (drafts.length) localStorage.setItem(this.#name, JSON.stringify({ version: VERSION, drafts }));
    else this.clear();
  }

  clear(): void {
    localStorage.removeItem(this.#name);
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

/** FNV-1a, with the length. It tells records apart, and guards no secret. */
export function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return `${text.length}-${(hash >>> 0).toString(16)}`;
}
