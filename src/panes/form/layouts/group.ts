import { textButton } from '../../../dom/buttons.js';
import { make, withAttributes } from '../../../dom/elements.js';
import { VirtualList } from '../../../dom/virtual-list.js';
import { weightOf } from '../../../present/weight.js';
import { startingValue } from '../../../record/defaults.js';
import { set } from '../../../record/operations.js';
import { keywordOf } from '../../../schema/node.js';
import type { ResolvedSchema } from '../../../schema/resolved-schema.js';
import { own } from '../../../source/json.js';
import type { Path, Step } from '../../../source/path.js';
import { FieldHost } from '../field/field-host.js';
import { keyInput } from '../field/key-input.js';
import { SectionEditor } from './section.js';

/** Any number of columns up to four divides it. */
const CELLS_PER_BLOCK = 12;
const SHORT_TITLE = 22;

function columnsOf(schema: ResolvedSchema, key: string): number | undefined {
  const columns = own(keywordOf(schema.child(key).nodes, 'options'), 'grid_columns');
  return typeof columns === 'number' ? Math.min(12, Math.max(1, Math.round(columns))) : undefined;
}

/** How a group's fields are set out: on twelve columns, as a tight block of checkboxes, or in as many columns as fit. */
function arrangementOf(schema: ResolvedSchema): string {
  const sample = [...schema.keys].slice(0, 60);
  if (sample.some((key) => columnsOf(schema, key))) return 'twelve';
  const checkboxes = sample.map((key) => schema.child(key).resolve(undefined)).filter((child) => child.isCheckbox);
  const isTight =
    checkboxes.length > 2 &&
    checkboxes.length >= sample.length - 2 &&
    checkboxes.every((child) => (child.title?.length ?? 0) <= SHORT_TITLE && !child.get('description'));
  return isTight ? 'tight' : 'flow';
}

/** An object: the schema's fields, then the keys that it does not name. */
export class GroupEditor extends SectionEditor {
  readonly #grid = make('div', 'fields');
  #virtualList: VirtualList<FieldHost> | undefined;
  #schema: ResolvedSchema | undefined;
  #keys: string[] = [];
  /** The keys that the schema does not name. One stays when its input is emptied, until it is removed. */
  #freeKeys: string[] = [];
  #adder: HTMLElement | undefined;
  #optionalButton: HTMLElement | undefined;
  #hidesOptional = this.host.option('display_required_only') === true;

  override destroy(): void {
    this.#virtualList?.destroy();
    super.destroy();
  }

