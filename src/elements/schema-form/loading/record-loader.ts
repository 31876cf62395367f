import { resolveUrl } from '../../../schema/documents.js';
import { fetchValue } from '../../../schema/fetch.js';
import type { GivenRecord } from '../../../session/inputs.js';
import { copyJson } from '../../../source/copy.js';
import { adoptDigits, type ExactValue } from '../../../source/exact-value.js';
import { readValue } from '../../../source/read-value.js';
import { parseStrict } from '../../../source/strict.js';
import { LatestLoad } from '../../shared/latest-load.js';
import type { Given } from './markup-source.js';

/** Gives a record, at once if it can. Nothing stands for a new one. */
type ReadRecord = () => ExactValue | undefined | Promise<ExactValue>;

/** Gets the record from wherever it was last given. */
export class RecordLoader extends LatestLoad<GivenRecord> {
  /** What reset returns to. */
  #start: ReadRecord | undefined;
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
    this.#start = this.#reader(given);
    this.#open(this.#start);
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

  #open(read: ReadRecord): void {
    const record = (exact: ExactValue | undefined): GivenRecord => ({ exact, restored: this.#restored });
    this.load(() => {
      const exact = read();
      return exact instanceof Promise ? exact.then(record) : record(exact);
    });
  }

  /** Reads once, and gives the same again for each reset. A fetch that failed is tried anew. */
  #reader(given: Given | undefined, replaced?: ExactValue): ReadRecord {
    let known: ExactValue | undefined;
    const remember = (record: ExactValue): ExactValue => {
      known = record;
      return record;
    };
    return () => {
      if (known || !given) return known;
      const record = this.#read(given, replaced);
      return record instanceof Promise ? record.then(remember) : remember(record);
    };
  }

  #read(given: Given, replaced: ExactValue | undefined): ExactValue | Promise<ExactValue> {
    if ('url' in given) return fetchValue(resolveUrl(given.url, this.host.baseURI));
    if ('text' in given) return parseStrict(given.text) ?? readValue(given.text, { yaml: false });
    const copy = copyJson(given.value);
    // A page that changes one key of `value` and sets it again must not round the other numbers.
    adoptDigits(copy.value, replaced?.value);
    return copy;
  }
}
