import { textButton } from '../../../dom/buttons.js';
import { firstInput, make } from '../../../dom/elements.js';
import { createBlockGap, VirtualList } from '../../../dom/virtual-list.js';
import { isLongForm } from '../../../present/form-length.js';
import { weightOf } from '../../../present/weight.js';
import type { ResolvedSchema } from '../../../schema/resolved-schema.js';
import { areValueless } from '../../../schema/valueless.js';
import { own, type Json } from '../../../source/json.js';
import { samePath, type Path, type Step } from '../../../source/path.js';
import type { FieldHost } from '../field/field-host.js';
import { KeyAdder } from '../field/key-adder.js';
import { loadedFolding } from '../long-form/load.js';
import type { MemberOrder } from '../long-form/member-order.js';
import { arrangementOf, columnsOf } from './arrangement.js';
import { groupStyles } from './group.styles.js';
import { SectionLayout } from './section.js';

/** Any number of columns up to four divides it. */
const CELLS_PER_BLOCK = 12;

/** An object: the schema's fields, then the keys that it does not name. */
export class GroupLayout extends SectionLayout {
  static override readonly styles = [...SectionLayout.styles, groupStyles];

  /** One group serves for every branch, so the fields that two branches share keep their inputs. */
  static override signature(): string {
    return '';
  }

  readonly #grid = make('div', 'fields');
  #members: VirtualList<FieldHost> | undefined;
  #arrangedFor: ResolvedSchema | undefined;
  #keys: string[] = [];
  /** The keys that the schema does not name. One stays when its input is emptied, until it is removed. */
  #freeKeys: string[] = [];
  /** In a long form, it chooses and orders the schema's fields. */
  #order: MemberOrder | undefined;
  #ordered: readonly string[] | undefined;
  #keyAdder: KeyAdder | undefined;
  #optionalButton: HTMLElement | undefined;
  /** A person has asked for the fields that `defaultProperties` or `display_required_only` leave out. */
  #showsAll = false;
  /** Those fields, until then. */
  #waiting = new Set<string>();

  /** The optional fields to draw although they are empty. Nothing if all are drawn. */
  get #firstKeys(): Json[] | undefined {
    if (this.#showsAll) return undefined;
    const lists = this.field.schema.parts.map((part) => part.keywords.defaultProperties).filter(Array.isArray);
    return lists.length || this.host.option('display_required_only') === true ? lists.flat() : undefined;
  }

  override get shownKeys(): readonly string[] {
    return this.#keys;
  }

  override destroy(): void {
    this.#members?.destroy();
    super.destroy();
  }