  protected buildBody(): void {
    const { host } = this;
    this.body.append(this.#grid);
    const weight = (index: number): number =>
      weightOf(
        this.field.schema.child(this.#keys[index] as string),
        own(this.field.value, this.#keys[index] as string),
      );
    const isFlat = (): boolean => this.#keys.slice(0, CELLS_PER_BLOCK).every((_, index) => weight(index) === 1);
    this.#virtualList = new VirtualList(this.#grid, host.engine.scheduler, {
      weight,
      create: (index) => this.#createField(this.#keys[index] as string),
      createGap: () => withAttributes(make('div', 'gap'), { 'aria-hidden': true }),
      get blockSize() {
        return isFlat() ? CELLS_PER_BLOCK : 1;
      },
    });
  }

  protected showBody(isReplaced: boolean): void {
    const { field } = this;
    const { schema } = field;
    const virtualList = this.#virtualList as VirtualList<FieldHost>;
    const kept = isReplaced
      ? []
      : this.#freeKeys.filter((key) => !schema.keys.has(key) && !schema.dormantKeys.has(key));
    const freeKeys = [...new Set([...kept, ...field.extraKeys])];
    const isSame =
      schema === this.#schema &&
      !this.#hidesOptional &&
      freeKeys.length === this.#keys.length - schema.keys.size &&
      freeKeys.every((key, index) => key === this.#keys[schema.keys.size + index]);
    this.#freeKeys = freeKeys;
    if (!isSame) this.#arrange();
    for (const host of virtualList.items.values()) host.updateFrom(field);
  }

  protected findMember(step: Step, path: Path, reveal: boolean): HTMLElement | undefined {
    const key = String(step);
    if (reveal && !this.#keys.includes(key)) {
      const { schema } = this.field;
      if (schema.keys.has(key)) this.#hidesOptional = false;
      else if (schema.takesFreeKeys && schema.allows(key) && !schema.dormantKeys.has(key)) this.#freeKeys.push(key);
      this.#arrange();
    }
    const index = this.#keys.indexOf(key);
    return (reveal ? this.#virtualList?.reveal(index) : this.#virtualList?.items.get(index))?.find(path, reveal);
  }

  protected override ownTarget(): HTMLElement | undefined {
    return this.#adder?.querySelector('input') ?? super.ownTarget();
  }

  #arrange(): void {
    const { schema, value } = this.field;
    const virtualList = this.#virtualList as VirtualList<FieldHost>;
    const before = this.#keys;
    const wasShown = new Set(before);
    const declared = [...schema.keys].filter(
      (key) => !this.#hidesOptional || schema.required.has(key) || wasShown.has(key) || own(value, key) !== undefined,
    );
    this.#keys = [...declared, ...this.#freeKeys];
    if (schema !== this.#schema) this.#grid.dataset.arrangement = arrangementOf(schema);
    this.#schema = schema;

    const indexes = new Map(virtualList.items.size ? this.#keys.map((key, index) => [key, index]) : []);
    // A key that passes between declared and free needs other buttons, and so a new field.
    const isStillFree = (index: number): boolean =>
      Boolean(virtualList.items.get(index)?.setting.onKeyChange) === !schema.keys.has(before[index] as string);
    const moves = new Map(
      [...virtualList.items.keys()].filter(isStillFree).map((index) => [index, indexes.get(before[index] as string)]),
    );
    virtualList.arrange(this.#keys.length, (index) => moves.get(index));
    this.#showButtons(declared.length < schema.keys.size);
  }

  #createField(key: string): FieldHost {
    const group = this.host.current();
    const onKeyChange = group.schema.keys.has(key)
      ? undefined
      : (from: string, to: string | undefined): void => this.#onKeyChange(from, to);
    const host = new FieldHost(this.host.engine, group.child(key), { parent: this, onKeyChange });
    if (this.#grid.dataset.arrangement === 'twelve')
      host.element.style.setProperty('--columns', String(columnsOf(group.schema, key) ?? 12));
    return host;
  }

  #onKeyChange(from: string, to: string | undefined): void {
    this.#freeKeys = this.#freeKeys.flatMap((key) => (key === from ? (to ?? []) : key));
  }

  #showButtons(hasHiddenFields: boolean): void {
    const { host, field } = this;
    const { translate } = this.session;
    const takesKeys =
      field.schema.type === 'object' &&
      field.schema.takesFreeKeys &&
      !field.schema.resolvedUnions.some(({ index }) => index < 0) &&
      !host.isReadOnly &&
      host.option('disable_properties') !== true;
    if (takesKeys)
      this.#adder ??= this.body.appendChild(
        keyInput(host, { label: translate('newKey'), action: translate('addKey') }, (key) => this.#addKey(key)),
      );
    else this.#adder = void this.#adder?.remove();
    if (hasHiddenFields)
      this.#optionalButton ??= this.body.appendChild(
        textButton(translate('showOptional'), () => this.#showOptional(), 'add'),
      );
    else this.#optionalButton = void this.#optionalButton?.remove();
  }

  #showOptional(): void {
    const first = [...this.field.schema.keys].find((key) => !this.#keys.includes(key)) as string;
    this.host.engine.focusAt([...this.host.path, first]);
  }

  #addKey(key: string): void {
    const path = [...this.host.path, key];
    const start = startingValue(this.field.schema.child(key));
    if (start) this.session.edit(path, set(start));
    this.host.engine.focusAt(path);
  }
}
