import type { FieldHints, HintNode } from '../schema/hints/form-hints.js';
import type { Step } from '../source/path.js';

/** In a pointer, any row or key. */
export const ANY = '*';

/** One step of the pointers, as they were written. */
interface Entry {
  id: number;
  hints: FieldHints;
  children: Map<string, Entry>;
}

/** What is said of a list of plain values is meant for each of them. */
function hintsForRows({ labels, unit, placeholder }: FieldHints): FieldHints | undefined {
  const given = Object.entries({ labels, unit, placeholder }).filter(([, hint]) => hint !== undefined);
  return given.length ? Object.fromEntries(given) : undefined;
}

/** The hints of all pointers, to be walked step by step beside the schema. */
export class HintTree {
  #entryCount = 0;
  readonly #root = this.#newEntry();
  readonly #nodes = new Map<string, HintNode>();

  /** Read it once all hints are added. */
  get root(): HintNode | undefined {
    const { hints, children } = this.#root;
    const isEmpty = !children.size && !Object.keys(hints).length;
    return isEmpty ? undefined : this.#nodeOf([this.#root]);
  }

  add(steps: readonly string[], hints: FieldHints): void {
    let entry = this.#root;
    for (const step of steps) {
      const child = entry.children.get(step) ?? this.#newEntry();
      entry.children.set(step, child);
      entry = child;
    }
    Object.assign(entry.hints, hints);
  }

  #newEntry(hints: FieldHints = {}): Entry {
    this.#entryCount++;
    return { id: this.#entryCount, hints, children: new Map() };
  }

  /** `entries` are those that match a path, the most exact first. */
  #nodeOf(entries: Entry[]): HintNode {
    const id = entries.map((entry) => entry.id).join('+');
    const known = this.#nodes.get(id);
    if (known) return known;

    const hints = entries.reduce<FieldHints>((merged, entry) => ({ ...entry.hints, ...merged }), {});
    const forRows = hintsForRows(hints);
    const rowEntry = forRows && this.#newEntry(forRows);
    const child = (step: Step): HintNode | undefined => {
      const matches = entries.flatMap(({ children }) => [children.get(String(step)), children.get(ANY)]);
      if (typeof step === 'number') matches.push(rowEntry);
      const found = matches.filter((entry) => entry !== undefined);
      return found.length ? this.#nodeOf([...new Set(found)]) : undefined;
    };
    const node = { id, hints, child };
    this.#nodes.set(id, node);
    return node;
  }
}
