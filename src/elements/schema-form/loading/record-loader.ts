import { resolveUrl } from '../../../schema/documents.js';
import { fetchRecord } from '../../../schema/fetch.js';
import type { GivenRecord } from '../../../session/inputs.js';
import { copyJson } from '../../../source/copy.js';
import { adoptDigits, type ExactValue } from '../../../source/exact-value.js';
import { readValue } from '../../../source/read-value.js';
import { parseStrict } from '../../../source/strict.js';
import { stringifyImmutable } from '../../../source/stringify.js';
import { LatestLoad } from '../../shared/latest-load.js';
import type { Given } from './markup-source.js';
import { isSameSetting } from './schema-settings.js';

/** Nothing stands for a new record. */
type MaybeRecord = ExactValue | undefined;

/** Gives a record, at once if it can. */
type ReadRecord = () => MaybeRecord | Promise<MaybeRecord>;

const textOf = (record: MaybeRecord): string | undefined => record && stringifyImmutable(record);

/** Gets the record from wherever it was last given. */
export class RecordLoader extends LatestLoad<GivenRecord> {
  /** What reset returns to. */
  #start: ReadRecord = () => undefined;
  #declared: Given | undefined;
  #isStartOpen = false;
  /** json-editor's `startval`, which stands in for a new record. */
  #fallback: unknown;
  #hasGiven = false;

  constructor(
    private readonly host: HTMLElement,
    onChange: () => void,
  ) {
    super(onChange, { status: 'ready', value: { exact: undefined } });
  }

  /** From markup. It is the starting record from now on. */
  declare(given: Given | undefined): void {
    this.#declared = given;
    this.#start = this.#reader(given);
    this.reset();
  }

  /** From the property. It is the starting record too, unless the markup gives one. */
  give(given: Given | undefined, replaced?: ExactValue): void {
    const read = this.#reader(given, replaced);
    if (!this.#declared) this.#start = read;
    this.#isStartOpen = false;
    this.#open(read);
  }

  /** A framework sets an equal one anew each time that it renders, which leaves the record alone. */
  setFallback(value: unknown): void {
    if (isSameSetting(value, this.#fallback, false)) return;
    this.#fallback = value;
    if (value !== undefined && !this.#hasGiven) this.give(undefined);
  }

  reset(): void {
    this.#isStartOpen = true;
    this.#open(this.#start);
  }

  /** Opens the same record again, without its edits and their history. */
  reopen(): void {
    const opened = this.value;
    if (opened) this.#open(() => opened.exact);
  }

  /** Asks the server again for a record that came from a URL, and opens it if it has changed. */
  async revalidate(beforeOpening: () => void): Promise<void> {
    const opened = this.value;
    const declared = this.#declared;
    if (!opened || !this.#isStartOpen || !declared || !('url' in declared)) return;
    let latest: MaybeRecord;
    try {
      latest = await this.#read(declared);
    } catch {
      // The form and its edits must stay in reach of someone who is offline.
      return;
    }
    if (this.value !== opened || textOf(latest) === textOf(opened.exact)) return;
    this.#start = () => latest;
    beforeOpening();
    this.reset();
  }

  #open(read: ReadRecord): void {
    const record = (exact: MaybeRecord): GivenRecord => ({ exact });
    this.load(() => {
      const exact = read();
      return exact instanceof Promise ? exact.then(record) : record(exact);
    });
  }

  /** Reads once, and gives the same again for each reset. A fetch that failed is tried anew. */
  #reader(source: Given | undefined, replaced?: ExactValue): ReadRecord {
    this.#hasGiven = source !== undefined;
    const given = source ?? (this.#fallback === undefined ? undefined : { value: this.#fallback });
    let known: GivenRecord | undefined;
    const remember = (exact: MaybeRecord): MaybeRecord => {
      known = { exact };
      return exact;
    };
    return () => {
      if (known || !given) return known?.exact;
      const record = this.#read(given, replaced);
      return record instanceof Promise ? record.then(remember) : remember(record);
    };
  }

  #read(given: Given, replaced?: ExactValue): ExactValue | Promise<MaybeRecord> {
    if ('url' in given) return fetchRecord(resolveUrl(given.url, this.host.baseURI));
    if ('text' in given) return parseStrict(given.text) ?? readValue(given.text, { yaml: false });
    const copy = copyJson(given.value);
    // A page that changes one key of `value` and sets it again must not round the other numbers.
    adoptDigits(copy.value, replaced?.value);
    return copy;
  }
}