  protected buildBody(): void {
    this.body.append(this.#grid);
    const folding = isLongForm(this.field.root) && !this.#firstKeys ? loadedFolding() : undefined;
    this.#order = folding && new folding.MemberOrder(this.host, this.#grid);
    const weight = (index: number): number => {
      const key = this.#keys[index] as string;
      const value = own(this.field.value, key);
      const isFolded = this.#order && value === undefined && !this.field.schema.required.has(key);
      return isFolded && !this.form.scheduler.isPrinting ? 1 : weightOf(this.field.schema.child(key), value);
    };
    const isFlat = (): boolean => this.#keys.slice(0, CELLS_PER_BLOCK).every((_, index) => weight(index) === 1);
    this.#members = new VirtualList(this.#grid, this.form.scheduler, {
      weight,
      create: (index) => this.#createMember(this.#keys[index] as string),
      createGap: createBlockGap,
      get blockSize() {
        return isFlat() ? CELLS_PER_BLOCK : 1;
      },
    });
  }

  protected showBody(isReplaced: boolean): void {
    const { field } = this;
    const { keys, dormantKeys } = field.schema;
    const kept =
      isReplaced || !this.#arrangedFor
        ? this.#listedFreeKeys()
        : this.#freeKeys.filter((key) => !keys.has(key) && !dormantKeys.has(key));
    this.#freeKeys = [...new Set([...kept, ...field.extraKeys])];
    this.#arrange();
    if (field.schema.takesFreeKeys) this.#keyAdder ??= new KeyAdder(this.host, this.body);
    this.#keyAdder?.update();
    for (const member of this.#members?.items.values() ?? []) member.updateFrom(field);
  }

  override showNotes(): void {
    super.showNotes();
    if (this.#hidesContent() || this.#order?.hidesError) this.host.refresh();
  }

  protected findMember(step: Step, path: Path, reveal: boolean): HTMLElement | undefined {
    const key = String(step);
    if (reveal && !this.#keys.includes(key)) this.#makeRoomFor(key);
    const index = this.#keys.indexOf(key);
    const member = reveal ? this.#members?.reveal(index) : this.#members?.items.get(index);
    return member?.find(path, reveal);
  }

  protected override ownTarget(): HTMLElement | undefined {
    return this.#keyAdder?.input ?? firstInput(this.#grid) ?? super.ownTarget();
  }

  /** `defaultProperties` may name keys that only `additionalProperties` or a pattern describes. */
  #listedFreeKeys(): string[] {
    const { schema } = this.field;
    const isFree = (key: Json): key is string =>
      typeof key === 'string' && !schema.keys.has(key) && schema.takesFreeKeys && schema.allows(key);
    return this.#firstKeys?.filter(isFree) ?? [];
  }

  /** Whether a field behind the button has gained a value or an error. */
  #hidesContent(): boolean {
    if (!this.#waiting.size) return false;
    const keys = [...Object.keys(this.field.value ?? {}), ...this.#keysWithErrors()];
    return keys.some((key) => this.#waiting.has(key));
  }

  #keysWithErrors(): string[] {
    const { pointer, path } = this.host;
    return this.session.errors.shown
      .at(pointer, true)
      .flatMap((error) => error.path.slice(path.length, path.length + 1).map(String));
  }

  #makeRoomFor(key: string): void {
    const { schema } = this.field;
    if (schema.keys.has(key)) this.#showsAll = true;
    else if (schema.takesFreeKeys && schema.allows(key) && !schema.dormantKeys.has(key)) this.#freeKeys.push(key);
    this.#order?.reveal([key]);
    this.#arrangedFor = undefined;
    this.#arrange();
  }

  /** It is asked at each keystroke, so it does not walk the declared keys. */
  #isArranged(ordered: readonly string[] | undefined): boolean {
    const { schema } = this.field;
    if (schema !== this.#arrangedFor || ordered !== this.#ordered || this.#hidesContent()) return false;
    return samePath(this.#freeKeys, this.#keys.slice(ordered?.length ?? schema.keys.size));
  }

  #arrange(): void {
    const { schema, value } = this.field;
    if (schema !== this.#arrangedFor) this.#grid.dataset.arrangement = arrangementOf(schema);
    const ordered = this.#order?.update();
    if (this.#isArranged(ordered)) return;
    const formerKeys = this.#keys;
    const firstKeys = this.#firstKeys;
    const wanted = new Set(firstKeys && [...firstKeys, ...formerKeys, ...this.#keysWithErrors()]);
    const isShown = (key: string): boolean => {
      if (!firstKeys || schema.required.has(key) || wanted.has(key)) return true;
      return own(value, key) !== undefined || areValueless(schema.child(key).nodes);
    };
    const declared = ordered ?? [...schema.keys].filter(isShown);
    this.#keys = [...declared, ...this.#freeKeys];
    this.#arrangedFor = schema;
    this.#ordered = ordered;
    this.#waiting = new Set(ordered ? [] : [...schema.keys].filter((key) => !isShown(key)));
    this.#moveMembers(formerKeys);
    this.#showOptionalButton(this.#waiting.size > 0);
  }

  #moveMembers(formerKeys: string[]): void {
    const members = this.#members as VirtualList<FieldHost>;
    const indexes = new Map(members.items.size ? this.#keys.map((key, index) => [key, index]) : []);
    const moves = new Map<number, number | undefined>();
    for (const [index, member] of members.items) {
      const key = formerKeys[index] as string;
      // A key that passes between declared and free needs other buttons, and so a new host.
      const wasFree = member.options.onKeyChange !== undefined;
      if (wasFree !== this.field.schema.keys.has(key)) moves.set(index, indexes.get(key));
    }
    members.arrange(this.#keys.length, (index) => moves.get(index));
  }

  #createMember(key: string): FieldHost {
    const group = this.host.current();
    const onKeyChange = (from: string, to: string | undefined): void => {
      this.#freeKeys = this.#freeKeys.flatMap((free) => (free === from ? (to ?? []) : free));
    };
    const member = this.host.createChild(group.child(key), group.schema.keys.has(key) ? {} : { onKeyChange });
    if (this.#grid.dataset.arrangement === 'twelve') {
      member.element.style.setProperty('--columns', String(columnsOf(group.schema, key) ?? 12));
    }
    return member;
  }

  #showOptionalButton(hasHiddenFields: boolean): void {
    if (!hasHiddenFields) {
      this.#optionalButton?.remove();
      this.#optionalButton = undefined;
    } else if (!this.#optionalButton) {
      this.#optionalButton = textButton(this.session.translate('showOptional'), () => this.#showOptional(), 'add');
      this.body.append(this.#optionalButton);
    }
  }

  #showOptional(): void {
    const [first] = this.#waiting;
    this.form.focusAt([...this.host.path, first as string]);
  }
}
