import { resolveUrl } from '../../../schema/documents.js';
import { fetchValue } from '../../../schema/fetch.js';
import { copyJson } from '../../../source/copy.js';
import { adoptDigits, type ExactValue } from '../../../source/exact-value.js';
import { readValue } from '../../../source/read-value.js';
import { parseStrict } from '../../../source/strict.js';
import { Latest } from '../../shared/latest.js';
import type { Given } from './markup-source.js';

export interface GivenRecord {
  /** None: a new record. */
  exact: ExactValue | undefined;
  /** What the browser kept of a person's edits, when they come back to the page. */
  restored?: ExactValue | undefined;
}

/** Gets the record from wherever it was last given. */
export class RecordLoader extends Latest<GivenRecord> {
  /** What reset returns to. */
  #start: (() => ExactValue | undefined | Promise<ExactValue>) | undefined;
  #isStartDeclared = false;
  #restored: ExactValue | undefined;

  constructor(
    private readonly host: HTMLElement,
    onChange: () => void,
  ) {
    super(onChange, { status: 'ready', value: { exact: undefined } });
  }

  /** From markup. It is the starting record from now on. */
  declare(given: Given | undefined): void {
    this.#isStartDeclared = given !== undefined;
    this.#open((this.#start = this.#reader(given)));
  }

  /** From the property. It is the starting record too, unless the markup gives one. */
  give(given: Given | undefined, replaced?: ExactValue): void {
    const read = this.#reader(given, replaced);
    if (!this.#isStartDeclared) this.#start = read;
    this.#restored = undefined;
    this.#open(read);
  }

  reset(): void {
    this.#restored = undefined;
    this.#open(this.#start ?? (() => undefined));
  }

  /** A starting record that arrives later must not undo this. */
  restore(text: string): void {
    this.#restored = parseStrict(text);
    if (this.#restored && this.value) this.#open(() => this.value?.exact);
  }

  /** The restored edits are in the form, so a record given from now on replaces them. */
  forgetRestored(): void {
    this.#restored = undefined;
  }

  #open(read: () => ExactValue | undefined | Promise<ExactValue>): void {
    const record = (exact: ExactValue | undefined): GivenRecord => ({ exact, restored: this.#restored });
    this.load(() => {
      const exact = read();
      return exact instanceof Promise ? exact.then(record) : record(exact);
    });
  }

  /** Reads once, and gives the same again for each reset. A fetch that failed is tried anew. */
  #reader(given: Given | undefined, replaced?: ExactValue): () => ExactValue | undefined | Promise<ExactValue> {
    let known: ExactValue | undefined;
    return () => {
      if (known || !given) return known;
      if ('value' in given) {
        known = copyJson(given.value);
        // A page that changes one key of `value` and sets it again must not round the other numbers.
        adoptDigits(known.value, replaced?.value);
        return known;
      }
      if ('text' in given)
        return (
          (known = parseStrict(given.text)) ?? readValue(given.text, { yaml: false }).then((exact) => (known = exact))
        );
      return fetchValue(resolveUrl(given.url, this.host.baseURI)).then((exact) => (known = exact));
    };
  }
}
