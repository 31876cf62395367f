import { focusedIn } from '../../../dom/elements.js';
import { isBlank } from '../../../present/content.js';
import { byProminence, hasExplicitOrder, neededKeys, waitingKeys } from '../../../present/prominence.js';
import type { ResolvedSchema } from '../../../schema/resolved-schema.js';
import { isContainerType } from '../../../schema/types.js';
import { areValueless } from '../../../schema/valueless.js';
import { own } from '../../../source/json.js';
import { samePath, stepsIn } from '../../../source/path.js';
import type { FieldHost } from '../field/field-host.js';
import { FieldSearch } from './field-search.js';
import { openedRecord } from './opened-record.js';

/** From this many empty groups and lists on, the whole form has a search, although none of its fields waits. */
const MANY_FOLDED = 5;
const MOST_SAMPLED = 60;

/**
 * The named fields that a group of a long form draws, and their order. It is decided when a record is opened. After
 * that, fields only join, or leave with their branch, so nothing moves under a person.
 */
export class MemberOrder {
  #shown: string[] = [];
  #waiting = new Set<string>();
  #schema: ResolvedSchema | undefined;
  #record: object | undefined;
  #search: FieldSearch | undefined;
  /** What `update` last gave. Each change makes a new list. */
  #given: readonly string[] | undefined;

  constructor(
    private readonly host: FieldHost,
    private readonly grid: HTMLElement,
  ) {}

  /** The keys to draw. It is the same list for as long as nothing has changed. */
  update(): readonly string[] {
    const { field, form, element } = this.host;
    const record = openedRecord(this.host);
    const isAnotherRecord = record !== this.#record;
    const isAnotherSchema = field.schema !== this.#schema;
    this.#record = record;
    this.#schema = field.schema;
    if (isAnotherRecord || isAnotherSchema) {
      const isPickingBranch = focusedIn(element) !== undefined;
      const mayMove = !focusedIn(this.grid) && (isAnotherRecord || isPickingBranch);
      this.#plan(mayMove ? [] : this.#shown);
    }
    if (this.#waiting.size) this.reveal(this.#keysInNeed());
    if (this.#given !== this.#shown) this.#showSearch();
    this.#given = this.#shown;
    return form.scheduler.isPrinting && this.#waiting.size ? [...this.#shown, ...this.#waiting] : this.#shown;
  }

  /** Whether a field that waits has an error to show. */
  get hidesError(): boolean {
    return this.#waiting.size > 0 && this.#keysWithErrors().some((key) => this.#waiting.has(key));
  }

  /** Draws these fields from now on, after the others. */
  reveal(keys: readonly string[]): void {
    const joining = keys.filter((key) => this.#waiting.delete(key));
    if (joining.length) this.#shown = [...this.#shown, ...joining];
  }

  /** `former` keep their order. Fields that join them follow the one that the person is in, whose answer they need. */
  #plan(former: readonly string[]): void {
    const { field, form, path } = this.host;
    const kept = new Set(former.filter((key) => field.schema.keys.has(key)));
    this.#waiting = this.#waitingBeside(kept);
    const drawn = [...field.schema.keys].filter((key) => !this.#waiting.has(key));
    const joining = drawn.filter((key) => !kept.has(key));
    const order = [...kept];
    // A note or a button belongs with the fields around it.
    const hasNotes = drawn.some((key) => areValueless(field.schema.child(key).nodes));
    const keepsSchemaOrder =
      hasNotes ||
      this.grid.dataset.arrangement === 'twelve' ||
      drawn.every((key) => hasExplicitOrder(field.schema, key));
    // Once a field has come out of its turn, the schema's order would move it.
    const isInSchemaOrder = samePath(
      order,
      drawn.filter((key) => kept.has(key)),
    );
    if (keepsSchemaOrder && isInSchemaOrder) {
      this.#shown = drawn;
      return;
    }
    const focusedKey = form.pathOf(focusedIn(this.grid) ?? null)?.[path.length];
    const position = order.indexOf(focusedKey as string) + 1 || order.length;
    const ranked = byProminence(field, joining, form.session.store);
    this.#shown = [...order.slice(0, position), ...ranked, ...order.slice(position)];
  }

  #waitingBeside(kept: ReadonlySet<string>): Set<string> {
    const { field } = this.host;
    if (this.host.option('disable_collapse') === true) return new Set();
    const waiting = new Set(waitingKeys(field));
    if (!kept.size) return waiting;
    // An answer brings out only the fields that it asks for.
    const needed = neededKeys(field.schema);
    const goesOnWaiting = (key: string): boolean => this.#waiting.has(key) && !needed.has(key);
    return new Set([...field.schema.keys].filter((key) => !kept.has(key) && (waiting.has(key) || goesOnWaiting(key))));
  }

  #keysWithErrors(): string[] {
    const { form, pointer, path } = this.host;
    return form.session.errors.shown.at(pointer, true).map((error) => String(error.path[path.length]));
  }

  /** The waiting fields that have gained a value or an error. */
  #keysInNeed(): string[] {
    const { value } = this.host.field;
    const filled = stepsIn(value).filter((key) => this.#waiting.has(key as string) && !isBlank(own(value, key)));
    return [...(filled as string[]), ...this.#keysWithErrors()];
  }

  #hasManyFolded(): boolean {
    const { field } = this.host;
    const isFolded = (key: string): boolean =>
      isBlank(own(field.value, key)) && isContainerType(field.child(key).schema.type);
    return this.#shown.slice(0, MOST_SAMPLED).filter(isFolded).length >= MANY_FOLDED;
  }

  #showSearch(): void {
    if (!this.#search) {
      const isWorthSearching = this.#waiting.size > 0 || (!this.host.parent && this.#hasManyFolded());
      if (!isWorthSearching) return;
      this.#search = new FieldSearch(this.host, () => this.#showAll());
      this.grid.after(this.#search.element);
    }
    this.#search.showCount(this.#waiting.size);
  }

  #showAll(): void {
    const { host } = this;
    const [first] = this.#waiting;
    this.reveal([...this.#waiting]);
    // Below hundreds of fields, nobody would find it.
    this.grid.before((this.#search as FieldSearch).element);
    host.refresh();
    host.form.focusAt([...host.path, first as string]);
  }
}
